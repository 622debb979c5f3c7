#pragma once

// IF, EVALUATE and SEARCH, where a condition needs statements before it is tested.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::If& statement);
void lower(Context& context, const Branches& branches, const bound::Evaluate& statement);
void lower(Context& context, const Branches& branches, const bound::Search& search);

}  // namespace coboo
