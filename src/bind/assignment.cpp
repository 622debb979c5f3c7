#include "bind/assignment.hpp"

#include "bind/conversions.hpp"
#include "bind/ordinary.hpp"
#include "bind/reference_rules.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Pairs = std::vector<std::pair<const DataItem*, const DataItem*>>;

bool canCorrespond(const DataItem& item) {
  return !item.name.empty() && item.redefines == nullptr && item.occurs == 0 &&
         !item.type->isIndex && !item.type->is(Kind::Object) && !item.type->is(Kind::Pointer);
}

void findPairs(const DataItem& from, const DataItem& to, Pairs& pairs) {
  NameMap<std::vector<const DataItem*>> receivers;
  for (const DataItem* receiver : to.children) {
    if (canCorrespond(*receiver)) receivers[receiver->name].push_back(receiver);
  }
  for (const DataItem* sender : from.children) {
    if (!canCorrespond(*sender)) continue;
    for (const DataItem* receiver : receivers[sender->name]) {
      if (sender->children.empty() || receiver->children.empty()) {
        pairs.emplace_back(sender, receiver);
      } else {
        findPairs(*sender, *receiver, pairs);
      }
    }
  }
}

bool namesOneGroup(const Binding& binding, const OperandSyntax& syntax) {
  if (syntax.kind != OperandSyntax::Kind::Name || !syntax.suffixes.empty()) return false;
  std::vector<std::string_view> names;
  names.reserve(syntax.names.size());
  for (const Index name : syntax.names) names.push_back(binding.tokens[name].text());
  const std::vector<const DataItem*> items = binding.scope.lookup(names);
  return items.size() == 1 && !items.front()->children.empty();
}

Value useGroup(Binding& binding, const OperandSyntax& syntax, Access access) {
  Value value = binding.binder.bindDeclared(syntax);
  if (!value.is(Form::Error) && (!value.is(Form::Data) || value.item->children.empty())) {
    binding.unsupported(value.range, "CORRESPONDING on what is not a group data item");
    value = {};
  }
  return use(binding, std::move(value), {.access = access});
}

bound::Corresponding pairUp(Binding& binding, const AssignmentSyntax& syntax, Access access) {
  bound::Corresponding result{useGroup(binding, syntax.sender, Access::Read)};
  for (const OperandSyntax& receiver : syntax.receivers) {
    auto& [group, pairs] = result.receivers.emplace_back();
    group = useGroup(binding, receiver, access);
    if (group.item != nullptr && result.sender.item != nullptr)
      findPairs(*result.sender.item, *group.item, pairs);
  }
  return result;
}

/// Whether the class of a sender may be checked at run time, with no view written.
bool isCheckedAtRunTime(Binding& binding, const Value& sender, const Value& receiver) {
  if (sender.is(Form::Invocation) || sender.is(Form::Property) || sender.is(Form::Function))
    return true;
  if (!sender.is(Form::ExceptionObject)) return false;
  if (receiver.type.is(Kind::Object) && !receiver.type.isUniversal()) {
    binding.diagnostics.report(Diag::MissingView, binding.tokens.span(sender.range),
                               "EXCEPTION-OBJECT", binding.tokens.spelling(receiver.range));
  }
  return true;
}

