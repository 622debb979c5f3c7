#pragma once

// Checks of the conversions that a statement implies.

#include "bind/binding.hpp"

namespace coboo {

/// Reports a literal that cannot become national text.
void checkAsNational(Binding& binding, const Value& value);
/// Reports a literal that an item of this type cannot hold.
void checkStore(Binding& binding, const Value& value, const Type& type);
/// The same for the operands of a relation condition.
void checkComparison(Binding& binding, const Value& left, const Value& right);
/// Reports a use of an intrinsic function on national text that cannot be translated.
void checkFunction(Binding& binding, const Value& function);
/// Reports an argument that cannot be converted for its formal.
void checkArgument(Binding& binding, const Method& method, const Argument& argument);

/// Whether storing the value in a reference of this type takes a check of its class at run time.
bool needsClassCheck(Binding& binding, const Value& value, const Type& type);

}  // namespace coboo
