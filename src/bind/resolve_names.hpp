#pragma once

#include "bind/name_use.hpp"
#include "bind/unseen_names.hpp"

namespace coboo {

/// Finds what each name means in a source element's statements, and in the clauses that refer to
/// other declarations. It reports nothing.
BoundNames resolveNames(const Scope& scope, UnseenNames& unseen);

}  // namespace coboo
