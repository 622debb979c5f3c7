#pragma once

// Conditions whose operands need statements. Each gives the text of a condition to test next.

#include <functional>
#include <span>

#include "lower/data/items.hpp"

namespace coboo {

std::string lowerCondition(Context& context, const BoundCondition& condition,
                           const Operand* selectionSubject = nullptr);

/// Joins conditions with AND or OR. One is evaluated only if those before it do not decide.
std::string combine(Context& context, bool isAnd,
                    std::span<const std::function<std::string()>> parts);
/// Tests the condition now, and gives an integer that is 1 if it held and otherwise 0.
std::string remember(Context& context, const std::string& condition);

}  // namespace coboo
