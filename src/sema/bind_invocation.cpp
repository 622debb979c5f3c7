// Choosing the method of an invocation, and checking its operands.

#include "sema/binder.hpp"
#include "sema/suggest.hpp"
#include "sema/vendor.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using abi::Passing;

bool isLibrary(const Method& method) {
  return method.declaration->owner->origin != ObjectType::Origin::Source;
}

bool isText(const Type& type) {
  return !type.is(Kind::Numeric) && !type.is(Kind::Object) && !type.is(Kind::Pointer);
}

bool canBeReference(const Value& value) {
  return (value.is(Form::Data) && value.item->role != DataItem::Role::IndexName) ||
         (value.is(Form::Opaque) && !value.names.empty());
}

std::size_t requiredCount(const Method& method) {
  std::size_t count = method.formals.size();
  while (count > 0 && method.formals[count - 1].passing == Passing::Optional) --count;
  return count;
}

std::string utf8Of(std::string_view national) {
  std::string text;
  for (std::size_t i = 0; i + 1 < national.size(); i += 2) {
    const unsigned unit = static_cast<unsigned char>(national[i]) * 256U +
                          static_cast<unsigned char>(national[i + 1]);
    if (unit >= 0x800) text += static_cast<char>(0xE0 | (unit >> 12U));
    if (unit >= 0x80)
      text += static_cast<char>((unit >= 0x800 ? 0x80 : 0xC0) | ((unit >> 6U) & 0x3FU));
    text += static_cast<char>(unit < 0x80 ? unit : 0x80 | (unit & 0x3FU));
  }
  return text;
}

}  // namespace

/// How an argument meets a formal.
struct Binder::Fit {
  std::optional<Diag> problem;
  Passing passing = Passing::Content;
  int cost = 0;  ///< Overloading prefers the lowest sum.

  [[nodiscard]] bool fails() const { return problem && problem != Diag::ArgumentDescription; }
};

std::shared_ptr<const Invocation> Binder::bindInvoke(const InvokeSyntax& syntax,
                                                     const Value* result) {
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
  if (!requireObject(receiver)) receiver = {};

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
  if (!isText(name.type)) {
    diagnostics_.report(Diag::WrongKind, spanOf(name), textOf(name), describe(name.type),
                        "a method's name");
    return nullptr;
  }
  if (!name.is(Form::Constant)) {
    Invocation invocation{
        .receiver = call.receiver, .nameItem = std::move(name), .where = call.where};
    return bindUntyped(call, std::move(invocation));
  }
  const std::string& bytes = name.constant.bytes;
  call.name = name.type.is(Kind::National)
                  ? utf8Of(bytes)
                  : model_.sources.encoding(first.location.buffer).toUtf8(bytes);
  call.name.erase(call.name.find_last_not_of(std::string_view(" \0", 2)) + 1);
  return bindCall(std::move(call));
}

