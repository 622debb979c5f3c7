#pragma once

// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.

#include "lower/context.hpp"

namespace coboo {

void lowerArithmetic(Context& context, const Statement& statement);

}  // namespace coboo
