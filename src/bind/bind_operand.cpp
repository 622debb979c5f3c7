#include "bind/binder.hpp"
#include "bind/operand_rules.hpp"
#include "sema/intrinsics.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

Value valueOf(Form form, const Type& type) {
  return {.form = form, .type = type, .wholeType = type};
}

Type typeOfNumber(std::string_view text) {
  constexpr int kMaxDigits = 38;
  const auto digitsIn = [](std::string_view part) {
    return static_cast<int>(
        std::ranges::count_if(part, [](char c) { return c >= '0' && c <= '9'; }));
  };
  if (text.find_first_of("eE") != std::string_view::npos || digitsIn(text) > kMaxDigits) {
    return wideNumberType();
  }
  const std::size_t point = std::min(text.find_first_of(".,"), text.size());
  return numberType(digitsIn(text), digitsIn(text.substr(point)));
}

bool isSymbolicConstant(const Scope& scope, std::string_view name) {
  return std::ranges::any_of(scope.chain(), [&](const Scope* level) {
    return listsWord(level->tokens, level->unit.environment.specialNames.symbolicNames, name);
  });
}

}  // namespace

std::string describe(const Value& value) {
  if (!value.is(Form::Constant))
    return value.is(Form::Expression) ? "an arithmetic expression" : describe(value.type);
  if (value.constant.figurative) return "a figurative constant";
  if (value.type.is(Kind::Numeric)) return "a numeric literal";
  if (value.type.is(Kind::National)) return "a national literal";
  return value.type.is(Kind::Boolean) ? "a boolean literal" : "an alphanumeric literal";
}

Binder::Binder(Model& model, const Scope& scope)
    : model_(model),
      scope_(scope),
      tokens_(scope.tokens),
      grammar_(scope.tokens),
      diagnostics_(model.diagnostics) {}

Value Binder::bind(const OperandSyntax& syntax, const Type* wanted) {
  std::span<const Suffix> suffixes = syntax.suffixes;
  if (suffixes.size() + syntax.names.size() > kMaxNesting + 1) {
    diagnostics_.report(Diag::NestingLimit, tokens_.span(syntax.range), "invocations", kMaxNesting);
    return {.range = syntax.range};
  }
  const Type universal = referenceType();
  Value base = bindBase(
      syntax, suffixes,
      syntax.kind == OperandSyntax::Kind::Function && !suffixes.empty() ? &universal : wanted);
  const std::size_t used = syntax.suffixes.size() - suffixes.size();
  base.range = syntax.range.upTo(used == 0 ? syntax.baseEnd : syntax.suffixes[used - 1].end);
  return applySuffixes(std::move(base), suffixes, wanted);
}

Value Binder::bindDeclared(const OperandSyntax& syntax, const Type* wanted) {
  Value value = bind(syntax, wanted);
  return requireDeclared(value, false) ? std::move(value) : Value{.range = syntax.range};
}

Value Binder::bindObject(const OperandSyntax& syntax) {
  const Type universal = referenceType();
  Value value = bind(syntax, &universal);
  return requireObject(value) ? std::move(value) : Value{.range = syntax.range};
}

Value Binder::bindBase(const OperandSyntax& syntax, std::span<const Suffix>& suffixes,
                       const Type* wanted) {
  using Syntax = OperandSyntax::Kind;
  switch (syntax.kind) {
    case Syntax::Name:
      return bindName(syntax, syntax.names, syntax.groups, suffixes, wanted);
    case Syntax::Literal:
      return bindConstant(syntax.range.upTo(syntax.baseEnd));
    case Syntax::Function:
      return bindFunction(syntax.names.front(), syntax.groups, wanted);
    case Syntax::Expression:
      return valueOf(Form::Expression, wideNumberType());
    default: {
      Value value = syntax.kind == Syntax::AddressOf ? valueOf(Form::AddressOf, pointerType())
                                                     : valueOf(Form::LengthOf, numberType(9, 0));
      value.operands.push_back(bind(syntax.measured.front()));
      return value;
    }
  }
}

Value Binder::bindConstant(Range range) {
  auto constant = constantOf(model_, scope_, range);
  if (!constant) return valueOf(Form::Expression, wideNumberType());
  Type type = textType(constant->kind, static_cast<std::int32_t>(constant->bytes.size()));
  if (constant->kind == Kind::Numeric) type = typeOfNumber(constant->bytes);
  if (constant->kind == Kind::Object) type = referenceType();
  Value value = valueOf(Form::Constant, type);
  value.constant = std::move(*constant);
  return value;
}

