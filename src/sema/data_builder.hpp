#pragma once

#include "sema/model.hpp"

namespace coboo {

/// Makes the items of a scope from its data entries, and works out their types and sizes.
void buildData(Scope& scope, Model& model);

}  // namespace coboo
