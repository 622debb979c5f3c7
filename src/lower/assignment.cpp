#include "lower/assignment.hpp"

#include "lower/conversion.hpp"
#include "lower/invocation.hpp"
#include "lower/ordinary.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using PairVisitor = std::function<void(const Operand&, const Operand&)>;

bool isCorresponding(const Context& context, const Statement& statement) {
  return isAny(context.tokens[statement.head.begin + 1], {"CORR", "CORRESPONDING"});
}

bool canCorrespond(const DataItem& item) {
  return !item.name.empty() && item.redefines == nullptr && item.occurs == 0 &&
         !item.type->isIndex && !item.type->is(Kind::Object) && !item.type->is(Kind::Pointer);
}

void forEachPair(Context& context, const Operand& from, const Operand& to,
                 const PairVisitor& visit) {
  if (from.item == nullptr || to.item == nullptr) return;
  const auto partOf = [&](const Operand& group, const DataItem& item) {
    Operand part = evaluateData(context, item);
    part.subscripts = group.subscripts;
    return part;
  };
  for (const DataItem* sender : from.item->children) {
    for (const DataItem* receiver : to.item->children) {
      if (!canCorrespond(*sender) || !canCorrespond(*receiver) ||
          !sameName(sender->name, receiver->name))
        continue;
      if (sender->children.empty() || receiver->children.empty()) {
        visit(partOf(from, *sender), partOf(to, *receiver));
      } else {
        forEachPair(context, partOf(from, *sender), partOf(to, *receiver), visit);
      }
    }
  }
}

bool hasRenamedPart(const Context& context, const DataItem& group) {
  return std::ranges::any_of(group.children, [&](const DataItem* part) {
    return context.names.isRenamed(*part) || hasRenamedPart(context, *part);
  });
}

bool isGroupItem(Context& context, const Value& value) {
  if (value.is(Form::Data) && !value.item->children.empty()) return true;
  if (!value.is(Form::Error))
    context.unsupported(value.range, "CORRESPONDING on what is not a group data item");
  return false;
}

/// Whether the class of a sender may be checked at run time, with no view written.
bool isCheckedAtRunTime(Context& context, const Value& sender, const Value& receiver) {
  if (sender.is(Form::Invocation) || sender.is(Form::Property) || sender.is(Form::Function))
    return true;
  if (!sender.is(Form::ExceptionObject)) return false;
  if (receiver.type.is(Kind::Object) && !receiver.type.isUniversal()) {
    context.model.diagnostics.report(Diag::MissingView, context.tokens.span(sender.range),
                                     "EXCEPTION-OBJECT", context.tokens.spelling(receiver.range));
  }
  return true;
}

void store(Context& context, const Value& sender, const Operand& value, const Value& receiver) {
  Code& code = context.code;
  if (sender.is(Form::Error) || receiver.is(Form::Error)) return;
  if (receiver.is(Form::ExceptionObject) && sender.type.is(Kind::Object)) {
    context.storage.useFrame();
    code.emit("SET @self TO {}", value.text());
    return code.call("set_exception_object", code.text("@frame"));
  }
  const bool nullFits =
      sender.isNull() && (receiver.type.is(Kind::Object) || receiver.type.is(Kind::Pointer));
  if (!nullFits && !context.binder.checkAssignment(sender, receiver,
                                                   isCheckedAtRunTime(context, sender, receiver))) {
    return;
  }
  if (sender.type.is(Kind::National) &&
      (receiver.type.is(Kind::Alphanumeric) || receiver.type.is(Kind::AlphanumericEdited))) {
    context.model.diagnostics.report(Diag::NationalToAlphanumeric,
                                     context.tokens.span(receiver.range),
                                     context.tokens.spelling(receiver.range));
  }
  Completions completions;
  const Operand checked =
      receiver.type.is(Kind::Object) ? narrowed(context, value, receiver.type) : value;
  move(context, checked, evaluateReceiver(context, receiver, false, completions));
  complete(completions);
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

void assign(Context& context, const AssignmentSyntax& syntax, const std::vector<Value>& receivers) {
  const Type common = typeForAll(receivers);
  const Type& wanted = common.known() ? common : receivers.front().type;
  Value sender = context.binder.bindDeclared(syntax.sender, wanted.known() ? &wanted : nullptr);
  if (!common.known() && wanted.known() && !wanted.is(Kind::Object))
    context.binder.requireExactResult(sender);
  Operand value = evaluate(context, sender);
  // The sender is identified once, whatever storing into the first receivers changes.
  if (receivers.size() > 1 && !value.constant && value.type.known() &&
      (!value.isItem() || value.text() != value.name)) {
    value = copyOf(context, value);
  }
  for (const Value& receiver : receivers) store(context, sender, value, receiver);
}

std::vector<Value> bindReceivers(Context& context, const AssignmentSyntax& syntax) {
  std::vector<Value> receivers;
  for (const OperandSyntax& receiver : syntax.receivers)
    receivers.push_back(context.binder.bindDeclared(receiver));
  return receivers;
}

}  // namespace

