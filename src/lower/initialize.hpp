#pragma once

#include "lower/values.hpp"

namespace coboo {

void lowerInitialize(Context& context, const Statement& statement);

/// Gives an item the initial values of its categories, FILLER included.
void initialize(Context& context, const Operand& item);

}  // namespace coboo
