#pragma once

#include "source/diagnostics.hpp"
#include "syntax/tokens.hpp"

namespace coboo {

/// Reports the first place where parentheses or a chain go beyond kMaxNesting, and gives whether
/// there is one. It is one pass without recursion, so that whatever reads the file next may
/// recurse.
bool reportExcessiveNesting(Tokens tokens, Diagnostics& diagnostics);

}  // namespace coboo
