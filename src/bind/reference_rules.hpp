#pragma once

// The syntax rules for storing and comparing object references.

#include "bind/binding.hpp"
#include "syntax/condition.hpp"

namespace coboo {

/// The rule of SET that says what a receiver of this description takes.
std::string_view ruleOfSet(const Value& sender, const Type& receiver);
/// For a SET that can be translated.
void checkSetRules(Binding& binding, const Value& sender, const Value& receiver);

/// `sender` is what follows OBJECT-REFERENCE BY.
void checkInitializeRules(Binding& binding, const Value& sender, const Value& receiver);
void checkReplacedCategories(Binding& binding, const InitializeSyntax& syntax);

/// The operands of the relations in a condition. `subject` is that of its EVALUATE, or empty.
void checkRelationRules(Binding& binding, const Condition& condition, Range subject = {});

}  // namespace coboo
