#pragma once

#include "bind/binding.hpp"

namespace coboo {

/// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.
bound::Operation bindArithmetic(Binding& binding, const Statement& statement);

}  // namespace coboo
