#pragma once

// Conditions whose operands need statements. Each gives the text of a condition to test next.

#include <functional>
#include <span>

#include "lower/values.hpp"
#include "syntax/condition.hpp"

namespace coboo {

Condition conditionOf(const Context& context, Range range);
/// Whether the range is a condition, and not a value.
bool isCondition(Context& context, Range range);

/// Reports a reference that is tested other than for being equal to another.
void checkReferenceTests(Context& context, const Condition& condition);

std::string lowerCondition(Context& context, Range range);
/// `subject` is that of the abbreviated relations that the condition starts with.
std::string lowerCondition(Context& context, const Condition& condition, const Operand* subject);

std::string compare(Context& context, const Operand& left, std::string_view relation,
                    const Operand& right);

/// Joins conditions with AND or OR. One is evaluated only if those before it do not decide.
std::string combine(Context& context, bool isAnd,
                    std::span<const std::function<std::string()>> parts);
/// Tests the condition now, and gives an integer that is 1 if it held and otherwise 0.
std::string remember(Context& context, const std::string& condition);

}  // namespace coboo
