#pragma once

#include "lower/output.hpp"

namespace coboo {

/// Writes a class: the definer, which tells the runtime about it, and its methods.
void writeClass(Output& output, const ObjectType& type);

/// Checks an interface, or a class that has yet to be expanded. Neither has code of its own.
void checkWithoutCode(Output& output, const ObjectType& type);

}  // namespace coboo
