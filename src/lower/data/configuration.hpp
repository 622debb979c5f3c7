#pragma once

#include "lower/data/context.hpp"

namespace coboo {

/// Writes the identification division of a generated program.
void writeProgramHeader(Context& context, Writer& out, const std::string& name, bool recursive);

/// Writes the CONFIGURATION SECTION without its classes, if anything is left of it. A method gets
/// its class's, because it becomes a program that nothing contains.
void writeConfiguration(Context& context, Writer& out);

}  // namespace coboo
