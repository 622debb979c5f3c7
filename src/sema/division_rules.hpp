#pragma once

// The syntax rules on which divisions, sections and paragraphs each kind of source element may
// have.

#include "sema/scope.hpp"
#include "source/diagnostics.hpp"

namespace coboo {

void checkDivisionRules(Diagnostics& diagnostics, const Scope& scope);

}  // namespace coboo
