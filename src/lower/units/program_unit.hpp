#pragma once

#include "lower/data/output.hpp"

namespace coboo {

/// Writes a program or function of the user's, and those that it contains.
void writeProgram(Output& output, const BoundProgram& program);

}  // namespace coboo
