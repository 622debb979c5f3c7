#pragma once

#include "bind/binding.hpp"
#include "syntax/condition.hpp"

namespace coboo {

Condition conditionAt(const Binding& binding, Range range);
/// Whether the range is a condition, and not a value.
bool isCondition(Binding& binding, Range range);

BoundCondition bindCondition(Binding& binding, Range range);
/// For a selection object: the relations that it starts with have `subject` as theirs.
BoundCondition bindCondition(Binding& binding, const Condition& condition, const Value& subject);

/// Reports each reference that the statement's conditions test other than for being equal to
/// another. It applies to verbatim statements too.
void checkReferenceTests(Binding& binding, const Statement& statement);

}  // namespace coboo
