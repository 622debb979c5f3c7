#pragma once

// Integers that are known at translation, and the constant entries that give them names.

#include <cstdint>
#include <optional>

#include "sema/scope.hpp"

namespace coboo {

/// The value of an integer expression of literals, constants and LENGTH OF.
std::optional<std::int64_t> evaluateInteger(const Scope& scope, Range range);
/// The same for the value of a constant entry. Level 78 has no precedence of operators.
std::optional<std::int64_t> evaluateConstantEntry(const DataItem& constant);

/// What a constant entry gives as its value.
Range valueOfConstant(const DataItem& item);
/// Whether that has a LENGTH OF or a BYTE-LENGTH OF in it.
bool measuresData(const DataItem& constant);

}  // namespace coboo
