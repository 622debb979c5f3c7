#pragma once

#include "preprocess/preprocess.hpp"

namespace coboo {

/// Reports each period that is missing after a header, an entry or an end marker, and adds it to
/// the stream. The parser and the compiler then see what was meant, and have nothing more to say.
/// Text that could be valid as it stands is left alone.
void supplyMissingPeriods(TokenStream& stream, Diagnostics& diagnostics);

}  // namespace coboo