Value Binder::bindName(const OperandSyntax& syntax, std::span<const Index> names,
                       std::span<const Range> groups, std::span<const Suffix>& suffixes,
                       const Type* wanted) {
  std::vector<std::string_view> spellings;
  for (const Index name : names) spellings.push_back(tokens_[name].text());
  if (const auto items = scope_.lookup(spellings); !items.empty()) {
    return bindData(items, names, groups);
  }
  Value opaque{.form = Form::Opaque, .names = {names.begin(), names.end()}};
  for (const Range group : groups) opaque.subscripts.push_back({group});
  if (isAny(tokens_[names.front()], {"LINAGE-COUNTER", "LINE-COUNTER", "PAGE-COUNTER"}) &&
      !scope_.listsProperty(spellings.front())) {
    opaque.type = opaque.wholeType = numberType(9, 0);
    return opaque;
  }
  if (names.size() == 1) {
    if (auto predefined = bindPredefined(names.front())) return std::move(*predefined);
    const bool called = (!groups.empty() && findIntrinsic(spellings.front())) ||
                        scope_.isFunctionName(spellings.front());
    if (called) return bindFunction(names.front(), groups, wanted);
    return groups.empty() && isSymbolicConstant(scope_, spellings.front())
               ? valueOf(Form::Opaque, {})
               : opaque;
  }
  if (names.size() == 2 && tokens_[names[1]].is("SUPER") &&
      isClassName(scope_, spellings.front())) {
    return bindSuper(names[1], names[0]);
  }

  // A property. Subscripts and views belong to the object, and a reference modifier to the value.
  const bool modified = !groups.empty() && isModifier(groups.back());
  const Type universal = referenceType();
  Value object = bindName(syntax, names.subspan(1),
                          groups.first(groups.size() - (modified ? 1 : 0)), suffixes, &universal);
  object.range = {names[1], syntax.baseEnd};
  if (object.is(Form::Error)) return object;
  if (!object.type.is(Kind::Object)) {
    const bool meantAsProperty =
        scope_.listsProperty(spellings.front()) && scope_.find(spellings.front()) == nullptr;
    if (!meantAsProperty || requireObject(object)) return opaque;
    diagnostics_.cite({Diag::NotAnObject}, spanOf(object), "8.4.3.9.3 rule 2");
    return {};
  }
  const auto lacksProperty = [&] {
    const auto getters =
        candidatesFor(object, std::string(kGetPrefix) + model_.nameOf(tokens_[names.front()]));
    return !isDynamic(object) &&
           (getters.empty() || !getters.front()->result->type.is(Kind::Object));
  };
  // The standard reads `p OF x::"m"` as invoking p; unless p is an object, the result of m is
  // meant.
  while (!suffixes.empty() && !object.is(Form::Error) &&
         (suffixes.front().method == kNone || lacksProperty())) {
    object = applySuffixes(std::move(object), suffixes.first(1), &universal);
    suffixes = suffixes.subspan(1);
    if (!requireObject(object)) return {};
  }
  Value property =
      bindProperty(std::move(object), names.front(), suffixes.empty() ? wanted : &universal);
  applyModifier(property, groups);
  return property;
}

Value Binder::bindData(const std::vector<const DataItem*>& items, std::span<const Index> names,
                       std::span<const Range> groups) {
  const DataItem& item = *items.front();
  if (items.size() > 1) {
    diagnostics_.report(Diag::AmbiguousName, tokens_[names.front()].span(), item.name);
  }
  if (item.role == DataItem::Role::Constant) {
    Value value = bindConstant(Range::of(names.front()));
    value.item = value.is(Form::Constant) ? &item : nullptr;
    return value.item != nullptr ? value : valueOf(Form::Opaque, {});
  }
  Value value = valueOf(Form::Data, *item.type);
  value.item = &item;
  value.names.assign(names.begin(), names.end());
  for (const Range group : groups) {
    if (!isModifier(group)) value.subscripts.push_back({group});
  }
  applyModifier(value, groups);
  return value;
}

bool Binder::isModifier(Range group) const { return tokens_.contains(group, {":"}); }

