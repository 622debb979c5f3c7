// What a statement demands of an operand that is bound.

#include "bind/binder.hpp"
#include "sema/intrinsics.hpp"
#include "sema/suggest.hpp"

namespace coboo {

using Form = Value::Form;

namespace {

/// Empty where no rule on objects says so.
std::string_view ruleAgainstReceiving(const Value& value) {
  switch (value.form) {
    case Form::Invocation:
      return "8.4.3.4.3 rule 1";
    case Form::View:
      return "8.4.3.5.3 rule 2";
    case Form::ExceptionObject:
      return "8.4.3.6.3 rule 1";
    case Form::Self:
    case Form::Super:
      return "8.4.3.8.3 rule 2";
    default:
      return value.isNull() ? "8.4.3.7.3 rule 1" : "";
  }
}

}  // namespace

bool Binder::compilerMayKnow(const Token& name) const {
  if (findIntrinsic(name.text()) ||
      isAny(name, {"LINAGE-COUNTER", "LINE-COUNTER", "PAGE-COUNTER", "COB-CRT-STATUS", "XML-CODE",
                   "JSON-CODE", "DEBUG-ITEM", "DEBUG-NAME", "DEBUG-LINE", "DEBUG-CONTENTS"})) {
    return true;
  }
  // SPECIAL-NAMES and ASSIGN declare names, and so may a directive or an included SQL area.
  for (const Scope* level = &scope_; level != nullptr; level = level->outer) {
    if (level->tokens.contains(level->unit.environmentRange, {name.text()})) return true;
    for (const DataEntry& entry : level->unit.data) {
      if (entry.kind == DataEntry::Kind::Exec &&
          upper(level->tokens[entry.range.begin].text()).find("INCLUDE") != std::string::npos) {
        return true;
      }
    }
  }
  return std::ranges::any_of(scope_.file.stream.trivia, [&](const Trivia& trivia) {
    return trivia.kind == Trivia::Kind::Directive &&
           upper(trivia.text).find(upper(name.text())) != std::string::npos;
  });
}

bool Binder::requireDeclared(const Value& value, bool object) {
  if (!value.is(Form::Opaque) || value.names.empty()) return !value.is(Form::Error);
  if (!object && compilerMayKnow(tokens_[value.names.front()])) return true;
  if (scope_.isDamaged()) return false;
  const auto unknown = std::find_if(value.names.rbegin(), value.names.rend(), [&](Index name) {
    return scope_.find(tokens_[name].text()) == nullptr;
  });
  if (unknown == value.names.rend()) {
    diagnostics_.report(Diag::UnknownName, spanOf(value), textOf(value));
    return false;
  }
  std::vector<std::string> candidates;
  for (const Scope* level : scope_.chain()) {
    for (const DataItem& item : level->items) {
      if (scope_.sees(item) && (!object || item.type->is(Kind::Object)))
        candidates.emplace_back(item.name);
    }
    for (const auto& listed : level->classes) candidates.emplace_back(listed.first);
  }
  const Token& name = tokens_[*unknown];
  Diagnostic& diagnostic = diagnostics_.report(Diag::UnknownName, name.span(), name.text());
  diagnostic.suggestion = closestName(name.text(), candidates);
  for (const ObjectType* type :
       scope_.owner != nullptr ? scope_.owner->lineage : std::vector<const ObjectType*>()) {
    for (const Scope* part : {type->factory.scope, type->object.scope}) {
      const auto items =
          part != nullptr ? part->declared(name.text()) : std::span<const DataItem* const>();
      if (items.empty()) continue;
      diagnostic.notes.push_back(
          {part->tokens[items.front()->entry->range.begin].location,
           fmt::format("the {} of '{}' declares it, for its own methods only",
                       part->inFactory() ? "factory" : "object", type->name)});
    }
  }
  return false;
}

bool Binder::requireObject(const Value& value) {
  if (!requireDeclared(value, true)) return false;
  if (value.type.is(Kind::Object)) return true;
  if (!value.type.known() && scope_.isDamaged()) return false;
  diagnostics_.report(Diag::NotAnObject, spanOf(value), textOf(value));
  return false;
}

bool Binder::checkReceiver(const Value& receiver) {
  if (receiver.is(Form::Property)) return checkAccessor(receiver, true);
  if (receiver.is(Form::Data) || receiver.is(Form::Opaque)) return true;
  if (!receiver.is(Form::Error)) {
    diagnostics_.report(Diag::NotAReceiver, spanOf(receiver), textOf(receiver)).rule =
        ruleAgainstReceiving(receiver);
  }
  return false;
}

bool Binder::checkAssignment(const Value& value, const Value& receiver, bool isResult) {
  const Type& sender = value.type;
  const Type& type = receiver.type;
  if (!sender.known() || !type.known()) return true;
  if (!sender.is(Kind::Object) && !type.is(Kind::Object)) return true;
  const Conformance fits =
      sender.kind() == type.kind() ? conformance(model_, sender, type) : Conformance::No;
  if (fits == Conformance::Yes || (fits == Conformance::AtRunTime && isResult)) return true;
  Diagnostic& diagnostic = diagnostics_.report(Diag::NonConforming, spanOf(receiver),
                                               describe(value), textOf(receiver), describe(type));
  if (sender.kind() == type.kind() && conformance(model_, type, sender) != Conformance::No) {
    diagnostic.notes.push_back(
        {{},
         fmt::format("an object view checks the class at run time: ... AS {}{}",
                     type.isFactory() ? "FACTORY OF " : "",
                     type.isActiveClass() ? "ACTIVE-CLASS" : type.objectType->name)});
  }
  return false;
}

}  // namespace coboo
