#pragma once

#include "bound/element.hpp"
#include "emit/target/target.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Finds out whether and how a method can be re-entered. `body` has its scope, and is a Leaf so
/// far.
void classifyMethod(Model& model, const Target& target, const Method& method, BoundElement& body);

/// Whether the runtime can carry out the methods of an item's PROPERTY clause: it is at a fixed
/// place in the data of a factory or an object.
bool needsNoProgram(const DataItem& property);

/// Whether the tokens name a user-defined function.
bool namesFunction(const Scope& scope, Range range);

}  // namespace coboo
