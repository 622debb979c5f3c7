#include "bind/operand_rules.hpp"

#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"
#include "sema/model.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

bool isStrict(const Model& model) { return model.diagnostics.policy().strict; }

void checkIsTyped(Model& model, const Invocation& invocation, std::string_view rule,
                  std::string_view what) {
  const Value& object = invocation.receiver;
  if (!object.isNull() && !isDeclaredUniversal(object)) return;
  reportBreach(model.diagnostics, invocation.where, rule,
               fmt::format("{} needs a typed reference, not {}", what,
                           object.isNull() ? "NULL" : "a universal one; name the class with AS"));
}

}  // namespace

bool isMethodOfTheTr(const Method& method) {
  return method.isFromLibrary() && !sameName(method.name, "New") &&
         !sameName(method.name, "FactoryObject");
}

bool isDeclaredUniversal(const Value& value) {
  // A function in another file has no known result, nor has a method that is found at run time.
  const bool isGuess = value.is(Form::Function) ||
                       (value.invocation != nullptr && value.invocation->method == nullptr);
  return value.type.isUniversal() && !value.isNull() && !isGuess;
}

bool isValidSetFrom(Model& model, const Value& sender, const Type& receiver) {
  if (sender.isNull() || (sender.type.isUniversal() && !isDeclaredUniversal(sender))) return true;
  const Method* method = sender.invocation != nullptr ? sender.invocation->method : nullptr;
  return (method != nullptr && isMethodOfTheTr(*method)) ||
         isValidSet(model, sender.type, receiver);
}

void checkSuperRules(Model& model, const Scope& scope, Range written) {
  if (!isStrict(model)) return;
  const Tokens tokens = scope.tokens;
  const Span where = tokens.span(written);
  // A view of SUPER breaks a rule of its own.
  if (!isAny(tokens[written.begin - 1], {"INVOKE", "OF", "IN"}) &&
      !isAny(tokens[written.end], {"::", "AS"})) {
    reportBreach(model.diagnostics, where, "8.4.3.8.3 rule 3",
                 "SUPER can only be invoked, or have its property named; elsewhere use SELF");
  }
  const std::vector<Index>& parents = scope.owner->unit->header.parents;
  const std::string_view first = tokens[written.begin].text();
  if (written.size() > 1 && !listsWord(scope.owner->file->tokens, parents, first)) {
    reportBreach(model.diagnostics, where, "8.4.3.8.3 rule 4",
                 fmt::format("'{}' is not in the INHERITS clause", first));
  } else if (written.size() == 1 && parents.size() > 1) {
    reportBreach(model.diagnostics, where, "8.4.3.8.3 rule 5",
                 "the class has several parents, so SUPER needs one's name: class OF SUPER");
  }
}

void checkViewRules(Model& model, const Scope& scope, const Value& viewed, Range view) {
  if (!isStrict(model)) return;
  if (viewed.isNull() || viewed.is(Form::Super) || viewed.is(Form::Factory)) {
    reportBreach(model.diagnostics, scope.tokens.span(viewed.range), "8.4.3.5.3 rule 1",
                 "an object view cannot be of NULL, SUPER or a class-name");
  }
  if (scope.tokens.contains(view, {"ACTIVE-CLASS", "SELF", "CLASS"})) {
    reportBreach(model.diagnostics, scope.tokens.span(view), "8.4.3.5.2",
                 "an object view takes a class, an interface or UNIVERSAL");
  }
}

void checkPropertyRules(Model& model, const Scope& scope, const Value& property) {
  if (!isStrict(model)) return;
  const Invocation& either = property.invocation ? *property.invocation : *property.setter;
  checkIsTyped(model, either, "8.4.3.9.3 rule 2", "a property");
  if (const Token& word = scope.tokens[property.names.front() + 1]; word.is("IN"))
    reportBreach(model.diagnostics, word.span(), "8.4.3.9.2", "a property takes OF, not IN");
  const Method* getter = property.invocation ? property.invocation->method : nullptr;
  const Method* setter = property.setter ? property.setter->method : nullptr;
  if (getter == nullptr || setter == nullptr ||
      isDescribedAlike(getter->result->type, setter->formals.front().type)) {
    return;
  }
  reportBreach(model.diagnostics, either.where, "8.4.3.9.3 rule 7",
               "the GET and SET methods of this property describe it differently")
      .notes = {declaredNote(*getter), declaredNote(*setter)};
}

void checkInlineRules(Model& model, const Invocation& invocation) {
  if (!isStrict(model)) return;
  checkIsTyped(model, invocation, "8.4.3.4.3 rule 2", "an inline invocation");
  const Method* method = invocation.method;
  if (method == nullptr || !method->result || isMethodOfTheTr(*method)) return;
  const Type& result = method->result->type;
  if (!result.anyLength() && !result.isActiveClass()) return;
  reportBreach(model.diagnostics, invocation.where, "8.4.3.4.3 rule 4",
               fmt::format("the result of '{}' is {}, so it needs INVOKE with RETURNING",
                           method->name, result.anyLength() ? "ANY LENGTH" : "ACTIVE-CLASS"));
}

}  // namespace coboo
