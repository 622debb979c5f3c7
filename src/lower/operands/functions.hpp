#pragma once

#include "lower/data/items.hpp"

namespace coboo {

/// An intrinsic or user-defined function. Those on national text are the runtime's.
Operand callFunction(Context& context, const Value& function, std::vector<Operand> arguments);

}  // namespace coboo
