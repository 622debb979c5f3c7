#include "bind/reference_rules.hpp"

#include "bind/operand_rules.hpp"
#include "bind/uses.hpp"
#include "sema/breach.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

bool isStrict(const Binding& binding) { return binding.diagnostics.policy().strict; }

void breach(Binding& binding, Range where, std::string_view rule, std::string_view text) {
  reportBreach(binding.diagnostics, binding.tokens.span(where), rule, text);
}

void checkEachReference(Binding& binding, const Value& sender, const Type& type) {
  if (type.group != nullptr) {
    for (const DataItem* part : type.group->children) {
      if (part->holdsReferences) checkEachReference(binding, sender, *part->type);
    }
  } else if (type.is(Kind::Object) && !isValidSetFrom(binding.model, sender, type)) {
    breach(binding, sender.range, "14.9.20.3 rule 4",
           fmt::format("{} cannot be stored in {}", describe(sender), describe(type)));
  }
}

void checkComparands(Binding& binding, Range subject, Range object, bool isAbbreviated) {
  constexpr std::string_view kRule = "8.8.4.2.3 rule 5";
  if (!binding.needs(subject, kReference) && !binding.needs(object, kReference)) return;
  const Value left = valueAt(binding, subject);
  const Value right = valueAt(binding, object);
  for (const Value* side : {&left, &right}) {
    if (side->is(Form::Factory))
      breach(binding, side->range, kRule, "a class-name cannot be compared; SET a reference to it");
  }
  // A condition-name may stand where an abbreviated relation may. Binding checks full relations.
  const bool mayBeCondition = right.type.is(Kind::Boolean) || right.is(Form::Expression) ||
                              (right.is(Form::Data) && right.item->role != DataItem::Role::Data);
  if (!isAbbreviated || mayBeCondition || !left.type.known() || !right.type.known() ||
      left.isNull() || right.isNull() ||
      left.type.is(Kind::Object) == right.type.is(Kind::Object)) {
    return;
  }
  breach(binding, object, kRule, "an object reference can be compared only with another");
}

/// `subject` follows the relations from left to right, for those that are abbreviated.
void checkRelations(Binding& binding, const Condition& condition, Range& subject) {
  for (const Condition& part : condition.parts) checkRelations(binding, part, subject);
  const bool isRelation = condition.kind == Condition::Kind::Relation;
  if (isRelation && !condition.subject.empty()) subject = condition.subject;
  if ((isRelation || condition.kind == Condition::Kind::Bare) && !subject.empty() &&
      !condition.object.empty()) {
    checkComparands(binding, subject, condition.object, condition.subject.empty());
  }
}

}  // namespace

std::string_view ruleOfSet(const Value& sender, const Type& receiver) {
  if (!receiver.is(Kind::Object)) return "14.9.39.3 rule 8";
  if (!sender.type.is(Kind::Object)) return "14.9.39.3 rule 9";
  if (receiver.isActiveClass()) return "14.9.39.3 rule 14";
  const bool isFromClassName = sender.is(Form::Factory);
  if (receiver.objectType != nullptr && receiver.objectType->isInterface)
    return isFromClassName ? "14.9.39.3 rule 11" : "14.9.39.3 rule 10";
  return isFromClassName ? "14.9.39.3 rule 13" : "14.9.39.3 rule 12";
}

void checkSetRules(Binding& binding, const Value& sender, const Value& receiver) {
  if (!isStrict(binding) || !receiver.type.is(Kind::Object)) return;
  if (receiver.is(Form::ExceptionObject)) {
    breach(binding, receiver.range, "8.4.3.6.3 rule 1", "EXCEPTION-OBJECT cannot receive a value");
  } else if (!sender.is(Form::ExceptionObject) &&  // That has a diagnostic of its own.
             !isValidSetFrom(binding.model, sender, receiver.type)) {
    breach(binding, sender.range, ruleOfSet(sender, receiver.type),
           fmt::format("{} needs an object view to be stored in {}", describe(sender),
                       describe(receiver.type)));
  }
}

void checkInitializeRules(Binding& binding, const Value& sender, const Value& receiver) {
  if (!isStrict(binding) || !sender.type.known()) return;
  if (sender.type.is(Kind::Object) && !sender.is(Form::Factory))
    return checkEachReference(binding, sender, receiver.type);
  const bool isIdentifier = !sender.is(Form::Constant) && !sender.is(Form::Factory);
  breach(binding, sender.range, isIdentifier ? "14.9.20.3 rule 4" : "14.9.20.3 rule 3",
         "only an object reference can replace OBJECT-REFERENCE");
}

void checkReplacedCategories(Binding& binding, const InitializeSyntax& syntax) {
  if (!isStrict(binding)) return;
  NameMap<Index> seen;
  for (const auto& replacement : syntax.replacements) {
    const std::string_view name = binding.tokens[replacement.category].text();
    if (seen.try_emplace(name, replacement.category).second) continue;
    breach(binding, Range::of(replacement.category), "14.9.20.3 rule 6",
           fmt::format("REPLACING names {} twice", name));
  }
}

void checkRelationRules(Binding& binding, const Condition& condition, Range subject) {
  if (isStrict(binding)) checkRelations(binding, condition, subject);
}

}  // namespace coboo
