#pragma once

// From bound operands to ones that generated code can name.

#include <functional>
#include <vector>

#include "lower/operands/method_call.hpp"

namespace coboo {

/// Writes what it takes to compute a value.
Operand evaluate(Context& context, const Value& value);
/// Evaluates the receiver and the arguments of an invocation, from left to right.
MethodCall prepareCall(Context& context, const Invocation& invocation);

/// Statements to write once a statement has stored into its receivers.
using Completions = std::vector<std::function<void()>>;

/// Where a statement can store. For a property that is a temporary, which a completion hands to
/// the SET method. The value's Use says whether the GET method fills it first. With
/// `isStoredAtOnce`, nothing but that store comes before the completions.
Operand evaluateReceiver(Context& context, const Value& value, Completions& completions,
                         bool isStoredAtOnce = false);
void complete(Completions& completions);

/// Gives the text for an operand of a statement, or nothing for its usual one.
using OperandRewriter = std::function<std::string(const Value&)>;

/// The operand's own tokens, if they can stand for it; otherwise it is evaluated.
std::string textOf(Context& context, const Value& value);
/// The tokens on one line, with the text of each operand in its place.
std::string textOf(Context& context, const Text& text, const OperandRewriter& rewriter = {});

}  // namespace coboo
