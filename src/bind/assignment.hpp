#pragma once

// MOVE, SET, INITIALIZE and CORRESPONDING.

#include "bind/binding.hpp"

namespace coboo {

bound::Operation bindMove(Binding& binding, const Statement& statement);
bound::Operation bindSet(Binding& binding, const Statement& statement);
bound::Operation bindInitialize(Binding& binding, const Statement& statement);

bool isCorresponding(const Binding& binding, const Statement& statement);
/// A MOVE, ADD or SUBTRACT with CORRESPONDING. It gives nothing, and reports nothing, unless the
/// statement is well formed and each operand names one group.
std::optional<bound::Corresponding> bindCorresponding(Binding& binding, const Statement& statement);

}  // namespace coboo
