#pragma once

#include "bound/file.hpp"
#include "emit/target/target.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Resolves and checks all of a file, and the expansions that it names. Whatever could keep it
/// from being translated for the target is reported to the model's diagnostics.
BoundFile bindFile(Model& model, const SourceFile& file, const Target& target);

/// Reports the names that nothing declares, and misspelt verbs, in verbatim statements too.
void checkNames(const BoundFile& file, Diagnostics& diagnostics);

}  // namespace coboo
