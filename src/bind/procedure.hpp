#pragma once

#include "bind/binding.hpp"

namespace coboo {

/// Fills in the element's procedure. Gives false if some statement is Invalid.
bool bindProcedure(Binding& binding);

}  // namespace coboo