bool Binder::isDynamic(const Value& receiver) {
  const ObjectType* type = receiver.type.objectType;
  return type == nullptr || model_.complete(*type).isOpenEnded() ||
         (type->file != nullptr && type->file->damaged);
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

std::shared_ptr<const Invocation> Binder::bindCall(Call call) {
  Invocation invocation{.receiver = call.receiver, .name = call.name, .where = call.where};
  const std::vector<const Method*> candidates = candidatesFor(call.receiver, call.name);
  if (candidates.empty() ||
      (candidates.front()->scope != nullptr && candidates.front()->scope->file.damaged)) {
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
  if (sameName(method->name, "Finalize") && isLibrary(*method)) {
    diagnostics_.report(Diag::VendorSyntax, call.where, "the method finalize");
  }
  invocation.method = method;
  invocation.name = method->name;
  if (method->result) invocation.result = activeType(method->result->type, call.receiver);
  if (call.receiver.is(Form::Super) && call.receiver.superClasses.size() > 1) {
    // With a shared ancestor, the first parent that has the method may not have the latest one.
    invocation.receiver.superClasses = {method->owner};
  }
  return std::make_shared<const Invocation>(std::move(invocation));
}

std::shared_ptr<const Invocation> Binder::bindUntyped(const Call& call, Invocation invocation) {
  bool sound = !call.receiver.is(Form::Error);
  for (const ArgumentSyntax& argument : call.arguments) {
    Value value = argument.value ? bindDeclared(*argument.value)
                                 : Value{.form = Form::Omitted, .range = argument.range};
    sound &= !value.is(Form::Error);
    Passing passing = Passing::Content;
    if (canBeReference(value) && argument.by == ByPhrase::None) passing = Passing::Default;
    if (canBeReference(value) && argument.by == ByPhrase::Reference) passing = Passing::Reference;
    invocation.arguments.push_back({std::move(value), passing});
  }
  if (!sound) return nullptr;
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
  return std::make_shared<const Invocation>(std::move(invocation));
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

const Method* Binder::choose(const Call& call, const std::vector<const Method*>& candidates,
                             const std::vector<Value>& arguments) {
  if (candidates.size() == 1) return candidates.front();
  std::vector<const Method*> counted;
  std::vector<const Method*> best;
  int lowest = std::numeric_limits<int>::max();
  for (const Method* method : candidates) {
    if (arguments.size() < requiredCount(*method) || arguments.size() > method->formals.size())
      continue;
    counted.push_back(method);
    int cost = static_cast<int>(method->formals.size() - arguments.size());
    bool viable = method->result.has_value() == call.wantsResult;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      const Fit each = fit(call, *method, i, arguments[i]);
      viable &= !each.fails();
      cost += each.cost;
    }
    if (!viable || cost > lowest) continue;
    if (cost < std::exchange(lowest, cost)) best.clear();
    best.push_back(method);
  }
  if (best.size() == 1) return best.front();
  if (best.empty() && counted.size() == 1) return counted.front();
  if (std::ranges::any_of(arguments, [](const Value& v) { return v.is(Form::Error); }))
    return nullptr;
  Diagnostic& diagnostic =
      best.empty() ? diagnostics_.report(Diag::NoOverload, call.where, call.name,
                                         describeReceiver(call.receiver))
                   : diagnostics_.report(Diag::AmbiguousMethod, call.where, call.name,
                                         call.receiver.is(Form::Super)
                                             ? "name the class: class OF SUPER"
                                             : "pass items described exactly as in one of them");
  for (const Method* method : best.empty() ? candidates : best) {
    diagnostic.notes.push_back(declaredNote(*method));
  }
  return nullptr;
}

Binder::Fit Binder::fit(const Call& call, const Method& method, std::size_t position,
                        const Value& argument) {
  constexpr int kSameClass = 100;
  constexpr int kConverted = 1000;
  const Formal& formal = method.formals[position];
  const Type wanted = activeType(formal.type, call.receiver);
  const Type& given = argument.type;
  if (argument.is(Form::Omitted)) {
    return formal.passing == Passing::Optional ? Fit{} : Fit{Diag::NotOptional};
  }
  const ByPhrase by = call.arguments[position].by;
  const bool byReference = formal.passing != Passing::Value && canBeReference(argument) &&
                           (by == ByPhrase::None || by == ByPhrase::Reference);
  const Passing passing = byReference ? Passing::Reference : Passing::Content;
  if (!given.known() || !wanted.known()) {
    return {.passing = given.known() || !isLibrary(method) ? passing : Passing::Content};
  }

  if (wanted.is(Kind::Pointer) && argument.isNull()) return {};
  if (wanted.is(Kind::Object) || given.is(Kind::Object) || wanted.is(Kind::Pointer) ||
      given.is(Kind::Pointer)) {
    if (wanted.kind() != given.kind()) return {Diag::ArgumentClass};
    if (argument.isNull() || wanted.is(Kind::Pointer)) return {.passing = passing};
    const Conformance fits = conformance(model_, given, wanted);
    if (fits == Conformance::No) return {Diag::ArgumentClass};
    // A class with more ancestors is the more specific.
    const auto depth =
        static_cast<int>(wanted.isUniversal() ? 0 : wanted.objectType->lineage.size());
    if (fits == Conformance::AtRunTime) return {{}, passing, kConverted};
    return {
        {}, passing, given.objectType == wanted.objectType ? 0 : std::max(kSameClass - depth, 1)};
  }

  const bool zero = argument.constant.figurative == Figurative::Zero;
  const bool sameClass = given.kind() == wanted.kind() || (zero && wanted.is(Kind::Numeric));
  if (sameRepresentation(given, wanted) || (wanted.anyLength() && sameClass)) {
    return {{}, passing, wanted.anyLength() ? 1 : 0};
  }
  const bool nationalDiffers = given.is(Kind::National) != wanted.is(Kind::National);
  if (!byReference || isLibrary(method)) {
    // Vendors convert as MOVE does, which takes digits in an alphanumeric item.
    const bool asDigits =
        given.is(Kind::NumericEdited) || (argument.is(Form::Data) && isVendorSource(scope_));
    if (wanted.is(Kind::Numeric) && !sameClass && !asDigits) return {Diag::ArgumentClass};
    const bool loses =
        wanted.is(Kind::Numeric)
            ? given.shape.scale > wanted.shape.scale ||
                  given.shape.digits - given.shape.scale > wanted.shape.digits - wanted.shape.scale
            : !wanted.anyLength() && given.shape.size > wanted.shape.size;
    return {{}, Passing::Content, (sameClass ? kSameClass : kConverted) + (loses ? kSameClass : 0)};
  }
  const bool measurable = !given.anyLength() && !wanted.anyLength() &&
                          std::max(given.certainty, wanted.certainty) != Certainty::Unknown;
  if (measurable && given.shape.size != wanted.shape.size) return {Diag::ArgumentSize};
  const bool group = given.is(Kind::Group) || wanted.is(Kind::Group);
  if (nationalDiffers && (!group || wanted.anyLength())) return {Diag::ArgumentClass};
  if (group || (isText(given) && sameClass)) return {{}, passing, kSameClass};
  const auto storedAlike = [](abi::Shape a, const abi::Shape& b) {
    if (a.storage == abi::Storage::Native) a.digits = b.digits;
    return a == b;
  };
  if (storedAlike(given.shape, wanted.shape)) return {{}, passing, kSameClass};
  return {Diag::ArgumentDescription, passing, kConverted};
}

bool Binder::checkCall(const Call& call, const Method& method, const std::vector<Value>& arguments,
                       Invocation& invocation) {
  bool sound = true;
  const auto fail = [&](Diag id, Span where, const auto&... parts) -> Diagnostic& {
    sound &= id == Diag::ArgumentDescription;
    Diagnostic& diagnostic = diagnostics_.report(id, where, parts...);
    if (method.where.start.valid())
      diagnostic.notes = {{method.where.start, "the method is declared here"}};
    return diagnostic;
  };
  if (method.result && !call.wantsResult &&
      (isVendorSource(scope_) || isVendorClass(*method.owner) ||
       sameName(method.name, "Finalize"))) {
    diagnostics_.report(Diag::VendorSyntax, call.where, "leaving a result unused");
  } else if (method.result.has_value() != call.wantsResult) {
    fail(call.wantsResult ? Diag::NoResult : Diag::MissingReturning, call.where, method.name);
  }
  const std::size_t least = requiredCount(method);
  const std::size_t most = method.formals.size();
  if (arguments.size() < least || arguments.size() > most) {
    fail(Diag::ArgumentCount, call.where, method.name,
         (least == most ? "" : fmt::format("{} to ", least)) + counted(most, "argument"),
         arguments.size());
    return false;
  }
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Value& argument = arguments[i];
    const Fit each = fit(call, method, i, argument);
    const Type wanted = activeType(method.formals[i].type, call.receiver);
    sound &= !argument.is(Form::Error);
    if (call.arguments[i].by == ByPhrase::Reference && !canBeReference(argument) &&
        !argument.is(Form::Omitted)) {
      diagnostics_.report(Diag::VendorSyntax, spanOf(argument),
                          "BY REFERENCE for what is not a data item");
    }
    if (each.problem == Diag::NotOptional) {
      fail(Diag::NotOptional, spanOf(argument), i + 1, method.name);
    } else if (each.problem == Diag::ArgumentSize) {
      fail(Diag::ArgumentSize, spanOf(argument), textOf(argument), argument.type.shape.size,
           method.name, wanted.shape.size);
    } else if (each.problem) {
      const bool constant = argument.is(Form::Constant);
      fail(*each.problem, spanOf(argument),
           constant ? textOf(argument) : "'" + textOf(argument) + "'", describe(argument),
           method.name, describe(wanted));
    }
    invocation.arguments.push_back({argument, each.passing});
  }
  invocation.arguments.resize(most, {{.form = Form::Omitted}});
  return sound;
}

Type Binder::activeType(const Type& declared, const Value& receiver) {
  if (declared.is(Kind::NumericEdited))
    return withDecimalPoint(declared, scope_.decimalPointIsComma());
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

Value Binder::bindProperty(Value object, Index name, const Type* wanted) {
  const Token& token = tokens_[name];
  const std::string spelled = model_.nameOf(token);
  const RepositoryEntry* listed = nullptr;
  std::string external = spelled;
  for (const Scope* level = &scope_; level != nullptr && listed == nullptr; level = level->outer) {
    const auto found = level->properties.find(token.text());
    if (found == level->properties.end()) continue;
    listed = found->second;
    if (listed->external != kNone) external = model_.nameOf(level->tokens[listed->external]);
  }

  Value value{.form = Form::Property, .names = {name}};
  const auto accessor = [&](std::string_view prefix) -> std::shared_ptr<Invocation> {
    Invocation invocation{
        .receiver = object, .name = std::string(prefix) + external, .where = token.span()};
    const auto candidates = candidatesFor(object, invocation.name);
    if (candidates.empty() && !isDynamic(object)) return nullptr;
    if (!candidates.empty()) invocation.method = candidates.front();
    return std::make_shared<Invocation>(std::move(invocation));
  };
  const auto getter = accessor(kGetPrefix);
  const auto setter = accessor(kSetPrefix);
  if (getter && getter->method != nullptr) {
    value.type = activeType(getter->method->result->type, object);
  } else if (setter && setter->method != nullptr) {
    value.type = activeType(setter->method->formals.front().type, object);
  } else if (getter) {
    const auto untyped =
        bindUntyped({object, getter->name, token.span(), {}, true, wanted, true}, {});
    if (!untyped) return {};
    value.type = *untyped->result;
    getter->exactResult = untyped->exactResult;
  } else {
    std::vector<std::string> names;
    for (const std::string& method :
         methodNames(*object.type.objectType, object.type.isFactory())) {
      if (method.find('/') != std::string::npos) names.push_back(method.substr(kGetPrefix.size()));
    }
    diagnostics_.report(Diag::UnknownProperty, token.span(), describeReceiver(object), spelled, "")
        .suggestion = closestName(spelled, names);
    return {};
  }
  if (listed == nullptr && !scope_.file.damaged)
    diagnostics_.report(Diag::NotInRepository, token.span(), "property", spelled);
  if (getter) getter->result = value.type;
  value.wholeType = value.type;
  value.invocation = getter;
  value.setter = setter;
  return value;
}

bool Binder::checkAccessor(const Value& property, bool set) {
  if (set ? property.setter : property.invocation) return true;
  const Invocation& other = set ? *property.invocation : *property.setter;
  diagnostics_.report(Diag::UnknownProperty, other.where, describeReceiver(other.receiver),
                      tokens_[property.names.front()].text(),
                      set ? " that can be set" : " that can be read");
  return false;
}

}  // namespace coboo
