#pragma once

#include "lower/context.hpp"

namespace coboo {

/// The head of a PERFORM after its procedure-names.
Range performOperands(const Context& context, const Statement& statement);

void lowerPerform(Context& context, const Statement& statement);

}  // namespace coboo
