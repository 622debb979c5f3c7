#pragma once

#include "lower/output.hpp"

namespace coboo {

/// Writes a program or function of the user's, and those that it contains.
void writeProgram(Output& output, const SourceUnit& unit, const Scope* outer);

}  // namespace coboo
