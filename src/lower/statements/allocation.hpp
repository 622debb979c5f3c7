#pragma once

// ALLOCATE and FREE, which tell the collector of storage that may hold references.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::AllocateCharacters& allocate);
void lower(Context& context, const Branches& branches, const bound::AllocateRecord& allocate);
void lower(Context& context, const Branches& branches, const bound::Free& free);

}  // namespace coboo
