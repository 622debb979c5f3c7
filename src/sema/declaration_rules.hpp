#pragma once

// The standard's syntax rules for everything but statements.

#include <span>

#include "sema/object_type.hpp"

namespace coboo {

class Model;

/// Checks the classes and interfaces of a file that is bound, and the programs among its `scopes`.
void checkDeclarationRules(Model& model, const SourceFile& file,
                           std::span<const Scope* const> scopes);

}  // namespace coboo
