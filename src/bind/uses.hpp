#pragma once

// Completes an operand for the use that a statement makes of it: binds what is inside its
// parentheses, checks that it allows that use, and records the use in it.

#include <functional>
#include <optional>

#include "bind/binding.hpp"

namespace coboo {

Value use(Binding& binding, Value value, Use how = {});
/// For an operand that must be declared, because the compiler will not see it as it is written.
Value use(Binding& binding, const OperandSyntax& syntax, Use how = {});
std::optional<Value> use(Binding& binding, const MaybeOperand& syntax, Use how = {});
void useOperandsOf(Binding& binding, Invocation& invocation);

/// An operand or an arithmetic expression, not yet completed.
Value valueAt(Binding& binding, Range range);

/// The same as `use`, for an operand that stays among the tokens of its statement.
Value useInText(Binding& binding, Value value, Use how = {});

/// Whether an operand that may need rewriting starts at the token.
bool startsOperand(const Binding& binding, Index at);

/// Binds those operands in the range that the compiler cannot read. They are all senders.
Text bindText(Binding& binding, Range range);
/// Binds every operand in the range but plain literals, each for the use that `useOf` gives.
Text bindText(Binding& binding, Range range, const std::function<Use(const Value&)>& useOf);

}  // namespace coboo
