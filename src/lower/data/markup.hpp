#pragma once

// XML GENERATE and JSON GENERATE. cobc ties such a statement to the addresses of its items once,
// but most of a method's data moves between invocations. So the statement reads a copy in
// WORKING-STORAGE. The names of the items become part of the text, so the copy gets the user's
// names and the record itself gets generated ones.

#include <optional>
#include <span>
#include <string>

#include "lower/data/items.hpp"

namespace coboo {

/// Gives a record a copy. `declared` are all the records of the program, whose names may be taken.
void addMarkupRecord(Context& context, const DataItem& record,
                     std::span<const DataItem* const> declared);
void writeMarkupCopies(Context& context, Writer& out);

/// If the item's record has a copy: fills the copy, and gives the name of the item in it.
std::optional<std::string> fillMarkupCopy(Context& context, const DataItem& item);

}  // namespace coboo
