#pragma once

#include "lower/data/items.hpp"

namespace coboo {

/// Writes what it takes to compare two operands, and gives the condition to test next.
std::string compare(Context& context, const Operand& left, std::string_view relation,
                    const Operand& right);

}  // namespace coboo
