#pragma once

#include "bound/element.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Whether a method can be re-entered. `body` has its scope, and is a Leaf so far.
BoundElement::Kind kindOfMethod(Model& model, const Method& method, const BoundElement& body);

}  // namespace coboo
