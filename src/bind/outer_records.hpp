#pragma once

#include <span>
#include <vector>

#include "sema/scope.hpp"

namespace coboo {

/// The records, files and constants of other source elements that a method, a class, a factory or
/// an object needs: those that it names, and those that their descriptions name in turn. The
/// outermost come first. `alsoNeeded` are items that it uses without naming them.
std::vector<const DataItem*> outerRecordsOf(const Scope& scope,
                                            std::span<const DataItem* const> alsoNeeded);

}  // namespace coboo
