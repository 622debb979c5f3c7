#pragma once

// IF, EVALUATE and SEARCH, where a condition needs statements before it is tested.

#include "lower/context.hpp"

namespace coboo {

void lowerIf(Context& context, const Statement& statement);
void lowerEvaluate(Context& context, const Statement& statement);
void lowerSearch(Context& context, const Statement& statement);

}  // namespace coboo
