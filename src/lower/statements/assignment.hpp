#pragma once

// MOVE, SET, INITIALIZE and CORRESPONDING.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::Assign& assign);
void lower(Context& context, const Branches& branches, const bound::Initialize& statement);
void lower(Context& context, const Branches& branches, const bound::Corresponding& statement);

/// The compiler pairs items by name, which it cannot do for those that were renamed.
bool hasRenamedParts(const Context& context, const bound::Corresponding& statement);

}  // namespace coboo
