#pragma once

// ALLOCATE and FREE. The collector has to be told of storage that may hold references.

#include "bind/binding.hpp"

namespace coboo {

/// Whether the source element sees a BASED or LINKAGE record that holds references.
bool mayAllocateReferences(const Scope& scope);

bound::Operation bindAllocate(Binding& binding, const Statement& statement, bool mayHoldReferences);
bound::Operation bindFree(Binding& binding, const Statement& statement, bool mayHoldReferences);

}  // namespace coboo
