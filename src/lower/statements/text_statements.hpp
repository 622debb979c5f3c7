#pragma once

// STRING, UNSTRING and INSPECT on national text, which the runtime carries out.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::String& statement);
void lower(Context& context, const Branches& branches, const bound::Unstring& statement);
void lower(Context& context, const Branches& branches, const bound::Inspect& statement);

}  // namespace coboo
