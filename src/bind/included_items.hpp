#pragma once

// What an EXEC SQL INCLUDE declares in a factory or an object is its data. But only a later
// preprocessor reads the included text, so all that is known of those items is how methods name
// them.

#include <string>
#include <vector>

#include "sema/scope.hpp"

namespace coboo {

/// The included items that the methods of a factory or an object may change; none for any other
/// scope. It warns of a change that names no whole item, such as that of a table element.
std::vector<std::string> includedItemsOf(const Scope& scope, Diagnostics& diagnostics);

/// The INCLUDE blocks of a method's factory or object, if the method has an EXEC block or may name
/// one of their items.
std::vector<const DataItem*> includesNeededBy(const Scope& method);

}  // namespace coboo