bool isRenamedCorresponding(const Context& context, const Statement& statement) {
  if (!context.names.anyRenamed() || !isCorresponding(context, statement)) return false;
  for (Index at = statement.head.begin; at < statement.head.end; ++at) {
    const DataItem* item = context.scope.find(context.tokens[at].text());
    if (item != nullptr && hasRenamedPart(context, *item)) return true;
  }
  return false;
}

bool isRewrittenMove(const Context& context, const Statement& statement, Needs needs) {
  return (needs & (kRewriting | kReference)) != 0 || isRenamedCorresponding(context, statement) ||
         ((needs & kConverted) != 0 && isCorresponding(context, statement));
}

void lowerMove(Context& context, const Statement& statement) {
  const auto syntax = context.grammar.move(statement.operands());
  if (!syntax) return context.grammar.report(context.model.diagnostics, "the MOVE statement");
  const std::vector<Value> receivers = bindReceivers(context, *syntax);
  if (!syntax->corresponding) {
    if (receivers.front().type.is(Kind::Object)) {
      context.model.diagnostics.report(Diag::VendorSyntax, context.tokens.span(statement.head),
                                       "MOVE of an object reference");
    }
    return assign(context, *syntax, receivers);
  }
  const Value sender = context.binder.bindDeclared(syntax->sender);
  if (!isGroupItem(context, sender)) return;
  const Operand from = evaluate(context, sender);
  context.code.emit("CONTINUE");
  for (const Value& receiver : receivers) {
    if (!isGroupItem(context, receiver)) continue;
    forEachPair(context, from, evaluate(context, receiver),
                [&](const Operand& a, const Operand& b) { move(context, a, b); });
  }
}

void lowerSet(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  const auto mentionsObject = [&](const OperandSyntax& syntax) {
    const Type universal = referenceType();
    return syntax.kind != OperandSyntax::Kind::AddressOf &&
           (needsOf(context, syntax.range) & kReference) != 0 &&
           context.binder.bind(syntax, &universal).type.is(Kind::Object);
  };
  const auto syntax = tokens.contains(statement.head, {"TO"})
                          ? context.grammar.set(statement.operands())
                          : std::nullopt;
  if (syntax &&
      (std::ranges::any_of(syntax->receivers, mentionsObject) || mentionsObject(syntax->sender))) {
    return assign(context, *syntax, bindReceivers(context, *syntax));
  }
  if (const MaybeOperand first =
          syntax ? std::nullopt : context.grammar.operandAt(statement.operands());
      first && mentionsObject(*first)) {
    context.grammar.set(statement.operands());
    return context.grammar.report(context.model.diagnostics, "a SET of an object reference");
  }
  lowerOrdinary(context, statement);
}

void lowerCorrespondingArithmetic(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  const Range operands = statement.head.skip(2);
  const Index middle = tokens.find(operands, {"TO", "FROM"});
  const Index rounded = tokens.find(operands, {"ROUNDED"});
  if (middle >= rounded) return lowerOrdinary(context, statement);
  const Operand from =
      evaluate(context, context.grammar.operandOrExpression(operands.upTo(middle)));
  const Operand to = evaluate(context, context.grammar.operandOrExpression({middle + 1, rounded}));
  const std::string verb = upper(tokens[statement.head.begin].text());
  const std::string failed = context.storage.integer();
  const std::string phrase =
      statement.branches.empty() ? "" : fmt::format(" ON SIZE ERROR SET {} TO 1", failed);
  context.code.emit("SET {} TO 0", failed);
  forEachPair(context, from, to, [&](const Operand& a, const Operand& b) {
    if (!a.type.is(Kind::Numeric) || !b.type.is(Kind::Numeric)) return;
    context.code.emit("{0} {1} {2} {3} {4}{5} END-{0}", verb, a.text(), tokens[middle].text(),
                      b.text(), tokens.spelling(operands.from(rounded)), phrase);
  });
  writePhrases(context, statement, failed);
}

}  // namespace coboo