Value useReceiverOf(Binding& binding, const Value& sender, Value receiver) {
  if (receiver.is(Form::ExceptionObject) && sender.type.is(Kind::Object)) {
    checkSetRules(binding, sender, receiver);
    receiver.use.access = Access::Write;
    return receiver;
  }
  if (receiver.is(Form::Self) || receiver.is(Form::Super)) {
    binding.failed |= !binding.binder.checkReceiver(receiver);
    return receiver;
  }
  const bool nullFits =
      sender.isNull() && (receiver.type.is(Kind::Object) || receiver.type.is(Kind::Pointer));
  if (sender.is(Form::Error) || receiver.is(Form::Error) ||
      (!nullFits && !binding.binder.checkAssignment(
                        sender, receiver, isCheckedAtRunTime(binding, sender, receiver)))) {
    binding.diagnostics.cite({Diag::NonConforming}, binding.tokens.span(receiver.range),
                             ruleOfSet(sender, receiver.type));
    binding.failed = true;
    return receiver;
  }
  checkSetRules(binding, sender, receiver);
  if (sender.type.is(Kind::National) &&
      (receiver.type.is(Kind::Alphanumeric) || receiver.type.is(Kind::AlphanumericEdited))) {
    binding.diagnostics.report(Diag::NationalToAlphanumeric, binding.tokens.span(receiver.range),
                               binding.tokens.spelling(receiver.range));
  }
  checkStore(binding, sender, receiver.type);
  const bool checksClass = needsClassCheck(binding, sender, receiver.type);
  return use(binding, std::move(receiver), {.access = Access::Write, .checksClass = checksClass});
}

/// The type to ask of a method that is not known until run time, such that moving the result on
/// gives each receiver what the method's own result would. Unknown if there is none.
Type typeForAll(const std::vector<Value>& receivers) {
  const auto all = [&](const auto& test) {
    return std::ranges::all_of(receivers, test, &Value::type);
  };
  const Type& first = receivers.front().type;
  if (all([&](const Type& type) { return sameRepresentation(type, first); })) return first;
  if (all([](const Type& type) { return type.is(Kind::Numeric) || type.is(Kind::NumericEdited); }))
    return wideNumberType();
  const Kind text = first.is(Kind::National) ? Kind::National : Kind::Alphanumeric;
  const bool plainText = all([&](const Type& type) {
    const bool alphanumeric = type.is(Kind::Alphanumeric) || type.is(Kind::AlphanumericEdited) ||
                              (type.is(Kind::Group) && type.certainty == Certainty::Exact);
    return (text == Kind::National ? type.is(text) : alphanumeric) && !type.anyLength() &&
           !type.shape.has('J');
  });
  if (!plainText) return {};
  const auto sizeOfItem = [](const Value& each) { return each.type.shape.size; };
  return textType(text, sizeOfItem(*std::ranges::max_element(receivers, {}, sizeOfItem)));
}

bound::Assign bindAssign(Binding& binding, const AssignmentSyntax& syntax) {
  std::vector<Value> receivers;
  receivers.reserve(syntax.receivers.size());
  for (const OperandSyntax& receiver : syntax.receivers)
    receivers.push_back(binding.binder.bindDeclared(receiver));
  const Type common = typeForAll(receivers);
  const Type& wanted = common.known() ? common : receivers.front().type;
  Value sender = binding.binder.bindDeclared(syntax.sender, wanted.known() ? &wanted : nullptr);
  if (!common.known() && wanted.known() && !wanted.is(Kind::Object))
    binding.binder.requireExactResult(sender);
  sender = use(binding, std::move(sender));
  for (Value& receiver : receivers) receiver = useReceiverOf(binding, sender, std::move(receiver));
  return {std::move(sender), std::move(receivers)};
}

/// Visits the elementary items that INITIALIZE stores into.
template <typename Visit>
void forEachCategory(const Type& type, Visit visit) {
  if (!type.is(Kind::Group) || type.group == nullptr) return visit(type);
  for (const DataItem* part : type.group->children) {
    if (part->holdsConverted && part->redefines == nullptr) forEachCategory(*part->type, visit);
  }
}

}  // namespace

