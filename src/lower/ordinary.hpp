#pragma once

#include <span>

#include "lower/context.hpp"

namespace coboo {

/// Reports an operand that is an object reference, for a statement that can take none.
void refuseReference(Context& context, const Statement& statement, const Value& value);

/// A statement that the compiler carries out itself, once its operands have been replaced.
void lowerOrdinary(Context& context, const Statement& statement);
/// The same, with the alphanumeric text of each of these operands, which are in order, in an item
/// whose length the compiler does not know.
void lowerOrdinary(Context& context, const Statement& statement, std::span<const Range> unmeasured);

}  // namespace coboo
