#pragma once

// The syntax rules for the classes, interfaces and properties of a REPOSITORY paragraph.

#include "sema/scope.hpp"

namespace coboo {

class Model;

void checkRepositoryRules(Model& model, const Scope& scope);

}  // namespace coboo
