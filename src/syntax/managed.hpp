#pragma once

#include "syntax/tokens.hpp"

namespace coboo {

/// Reports the first sign that a file is .NET or JVM COBOL, and gives whether there was one. Read
/// as standard COBOL, such a file would give only errors that miss the point.
bool reportManagedSyntax(Tokens tokens, Diagnostics& diagnostics);

}  // namespace coboo
