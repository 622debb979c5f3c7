#pragma once

// Input-output statements on shared files, or with national or property operands.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::FileOperation& operation);
void lower(Context& context, const Branches& branches, const bound::Sort& sort);

}  // namespace coboo
