#pragma once

#include "lower/context.hpp"

namespace coboo {

/// A statement that the compiler carries out itself, once its operands have been replaced.
void lowerOrdinary(Context& context, const Statement& statement);

}  // namespace coboo
