#pragma once

// USE, RAISE, RAISING and RESUME.

#include "bind/binding.hpp"

namespace coboo {

/// Adds a declarative to the procedure, unless the USE statement is all the compiler's. `section`
/// is the name of the section that it is in, if any.
void bindUse(Binding& binding, Index section, Range sentence);

/// Nothing for a RAISE of a condition that the compiler handles.
std::optional<bound::Operation> bindRaise(Binding& binding, const Statement& statement);
/// What follows RAISING in EXIT or GOBACK.
bound::Raise bindRaising(Binding& binding, const Statement& statement, Range operand);
bound::Operation bindResume(Binding& binding, const Statement& statement);

/// Refuses, at `where`, to pass an exception out of a program if the target cannot.
void checkCanRaiseInCaller(Binding& binding, Index where);

}  // namespace coboo
