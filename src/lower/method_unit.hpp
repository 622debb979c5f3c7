#pragma once

#include "lower/output.hpp"

namespace coboo {

/// Whether a method needs a recursive twin, because it may be invoked while it is active.
bool needsTwin(Output& output, const Method& method);

/// Writes the programs of a method. `body` is the scope that has its statements, if it has any.
void writeMethod(Output& output, const Method& method, const Scope* body);

}  // namespace coboo
