// Finding the method of an invocation.

#include "bind/binder.hpp"
#include "bind/invocation_rules.hpp"
#include "sema/suggest.hpp"
#include "sema/vendor.hpp"
#include "source/utf8.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using abi::Passing;

}  // namespace

std::shared_ptr<Invocation> Binder::bindInvoke(const InvokeSyntax& syntax, const Value* result) {
  // A class that the REPOSITORY does not list is looked for only where nothing else can be meant.
  const OperandSyntax& written = syntax.receiver;
  const Type universal = referenceType();
  Value receiver = bind(written, &universal);
  if (written.range.size() == 1 && !receiver.type.is(Kind::Object) && !receiver.is(Form::Error)) {
    const ObjectType* type = model_.findType(scope_, written.range.begin);
    if (type != nullptr && !type->isInterface && type->parameterCount == 0) {
      receiver = {
          .form = Form::Factory, .range = written.range, .type = referenceType(type, {true, true})};
    }
  }
  if (!requireObject(receiver)) {
    diagnostics_.cite({Diag::NotAnObject}, spanOf(receiver), "14.9.23.3 rule 1");
    receiver = {};
  }

  Call call{std::move(receiver),
            "",
            tokens_.span(syntax.method.range),
            syntax.arguments,
            result != nullptr,
            result != nullptr ? &result->type : nullptr};
  const Token& first = tokens_[syntax.method.range.begin];
  if (first.is("NEW") && scope_.find(first.text()) == nullptr) {
    diagnostics_.report(Diag::VendorSyntax, first.span(), "NEW without quotes");
    call.name = "New";
    return bindCall(std::move(call));
  }
  const std::size_t earlier = diagnostics_.all().size();
  Value name = bindDeclared(syntax.method);
  if (name.is(Form::Error)) {
    if (!candidatesFor(call.receiver, first.text()).empty())
      diagnostics_.annotateAfter(earlier, {{}, "a method's name goes in quotes"});
    return nullptr;
  }
  if (!name.type.isText()) {
    diagnostics_
        .report(Diag::WrongKind, spanOf(name), textOf(name), describe(name.type), "a method's name")
        .rule = name.is(Form::Constant) ? "14.9.23.3 rule 2" : "14.9.23.3 rule 8";
    return nullptr;
  }
  if (!name.is(Form::Constant)) {
    Invocation invocation{.receiver = call.receiver,
                          .nameItem = std::make_unique<Value>(std::move(name)),
                          .where = call.where};
    return bindUntyped(call, std::move(invocation));
  }
  const std::string& bytes = name.constant.bytes;
  call.name = name.type.is(Kind::National)
                  ? utf8FromUtf16Be(bytes)
                  : model_.sources.encoding(first.location.buffer).toUtf8(bytes);
  call.name.erase(call.name.find_last_not_of(std::string_view(" \0", 2)) + 1);
  return bindCall(std::move(call));
}

bool Binder::isDynamic(const Value& receiver) {
  const ObjectType* type = receiver.type.objectType;
  return type == nullptr || model_.complete(*type).isOpenEnded() ||
         (type->unit != nullptr && type->unit->damaged);
}

std::vector<const Method*> Binder::candidatesFor(const Value& receiver, std::string_view name) {
  if (receiver.type.objectType == nullptr) return {};
  const bool factory = receiver.type.isFactory();
  if (!receiver.is(Form::Super)) {
    return methodsNamed(model_.complete(*receiver.type.objectType), factory, name);
  }
  ObjectType parents;
  for (const ObjectType* parent : receiver.superClasses) {
    for (const ObjectType* ancestor : parent->lineage) {
      if (!parents.inherits(*ancestor)) parents.lineage.push_back(ancestor);
    }
  }
  return methodsNamed(parents, factory, name);
}

