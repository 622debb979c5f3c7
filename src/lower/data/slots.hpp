#pragma once

// How a generated program reaches storage that it shares with others.

#include "lower/data/declarations.hpp"

namespace coboo {

/// Whether SET ADDRESS OF applies to an item of the LINKAGE SECTION.
bool hasOwnAddress(const DataItem& item);

/// Stores the addresses of the slots of the context's own scope, for programs that map them.
void publishSlots(Context& context, const Declarations& declarations);

/// Points every mapped item at its storage, and declares in `linkage` what that takes.
void bindSlots(Context& context, const Declarations& declarations, Code& linkage);

}  // namespace coboo
