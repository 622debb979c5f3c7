#pragma once

#include <vector>

#include "bind/name_use.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Resolves the names in each source element of a file.
std::vector<BoundNames> bindNames(Model& model, const SourceFile& file);

/// Reports the names that nothing declares, and misspelt verbs. Faults in the declarations
/// themselves are for a translation to report.
void checkNames(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                Diagnostics& diagnostics);

}  // namespace coboo
