#pragma once

#include "syntax/ast.hpp"

namespace coboo {

/// Whether a header of the environment or data division, or of something in them, starts here.
bool startsDeclarations(Tokens tokens, Index at);

/// Parses a unit's environment and data divisions, whose headers may be missing. With
/// `headersOptional`, as in Micro Focus's dialect, that draws no warning.
void parseDeclarations(Tokens tokens, Range range, SourceUnit& unit, bool headersOptional,
                       Diagnostics& diagnostics);

}  // namespace coboo