void Binder::applyModifier(Value& value, std::span<const Range> groups) {
  if (groups.empty() || !isModifier(groups.back()) || value.is(Form::Error)) return;
  const Range group = groups.back();
  if (value.type.is(Kind::Object)) {
    diagnostics_.report(Diag::Misplaced, tokens_.span(group), "a reference modifier",
                        "after an object reference");
  }
  const Index colon = tokens_.find(group, {":"});
  value.modifier = {{group.upTo(colon)}, {group.from(colon + 1)}};
  const Type& whole = value.wholeType;
  auto length = evaluateInteger(scope_, value.modifier->length.range);
  if (value.modifier->length.range.empty() && whole.known() && !whole.anyLength() &&
      whole.certainty == Certainty::Exact && (value.item == nullptr || !value.item->variable)) {
    const auto start = evaluateInteger(scope_, value.modifier->start.range);
    if (start) length = whole.shape.size / whole.unit() - *start + 1;
  }
  constexpr std::int64_t kLongest = 1 << 28;
  const bool keepsClass = whole.is(Kind::National) || whole.is(Kind::Boolean);
  const bool fixed = length && *length > 0 && *length < kLongest;
  value.type =
      textType(keepsClass ? whole.kind() : Kind::Alphanumeric,
               fixed ? static_cast<std::int32_t>(*length) * whole.unit() : abi::Shape::kAnyLength);
}

std::optional<Value> Binder::bindPredefined(Index name) {
  const Token& word = tokens_[name];
  if (word.is("EXCEPTION-OBJECT")) return valueOf(Form::ExceptionObject, referenceType());
  if (isAny(word, {"RETURN-CODE", "SORT-RETURN", "TALLY", "NUMBER-OF-CALL-PARAMETERS"}))
    return valueOf(Form::Opaque, numberType(9, 0));
  if (word.is("SUPER")) return bindSuper(name, kNone);
  if (isAny(word, {"SELF", "SELFCLASS"})) {
    if (scope_.owner == nullptr) {
      diagnostics_.report(Diag::Misplaced, word.span(), word.text(), "outside a method").rule =
          "8.4.3.8.3 rule 1";
      return Value{};
    }
    Value self =
        valueOf(Form::Self, referenceType(scope_.owner, {scope_.inFactory(), false, true}));
    self.range = Range::of(name);
    if (word.is("SELF")) return self;
    diagnostics_.report(Diag::VendorSyntax, word.span(), "SELFCLASS");
    if (scope_.inFactory()) return self;
    Value factory;
    factory.invocation = bindCall({std::move(self), "FactoryObject", word.span(), {}, true});
    if (!factory.invocation) return factory;
    factory.form = Form::Invocation;
    factory.type = factory.wholeType = *factory.invocation->result;
    return factory;
  }
  if (!isClassName(scope_, word.text())) return std::nullopt;
  const ObjectType& type = model_.typeNamed(scope_, name);
  if (type.isInterface) {
    diagnostics_.report(Diag::WrongKind, word.span(), type.name, "an interface", "a class");
    return Value{};
  }
  return valueOf(Form::Factory, referenceType(&type, {.factory = true, .only = true}));
}

Value Binder::bindSuper(Index word, Index parent) {
  const ObjectType* owner = scope_.owner;
  if (owner == nullptr || owner->parents.empty()) {
    diagnostics_
        .report(Diag::Misplaced, tokens_[word].span(), "SUPER",
                "outside a method of a class that inherits")
        .rule = owner == nullptr ? "8.4.3.8.3 rule 1" : "14.9.23.3 rule 4";
    return {};
  }
  Value value = valueOf(Form::Super, referenceType(owner, {scope_.inFactory(), false, true}));
  value.superClasses = owner->parents;
  checkSuperRules(model_, scope_, {parent != kNone ? parent : word, word + 1});
  if (parent == kNone) return value;
  const ObjectType& named = model_.typeNamed(scope_, parent);
  if (&named == owner || !owner->inherits(named)) {
    if (!named.isUnknown()) {
      diagnostics_.report(Diag::WrongKind, tokens_[parent].span(), named.name,
                          fmt::format("not inherited by '{}'", owner->name), "a class that is");
    }
    return {};
  }
  value.superClasses = {&named};
  return value;
}