bound::Operation bindMove(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.move(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  if (syntax->corresponding) return pairUp(binding, *syntax, Access::Write);
  bound::Assign assign = bindAssign(binding, *syntax);
  if (assign.receivers.front().type.is(Kind::Object)) {
    binding.diagnostics
        .report(Diag::VendorSyntax, binding.tokens.span(statement.head),
                "MOVE of an object reference")
        .rule = "14.9.25.3 rule 1";
  }
  return assign;
}

bound::Operation bindSet(Binding& binding, const Statement& statement) {
  const auto isObject = [&](const OperandSyntax& syntax) {
    const Type universal = referenceType();
    return syntax.kind != OperandSyntax::Kind::AddressOf &&
           binding.needs(syntax.range, kReference) &&
           binding.binder.bind(syntax, &universal).type.is(Kind::Object);
  };
  Grammar& grammar = binding.grammar;
  // A parse that fails is slow, and SET has many other forms.
  const bool mayAssign = binding.tokens.contains(statement.head, {"TO"});
  if (const auto syntax = mayAssign ? grammar.set(statement.operands()) : std::nullopt) {
    if (std::ranges::any_of(syntax->receivers, isObject) || isObject(syntax->sender))
      return bindAssign(binding, *syntax);
  } else if (const MaybeOperand first = grammar.operandAt(statement.operands());
             first && isObject(*first)) {
    grammar.set(statement.operands());
    return binding.syntaxError("a SET of an object reference");
  }
  return bindOrdinarySet(binding, statement);
}

bound::Operation bindInitialize(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.initialize(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  bound::Initialize result{.valueOf = upper(binding.tokens[syntax->valueOf].text()),
                           .withFiller = syntax->withFiller,
                           .toDefault = syntax->toDefault};
  for (const auto& [category, value] : syntax->replacements)
    result.replacements.push_back({upper(binding.tokens[category].text()), use(binding, value)});
  checkReplacedCategories(binding, *syntax);
  const bool partial =
      !result.toDefault && (!result.replacements.empty() || !result.valueOf.empty());
  for (const OperandSyntax& target : syntax->targets) {
    Value value = binding.binder.bindDeclared(target);
    const Type& type = value.type;
    if (value.is(Form::Property) && type.is(Kind::Group) &&
        (type.group == nullptr || type.group->holdsConverted || !result.valueOf.empty())) {
      binding.unsupported(Range::of(statement.head.begin),
                          "INITIALIZE of a group property, with national data or TO VALUE,");
    }
    for (const auto& replacement : result.replacements) {
      if (replacement.category == "OBJECT-REFERENCE")
        checkInitializeRules(binding, replacement.value, value);
      const Kind kind = replacement.category == "NATIONAL" ? Kind::National : Kind::Boolean;
      if (kind == Kind::Boolean && replacement.category != "BOOLEAN") continue;
      forEachCategory(type, [&](const Type& part) {
        if (part.is(kind)) checkStore(binding, replacement.value, part);
      });
    }
    // FILLER items, and the categories that are not named, keep their content.
    const Access access = partial || type.is(Kind::Group) ? Access::Update : Access::Write;
    result.receivers.push_back(use(binding, std::move(value), {.access = access}));
  }
  return result;
}

bool isCorresponding(const Binding& binding, const Statement& statement) {
  return isAny(binding.tokens[statement.head.begin + 1], {"CORR", "CORRESPONDING"});
}

std::optional<bound::Corresponding> bindCorresponding(Binding& binding,
                                                      const Statement& statement) {
  Grammar& grammar = binding.grammar;
  std::optional<AssignmentSyntax> syntax;
  Range rounding;
  if (statement.verb == Verb::Move) {
    syntax = grammar.move(statement.operands());
  } else if (auto sum = grammar.arithmetic(statement.operands());
             sum && sum->updates && sum->receivers.size() == 1) {
    syntax = {grammar.operandOrExpression(sum->group), {sum->receivers.front().operand}};
    rounding = sum->receivers.front().rounding;
  }
  const auto isGroup = [&](const OperandSyntax& each) { return namesOneGroup(binding, each); };
  if (!syntax || !isGroup(syntax->sender) || !std::ranges::all_of(syntax->receivers, isGroup))
    return std::nullopt;
  if (statement.verb == Verb::Move) return pairUp(binding, *syntax, Access::Write);
  bound::Corresponding result = pairUp(binding, *syntax, Access::Update);
  result.rounding = rounding;
  std::erase_if(result.receivers.front().pairs, [](const auto& pair) {
    return !pair.first->type->is(Kind::Numeric) || !pair.second->type->is(Kind::Numeric);
  });
  return result;
}

}  // namespace coboo
