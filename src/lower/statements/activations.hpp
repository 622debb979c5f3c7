#pragma once

// Statements that enter and leave methods and programs, also by an exception.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::Invoke& invoke);
void lower(Context& context, const Branches& branches, const bound::Call& call);
void lower(Context& context, const Branches& branches, const bound::Entry& entry);
void lower(Context& context, const Branches& branches, const bound::Leave& leave);
void lower(Context& context, const Branches& branches, const bound::Raise& raise);
void lower(Context& context, const Branches& branches, const bound::Resume& resume);

}  // namespace coboo
