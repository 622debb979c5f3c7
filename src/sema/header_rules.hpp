#pragma once

// The syntax rules for the first paragraph of a source element, its procedure division header and
// its end marker.

#include "sema/scope.hpp"
#include "source/diagnostics.hpp"

namespace coboo {

void checkHeaderRules(Diagnostics& diagnostics, const Scope& scope);

/// Checks the literal after AS, or does nothing for kNone.
void checkExternalName(Diagnostics& diagnostics, Tokens tokens, Index literal,
                       std::string_view rule, bool mayBeEmpty = false);

}  // namespace coboo
