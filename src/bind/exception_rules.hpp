#pragma once

// The syntax rules of RAISE, of the RAISING phrase, and of USE for objects and conditions.

#include "bind/binding.hpp"

namespace coboo {

/// The condition that a RAISE names, or kNone; and the object that it raises, or null.
void checkRaiseRules(Binding& binding, Index condition, const Value* object);
/// The same for the RAISING phrase of a GOBACK or an EXIT, whose operand is `written`.
void checkRaisingRules(Binding& binding, const Statement& statement, Range written, Index condition,
                       const Value* object);
void checkUseRules(Binding& binding, const UseSyntax& syntax, Range sentence);

}  // namespace coboo
