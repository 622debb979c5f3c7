#pragma once

// The syntax rules for the identifiers of 8.4.3 that involve objects. Like every *_rules function
// that binding calls, each does nothing without --strict.

#include "bound/value.hpp"

namespace coboo {

class Model;

/// `written` is SUPER with the class-name before it, if there is one.
void checkSuperRules(Model& model, const Scope& scope, Range written);
void checkViewRules(Model& model, const Scope& scope, const Value& viewed, Range view);
void checkPropertyRules(Model& model, const Scope& scope, const Value& property);
void checkInlineRules(Model& model, const Invocation& invocation);

/// Whether the method is, or overrides, one that the TR adds to the standard's class Base. The TR's
/// own examples rely on such methods converting their operands.
bool isMethodOfTheTr(const Method& method);
/// Whether a reference is universal by its description, and not just for want of one.
bool isDeclaredUniversal(const Value& value);
/// Whether the standard allows a SET from this sender, or the TR's examples need it.
bool isValidSetFrom(Model& model, const Value& sender, const Type& receiver);

}  // namespace coboo
