#pragma once

#include "lower/values.hpp"

namespace coboo {

/// An intrinsic or user-defined function. Those on national text are the runtime's.
Operand evaluateFunction(Context& context, const Value& function);

}  // namespace coboo
