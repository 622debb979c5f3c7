#pragma once

#include "lower/values.hpp"

namespace coboo {

/// An operand that keeps the present value, whatever later statements change. No data item holds
/// every digit of an expression or a numeric function, so of those the operands are copied, and the
/// compiler calculates again at each use.
Operand snapshotOf(Context& context, const Value& value);

}  // namespace coboo
