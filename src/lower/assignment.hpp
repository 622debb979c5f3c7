#pragma once

// MOVE, SET and CORRESPONDING.

#include "lower/needs.hpp"

namespace coboo {

bool isRewrittenMove(const Context& context, const Statement& statement, Needs needs);
void lowerMove(Context& context, const Statement& statement);
void lowerSet(Context& context, const Statement& statement);

/// The compiler pairs items by name, which it cannot do for those that were renamed.
bool isRenamedCorresponding(const Context& context, const Statement& statement);
void lowerCorrespondingArithmetic(Context& context, const Statement& statement);

}  // namespace coboo
