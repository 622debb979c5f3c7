#pragma once

#include "syntax/ast.hpp"

namespace coboo {

/// Whether a header of the environment or data division, or of something in them, starts here.
bool startsDeclarations(Tokens tokens, Index at);

/// Parses a unit's environment and data divisions, whose headers may be missing.
void parseDeclarations(Tokens tokens, Range range, SourceUnit& unit, Diagnostics& diagnostics);

}  // namespace coboo