std::shared_ptr<Invocation> Binder::bindCall(Call call) {
  // The grammar takes a boolean operator for one more argument.
  for (const ArgumentSyntax& argument : call.arguments) {
    if (!argument.value) continue;
    const Token& word = tokens_[argument.value->range.begin];
    if (isAny(word, {"B-AND", "B-OR", "B-XOR", "B-NOT"}) && scope_.find(word.text()) == nullptr) {
      diagnostics_.report(Diag::Unsupported, word.span(),
                          fmt::format("the boolean operator {}", upper(word.text())));
      return nullptr;
    }
  }
  Invocation invocation{.receiver = call.receiver, .name = call.name, .where = call.where};
  const std::vector<const Method*> candidates = candidatesFor(call.receiver, call.name);
  if (candidates.empty() ||
      (candidates.front()->scope != nullptr && candidates.front()->scope->unit.damaged)) {
    // Micro Focus sends SELF messages that only a subclass answers.
    const bool lateBound = call.receiver.is(Form::Self) &&
                           scope_.owner->unit->environment.classControl &&
                           !isVendorMethod(call.name);
    if (!lateBound && !call.receiver.is(Form::Error) && !isDynamic(call.receiver)) {
      reportUnknownMethod(call);
      call.receiver = {};
    }
    return bindUntyped(call, std::move(invocation));
  }

  std::vector<Value> arguments;
  for (const ArgumentSyntax& argument : call.arguments) {
    const auto& formals = candidates.front()->formals;
    const Type* wanted =
        arguments.size() < formals.size() ? &formals[arguments.size()].type : nullptr;
    arguments.push_back(argument.value ? bindDeclared(*argument.value, wanted)
                                       : Value{.form = Form::Omitted, .range = argument.range});
  }
  const Method* method = choose(call, candidates, arguments);
  if (method == nullptr || !checkCall(call, *method, arguments, invocation)) return nullptr;
  warnIfAlwaysFails(call, *method);
  if (sameName(method->name, "Finalize") && method->isFromLibrary()) {
    diagnostics_.report(Diag::VendorSyntax, call.where, "the method finalize");
  }
  invocation.method = method;
  invocation.name = method->name;
  if (method->result) invocation.result = activeType(method->result->type, call.receiver);
  checkArgumentRules(model_, scope_, invocation, call.arguments, call.isInline);
  if (call.receiver.is(Form::Super) && call.receiver.superClasses.size() > 1) {
    // With a shared ancestor, the first parent that has the method may not have the latest one.
    invocation.receiver.superClasses = {method->owner};
  }
  return std::make_shared<Invocation>(std::move(invocation));
}

std::shared_ptr<Invocation> Binder::bindUntyped(const Call& call, Invocation invocation) {
  bool sound = !call.receiver.is(Form::Error);
  for (const ArgumentSyntax& argument : call.arguments) {
    Value value = argument.value ? bindDeclared(*argument.value)
                                 : Value{.form = Form::Omitted, .range = argument.range};
    sound &= !value.is(Form::Error);
    Passing passing = Passing::Content;
    if (value.hasAddress() && argument.by == ByPhrase::None) passing = Passing::Default;
    if (value.hasAddress() && argument.by == ByPhrase::Reference) passing = Passing::Reference;
    invocation.arguments.push_back({std::move(value), passing});
  }
  if (!sound) return nullptr;
  checkArgumentRules(model_, scope_, invocation, call.arguments, call.isInline);
  if (call.wantsResult) {
    const Method* guess = call.isInline ? guessMethod(call.name) : nullptr;
    const bool wantsObject = call.wanted != nullptr && call.wanted->is(Kind::Object);
    if (wantsObject || (guess != nullptr && guess->result->type.is(Kind::Object))) {
      // What a class of unknown description gives is as unknown.
      const ObjectType* type = call.receiver.type.objectType;
      invocation.result = referenceType(
          type != nullptr && type->isOpenEnded() ? &model_.unknownType(type->name) : nullptr);
    } else if (guess != nullptr && call.wanted == nullptr) {
      invocation.result = guess->result->type;
      invocation.exactResult = true;
    } else if (call.wanted != nullptr) {
      invocation.result = call.wanted->known() ? *call.wanted : wideNumberType();
    } else {
      // In a parameterized class the expansion will tell.
      if (call.receiver.type.isUniversal())
        diagnostics_.report(Diag::UnknownResult, call.where, call.name);
      return nullptr;
    }
  }
  return std::make_shared<Invocation>(std::move(invocation));
}

void Binder::requireExactResult(Value& value) {
  if (!value.invocation || value.invocation->method != nullptr || value.modifier) return;
  Invocation& exact = *value.invocation;
  const Method* guess = guessMethod(exact.name);
  if (guess != nullptr && guess->result) value.type = value.wholeType = guess->result->type;
  exact.result = value.type;
  exact.exactResult = true;
}

