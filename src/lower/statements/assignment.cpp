#include "lower/statements/assignment.hpp"

#include "lower/operands/conversion.hpp"
#include "lower/operands/initialize.hpp"

namespace coboo {
namespace {

void store(Context& context, const Operand& value, const Value& receiver) {
  Code& code = context.code;
  if (receiver.is(Value::Form::ExceptionObject)) {
    context.storage.useFrame();
    code.emit("SET @reference TO {}", value.text());
    return code.call("set_exception_object", code.text("@frame"));
  }
  Completions completions;
  const Operand checked = receiver.type.is(Kind::Object)
                              ? narrowed(context, value, receiver.type, receiver.use.checksClass)
                              : value;
  move(context, checked, evaluateReceiver(context, receiver, completions, true));
  complete(completions);
}

bool hasRenamedPart(const Context& context, const DataItem& group) {
  return std::ranges::any_of(group.children, [&](const DataItem* part) {
    return context.names.isRenamed(*part) || hasRenamedPart(context, *part);
  });
}

Operand partOf(Context& context, const Operand& group, const DataItem& item) {
  Operand part = evaluateData(context, item);
  part.subscripts = group.subscripts;
  return part;
}

/// ADD or SUBTRACT. A size error in one pair does not keep the others from being stored.
void writeSums(Context& context, const Branches& branches, const bound::Corresponding& statement,
               const Operand& from) {
  const auto& [group, pairs] = statement.receivers.front();
  const Operand to = evaluate(context, group);
  const std::string failed = context.storage.integer();
  const std::string phrase =
      branches.empty() ? "" : fmt::format(" ON SIZE ERROR SET {} TO 1", failed);
  context.code.emit("SET {} TO 0", failed);
  const bool adds = branches.statement().verb == Verb::Add;
  for (const auto& [sender, receiver] : pairs) {
    const Operand amount = partOf(context, from, *sender);
    context.code.emit("{0} {1} {2} {3} {4}{5} END-{0}", adds ? "ADD" : "SUBTRACT", amount.text(),
                      adds ? "TO" : "FROM", partOf(context, to, *receiver).text(),
                      context.tokens.spelling(statement.rounding), phrase);
  }
  branches.writePhrases(failed);
}

}  // namespace

void lower(Context& context, const Branches& /*branches*/, const bound::Assign& assign) {
  Operand value = evaluate(context, assign.sender);
  // The sender is identified once, whatever storing into the first receivers changes.
  if (assign.receivers.size() > 1 && !value.constant && value.type.known() &&
      (!value.isItem() || value.text() != value.name)) {
    value = copyOf(context, value);
  }
  for (const Value& receiver : assign.receivers) store(context, value, receiver);
}

void lower(Context& context, const Branches& /*branches*/, const bound::Initialize& statement) {
  InitializePhrases phrases{statement.withFiller, statement.valueOf, {}, statement.toDefault};
  for (const auto& [category, value] : statement.replacements)
    phrases.replacements.push_back({category, evaluate(context, value)});
  const bool mayStoreNothing =
      !statement.toDefault && (!statement.replacements.empty() || !statement.valueOf.empty());
  if (mayStoreNothing) context.code.emit("CONTINUE");
  const auto write = initializerFor(context, std::move(phrases));
  for (const Value& receiver : statement.receivers) {
    Completions completions;
    write(evaluateReceiver(context, receiver, completions));
    complete(completions);
  }
}

void lower(Context& context, const Branches& branches, const bound::Corresponding& statement) {
  const Operand from = evaluate(context, statement.sender);
  if (branches.statement().verb != Verb::Move) return writeSums(context, branches, statement, from);
  // There may be no pair at all.
  context.code.emit("CONTINUE");
  for (const auto& [group, pairs] : statement.receivers) {
    const Operand to = evaluate(context, group);
    for (const auto& [sender, receiver] : pairs) {
      const Operand value = partOf(context, from, *sender);
      move(context, value, partOf(context, to, *receiver));
    }
  }
}

bool hasRenamedParts(const Context& context, const bound::Corresponding& statement) {
  return context.names.anyRenamed() &&
         (hasRenamedPart(context, *statement.sender.item) ||
          std::ranges::any_of(statement.receivers, [&](const auto& receiver) {
            return hasRenamedPart(context, *receiver.group.item);
          }));
}

}  // namespace coboo
