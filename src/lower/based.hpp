#pragma once

// A BASED record of a class, a factory, an object or a re-entrant method has one address for all
// the programs that name it. That address is kept in a slot: a program loads it before each use of
// the record, and stores it after a statement that changes it.

#include "lower/context.hpp"

namespace coboo {

/// Does nothing unless the item is part of such a record.
void loadBasedAddress(Context& context, const DataItem& item);
/// For SET ADDRESS OF, ALLOCATE and FREE.
void storeBasedAddresses(Context& context, const Statement& statement);

}  // namespace coboo
