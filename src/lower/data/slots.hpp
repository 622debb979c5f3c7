#pragma once

// How a generated program reaches storage that it shares with others.

#include "lower/data/declarations.hpp"

namespace coboo {

/// Of a shared record, index-name or file; from 1.
std::size_t slotNumberOf(Output& output, const DataItem& item);

/// Stores the addresses of the slots of the context's own scope, for programs that map them.
void publishSlots(Context& context, const Declarations& declarations);

/// Points every mapped item but the program's `parameters` at its storage, and declares in
/// `linkage` what that takes.
void bindSlots(Context& context, const Declarations& declarations,
               std::span<const DataItem* const> parameters, Code& linkage);

}  // namespace coboo