/// The method of that name, if all that the source element can see agree on its result.
const Method* Binder::guessMethod(std::string_view name) {
  std::vector<const ObjectType*> types;
  for (const std::string_view library : {"KeyedCollection", "Iterator", "ExceptionInformation"}) {
    types.push_back(&model_.libraryType(library));
  }
  if (scope_.owner != nullptr) types.push_back(scope_.owner);
  for (const Scope* level = &scope_; level != nullptr; level = level->outer) {
    for (const RepositoryEntry& entry : level->unit.environment.repository) {
      if (entry.kind != RepositoryEntry::Kind::Property)
        types.push_back(&model_.typeListed(*level, entry));
    }
  }
  const Method* guess = nullptr;
  for (const ObjectType* type : types) {
    for (const bool factory : {false, true}) {
      for (const Method* method : methodsNamed(model_.complete(*type), factory, name)) {
        if (!method->result) continue;
        if (guess != nullptr && !sameRepresentation(guess->result->type, method->result->type))
          return nullptr;
        guess = method;
      }
    }
  }
  return guess;
}

Type Binder::activeType(const Type& declared, const Value& receiver) {
  if (!declared.isActiveClass()) return declared;
  const ObjectType* type = receiver.type.objectType;
  if (type == nullptr) return referenceType();
  if (!type->isInterface) {
    return referenceType(
        type, {declared.isFactory(), receiver.type.isOnly(), receiver.type.isActiveClass()});
  }
  const ObjectType& ofFactories = model_.libraryType("BaseFactoryInterface");
  if (declared.isFactory()) return referenceType();
  return referenceType(model_.complete(*type).inherits(ofFactories) ? nullptr : type);
}

std::string Binder::describeReceiver(const Value& receiver) {
  const ObjectType& type = *receiver.type.objectType;
  if (receiver.is(Form::Super)) return fmt::format("SUPER, in class '{}',", type.name);
  const std::string_view kind = type.isInterface ? "interface" : "class";
  return fmt::format("{} '{}'", receiver.type.isFactory() ? "the factory of" : kind, type.name);
}

void Binder::reportUnknownMethod(const Call& call) {
  const ObjectType& type = *call.receiver.type.objectType;
  const bool factory = call.receiver.type.isFactory();
  std::vector<std::string> names = methodNames(type, factory);
  std::erase_if(names, [](const std::string& name) { return name.find('/') != std::string::npos; });
  const bool mayBeVendors =
      isVendorSource(scope_) || isVendorClass(type) || type.origin == ObjectType::Origin::Library;
  if (mayBeVendors && reportVendorMethod(diagnostics_, call.where, call.name)) return;
  Diagnostic& diagnostic = diagnostics_.report(Diag::UnknownMethod, call.where,
                                               describeReceiver(call.receiver), call.name);
  diagnostic.suggestion = closestName(call.name, names);
  const bool addsToCollection =
      sameName(call.name.substr(0, 3), "Add") && !methodsNamed(type, factory, "AddObject").empty();
  if (diagnostic.suggestion.empty() && addsToCollection) {
    diagnostic.suggestion =
        methodsNamed(type, factory, "AddKeyed").empty() ? "AddObject" : "AddKeyed";
  }
  if (!methodsNamed(type, !factory, call.name).empty()) {
    diagnostic.notes.push_back({{}, factory ? "its objects have one" : "its factory has one"});
  } else if (sameName(call.name, "New") && type.parents.empty()) {
    diagnostic.notes.push_back({{}, "a class gets New from INHERITS Base"});
  }
}

void Binder::warnIfAlwaysFails(const Call& call, const Method& method) {
  if (method.scope != nullptr || call.receiver.is(Form::Super)) return;
  const ObjectType& type = *call.receiver.type.objectType;
  const auto is = [&](std::string_view library) {
    return type.inherits(model_.libraryType(library));
  };
  if (method.name == "New" && (is("SortedCollection") || is("Iterator"))) {
    diagnostics_.report(Diag::AlwaysFails, call.where, method.name, type.name, "EO-NEW")
        .notes.push_back({{}, is("Iterator") ? "use NewIterator" : "use NewSortedCollection"});
  } else if (method.name == "AddObject" &&
             (is("KeyedCollection") || is("KeyedCollectionInterface"))) {
    diagnostics_.report(Diag::AlwaysFails, call.where, method.name, type.name, "EO-NO-KEY")
        .notes.push_back({{}, "use AddKeyed"});
  }
}

}  // namespace coboo
