#pragma once

#include "lower/context.hpp"

namespace coboo {

/// Writes the identification division of a generated program.
void writeProgramHeader(Context& context, Writer& out, const std::string& name, bool recursive);

/// Writes the CONFIGURATION SECTION without its classes, if anything is left of it. A method gets
/// its class's, because it becomes a program that nothing contains.
void writeConfiguration(Context& context, Writer& out);

/// Looks up every class that a source element lists, and gives the expansions among them.
std::vector<const ObjectType*> resolveRepository(Model& model, const Scope& scope);

}  // namespace coboo
