#pragma once

// The syntax rules for data description entries that bear on objects and national data.

#include "sema/scope.hpp"
#include "source/diagnostics.hpp"

namespace coboo {

void checkEntryRules(Diagnostics& diagnostics, const Scope& scope);

}  // namespace coboo