Value Binder::bindFunction(Index name, std::span<const Range> groups, const Type* wanted) {
  Value value{.form = Form::Function, .names = {name}};
  if (!groups.empty() && !isModifier(groups.front())) {
    const auto arguments = grammar_.arguments(groups.front());
    if (!arguments) {
      grammar_.report(diagnostics_, "the arguments of a function");
      return {};
    }
    for (const ArgumentSyntax& argument : *arguments) {
      value.operands.push_back(argument.value
                                   ? bind(*argument.value)
                                   : Value{.form = Form::Omitted, .range = argument.range});
    }
  }
  if (const auto result = findIntrinsic(tokens_[name].text())) {
    const auto anyIs = [&](Kind kind) {
      return std::ranges::any_of(value.operands, [&](const Value& v) { return v.type.is(kind); });
    };
    const bool follows = *result == IntrinsicResult::AsArgument;
    const bool extreme = isAny(tokens_[name], {"MAX", "MIN"});
    if (*result == IntrinsicResult::Numeric || (extreme && anyIs(Kind::Numeric))) {
      value.type = wideNumberType();
    } else {
      const bool national =
          *result == IntrinsicResult::National || (follows && anyIs(Kind::National));
      value.type = textType(national && !model_.hostNational ? Kind::National : Kind::Alphanumeric,
                            abi::Shape::kAnyLength);
    }
  } else if (const Type* declared = model_.functionResult(scope_.file, tokens_[name].text())) {
    value.type = *declared;
  } else if (wanted != nullptr && wanted->is(Kind::Object)) {
    // Only the compiler knows a user's function, so the class of its result is checked when it
    // runs.
    value.type = referenceType();
  }
  value.wholeType = value.type;
  applyModifier(value, groups);
  return value;
}

Value Binder::applySuffixes(Value base, std::span<const Suffix> suffixes, const Type* wanted) {
  const Type universal = referenceType();
  for (const Suffix& suffix : suffixes) {
    const Range range = base.range.upTo(suffix.end);
    if (!requireObject(base)) {
      diagnostics_.cite({Diag::NotAnObject}, spanOf(base),
                        suffix.method == kNone ? "8.4.3.5.3 rule 1" : "8.4.3.4.3 rule 2");
      base = {};
    } else if (suffix.method == kNone) {
      base = applyView(std::move(base), suffix);
    } else {
      base = applyInvocation(std::move(base), suffix,
                             &suffix == &suffixes.back() ? wanted : &universal);
    }
    base.range = range;
  }
  return base;
}

Value Binder::applyView(Value base, const Suffix& suffix) {
  checkViewRules(model_, scope_, base, {base.range.end, suffix.end});
  Value view =
      valueOf(Form::View, model_.referenceTo(scope_, suffix.view, tokens_[suffix.end - 1].span()));
  view.operands.push_back(std::move(base));
  return view;
}

Value Binder::applyInvocation(Value base, const Suffix& suffix, const Type* wanted) {
  const Token& token = tokens_[suffix.method];
  const auto name = constantOf(model_, scope_, Range::of(suffix.method));
  if (!name || (token.kind != TokenKind::Literal && name->kind != Kind::Alphanumeric)) {
    diagnostics_.report(Diag::Syntax, token.span(), fmt::format("'{}'", token.text()),
                        "an inline invocation, whose method is named by a literal");
    return {};
  }
  std::optional<std::vector<ArgumentSyntax>> arguments = std::vector<ArgumentSyntax>();
  if (!suffix.groups.empty() && !isModifier(suffix.groups.front())) {
    arguments = grammar_.arguments(suffix.groups.front());
  }
  if (!arguments) {
    grammar_.report(diagnostics_, "the arguments of an inline invocation");
    return {};
  }
  const bool modified = !suffix.groups.empty() && isModifier(suffix.groups.back());
  const std::string method =
      token.kind == TokenKind::Literal
          ? model_.nameOf(token)
          : model_.sources.encoding(token.location.buffer).toUtf8(name->bytes);
  auto invocation = bindCall(
      {std::move(base), method, token.span(), *arguments, true, modified ? nullptr : wanted, true});
  if (!invocation) return {};
  checkInlineRules(model_, *invocation);
  Value value = valueOf(Form::Invocation, *invocation->result);
  value.invocation = std::move(invocation);
  applyModifier(value, suffix.groups);
  return value;
}

}  // namespace coboo
