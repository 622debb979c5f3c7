#pragma once

// Statements that enter and leave methods and programs.

#include "bind/binding.hpp"

namespace coboo {

bound::Operation bindInvoke(Binding& binding, const Statement& statement);

/// Whether what a called program raises would make a difference to this source element.
bool watchesCalls(const Binding& binding);
bound::Operation bindCall(Binding& binding, const Statement& statement);
bound::Operation bindEntry(Binding& binding, const Statement& statement);
/// GOBACK and EXIT. Nothing for an EXIT that stays in the source element.
std::optional<bound::Operation> bindLeave(Binding& binding, const Statement& statement);

}  // namespace coboo
