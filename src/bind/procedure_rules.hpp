#pragma once

// The syntax rules on where a statement may stand and what it may name. They apply to verbatim
// statements too.

#include "bind/binding.hpp"

namespace coboo {

/// For a procedure that has been bound.
void checkProcedureRules(Binding& binding, StatementScanner& scanner);

}  // namespace coboo
