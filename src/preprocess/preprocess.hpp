#pragma once

#include "preprocess/token_stream.hpp"

namespace coboo {

/// Scans a file and applies its directives, COPY and REPLACE statements.
TokenStream preprocess(SourceManager& sources, BufferId buffer, const PreprocessOptions& options,
                       Diagnostics& diagnostics);

/// Whether the diagnostic means that the file could not be read whole, so that nobody can tell
/// whether it has object syntax. Other faults are left to the compiler in a file that has none.
bool stopsPassThrough(Diag id);

}  // namespace coboo
