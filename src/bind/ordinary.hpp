#pragma once

// Statements that the compiler carries out itself, once their operands have been replaced.

#include <span>

#include "bind/binding.hpp"

namespace coboo {

/// Where a statement has operands that it stores into.
struct Receivers {
  Range range;
  Access access = Access::Write;
};

/// Reports an operand that is an object reference, for a statement that can take none.
void refuseReference(Binding& binding, const Statement& statement, const Value& value);

/// The BASED records whose address a SET, ALLOCATE or FREE with these operands changes.
std::vector<const DataItem*> relocatedBy(const Statement& statement,
                                         std::span<const Value> operands);

/// Any operand outside `receivers` only sends.
bound::Ordinary bindOrdinary(Binding& binding, const Statement& statement,
                             std::span<const Receivers> receivers = {});

bound::Operation bindDisplay(Binding& binding, const Statement& statement);
/// ACCEPT and TRANSFORM.
bound::Operation bindWithFirstReceiver(Binding& binding, const Statement& statement, Access access);
/// A SET of anything but object references.
bound::Operation bindOrdinarySet(Binding& binding, const Statement& statement);
/// Nothing for a GO TO that has no DEPENDING phrase.
std::optional<bound::Operation> bindGo(Binding& binding, const Statement& statement);
bound::Operation bindGenerate(Binding& binding, const Statement& statement);

}  // namespace coboo
