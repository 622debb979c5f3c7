#pragma once

#include "lower/data/output.hpp"

namespace coboo {

/// Writes a class: the definer, which tells the runtime about it, and its methods.
void writeClass(Output& output, const BoundClass& bound);

}  // namespace coboo
