#include "bind/exception_rules.hpp"

#include <array>

#include "bind/operand_rules.hpp"
#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

/// The exception-names of level 2.
constexpr auto kFamilies = std::to_array<std::string_view>(
    {"EC-ARGUMENT", "EC-BOUND",    "EC-CONTINUE",   "EC-DATA",    "EC-EXTERNAL", "EC-FLOW",
     "EC-FUNCTION", "EC-I-O",      "EC-IMP",        "EC-LOCALE",  "EC-MCS",      "EC-OO",
     "EC-ORDER",    "EC-OVERFLOW", "EC-PROGRAM",    "EC-RAISING", "EC-RANGE",    "EC-REPORT",
     "EC-SCREEN",   "EC-SIZE",     "EC-SORT-MERGE", "EC-STORAGE", "EC-USER",     "EC-VALIDATE"});

bool isStrict(const Binding& binding) { return binding.diagnostics.policy().strict; }

void breach(Binding& binding, Range where, std::string_view rule, std::string_view text) {
  reportBreach(binding.diagnostics, binding.tokens.span(where), rule, text);
}

void checkIsOneCondition(Binding& binding, Index condition, std::string_view rule) {
  const std::string name = upper(binding.tokens[condition].text());
  const bool isOfLevel3 = std::ranges::any_of(kFamilies, [&](std::string_view family) {
    return name.size() > family.size() + 1 && name.starts_with(family) &&
           name[family.size()] == '-';
  });
  if (isOfLevel3) return;
  breach(binding, Range::of(condition), rule,
         fmt::format("{} is not the name of one condition, so it cannot be raised", name));
}

/// A class must be listed by its own name or an ancestor's, and an interface by one it conforms to.
bool isListed(Binding& binding, const Type& raised, Span where) {
  Model& model = binding.model;
  const ObjectType& type = model.complete(*raised.objectType);
  if (type.isOpenEnded() || !binding.scope.unit.procedure) return true;
  return std::ranges::any_of(binding.scope.unit.procedure->raising, [&](const TypeSyntax& syntax) {
    const Type listed = model.referenceTo(binding.scope, syntax, where);
    const ObjectType* other = listed.objectType;
    if (other == nullptr || other->isUnknown()) return true;
    if (type.isInterface) return other->isInterface && interfaceConforms(model, type, *other);
    return type.inherits(*other) && listed.isFactory() == raised.isFactory();
  });
}

void checkRaisedObject(Binding& binding, const Value& object, bool isExit) {
  const Span where = binding.tokens.span(object.range);
  const auto rule = [&](std::string_view ofExit, std::string_view ofGoback) {
    return isExit ? ofExit : ofGoback;
  };
  const ObjectType* type = object.type.objectType;
  if (isDeclaredUniversal(object)) {
    breach(binding, object.range, rule("14.9.14.3 rule 5d", "14.9.18.3 rule 4d"),
           "RAISING cannot take a universal reference; name the class with AS");
  } else if (object.is(Form::Factory)) {
    breach(binding, object.range, rule("14.9.14.3 rule 5", "14.9.18.3 rule 4"),
           "RAISING takes an object reference, not a class-name");
  } else if (type != nullptr && !isListed(binding, object.type, where)) {
    binding.diagnostics.report(Diag::NotInRaising, where, fmt::format("'{}'", type->name));
    const std::string_view ofClass = object.type.isActiveClass()
                                         ? rule("14.9.14.3 rule 5c", "14.9.18.3 rule 4c")
                                         : rule("14.9.14.3 rule 5a", "14.9.18.3 rule 4a");
    binding.diagnostics.cite(
        {Diag::NotInRaising}, where,
        type->isInterface ? rule("14.9.14.3 rule 5b", "14.9.18.3 rule 4b") : ofClass);
  }
}

}  // namespace

void checkRaiseRules(Binding& binding, Index condition, const Value* object) {
  if (!isStrict(binding)) return;
  if (condition != kNone) checkIsOneCondition(binding, condition, "14.9.29.3 rule 1");
  if (object != nullptr && (object->isNull() || object->is(Form::Factory)))
    breach(binding, object->range, "14.9.29.3 rule 2", "RAISE cannot take NULL or a class-name");
}

void checkRaisingRules(Binding& binding, const Statement& statement, Range written, Index condition,
                       const Value* object) {
  if (!isStrict(binding)) return;
  const bool isExit = statement.verb == Verb::Exit;
  binding.diagnostics.cite({Diag::NotAnObject}, binding.tokens.span(written),
                           isExit ? "14.9.14.3 rule 5" : "14.9.18.3 rule 4");
  if (object != nullptr) return checkRaisedObject(binding, *object, isExit);
  if (condition == kNone) {
    if (binding.inDeclaratives) return;
    return breach(binding, written, isExit ? "14.9.14.3 rule 6" : "14.9.18.3 rule 5",
                  "RAISING LAST EXCEPTION can stand only in a declarative");
  }
  const std::string_view rule = isExit ? "14.9.14.3 rule 3" : "14.9.18.3 rule 2";
  checkIsOneCondition(binding, condition, rule);
  const std::string name = upper(binding.tokens[condition].text());
  if (name.starts_with("EC-USER-") &&
      !listsWord(binding.tokens, conditionsRaisedBy(binding.scope), name)) {
    breach(binding, Range::of(condition), rule,
           fmt::format("{} is not listed in the RAISING phrase of the procedure division header",
                       name));
  }
}

void checkUseRules(Binding& binding, const UseSyntax& syntax, Range sentence) {
  if (!isStrict(binding) || syntax.isForCompiler || syntax.lacksObject) return;
  const Tokens tokens = binding.tokens;
  bool isOfFiles = false;
  for (const Index word : syntax.conditions) {
    const std::string name = upper(tokens[word].text());
    if (name.starts_with("EC-")) isOfFiles = name.starts_with("EC-I-O");
    if (name == "FILE" && !isOfFiles)
      breach(binding, Range::of(word), "14.9.49.3 rule 13", "FILE can follow only an EC-I-O name");
  }
  if (!syntax.conditions.empty()) return;
  for (const TypeSyntax& type : syntax.types) {
    if (type.name == kNone) continue;
    binding.diagnostics.cite({Diag::NotInRepository}, tokens[type.name].span(),
                             "14.9.49.3 rules 16 and 17");
  }
  const auto isBareName = [](const TypeSyntax& type) {
    return type.name != kNone && !type.factory && !type.only;
  };
  if (syntax.types.size() != 1 || !isBareName(syntax.types.front())) {
    breach(binding, sentence, "14.9.49.2",
           "USE AFTER EXCEPTION OBJECT takes the name of one class or interface");
  }
}

}  // namespace coboo
