#include "bind/ordinary.hpp"

#include <array>

#include "bind/uses.hpp"
#include "sema/national_parts.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

void refuseUntranslatable(Binding& binding, const Statement& statement) {
  if (binding.tokens.contains(statement.head, {"B-AND", "B-OR", "B-XOR", "B-NOT"}))
    binding.unsupported(statement.head, "a boolean expression");
  if (isAny(binding.tokens[statement.head.begin], {"XML", "JSON", "TRANSFORM"}) &&
      binding.needs(statement.head, kConverted)) {
    binding.unsupported(statement.head,
                        fmt::format("{} on national or boolean data", binding.verbOf(statement)));
  }
}

}  // namespace

void refuseReference(Binding& binding, const Statement& statement, const Value& value) {
  if (!value.type.is(Kind::Object) || value.isNull() || value.is(Form::Factory)) return;
  binding.fail(Diag::Misplaced, value.range, "an object reference",
               "in " + binding.verbOf(statement));
}

std::vector<const DataItem*> relocatedBy(const Statement& statement,
                                         std::span<const Value> operands) {
  const bool takesRecords = statement.verb == Verb::Allocate || statement.verb == Verb::Free;
  std::vector<const DataItem*> records;
  for (const Value& operand : operands) {
    const bool isAddress = operand.is(Form::AddressOf) && operand.use.access != Access::Read;
    if (!isAddress && !takesRecords) continue;
    const DataItem* item = (isAddress ? operand.operands.front() : operand).item;
    if (item != nullptr && item->isRecord()) records.push_back(item);
  }
  return records;
}

bound::Ordinary bindOrdinary(Binding& binding, const Statement& statement,
                             std::span<const Receivers> receivers) {
  refuseUntranslatable(binding, statement);
  const bool mayBeSkipped = statement.verb == Verb::Unstring || !statement.branches.empty() ||
                            binding.tokens.contains(statement.head, {"ARGUMENT-VALUE"});
  Text head = bindText(binding, statement.operands(), [&](const Value& value) {
    if (statement.verb != Verb::Display && statement.verb != Verb::Other)
      refuseReference(binding, statement, value);
    const auto place = std::ranges::find_if(receivers, [&](const Receivers& each) {
      return each.range.begin <= value.range.begin && value.range.begin < each.range.end;
    });
    if (place == receivers.end()) return Use{};
    if (value.type.is(Kind::National) && statement.verb != Verb::Accept)
      binding.unsupported(value.range, "a national receiver in this statement");
    return Use{.access = place->access, .mayStayUnchanged = mayBeSkipped};
  });
  head.range = statement.head;
  std::vector<const DataItem*> relocated = relocatedBy(statement, head.operands);
  return {std::move(head), std::move(relocated)};
}

bound::Operation bindDisplay(Binding& binding, const Statement& statement) {
  bound::Ordinary display = bindOrdinary(binding, statement);
  for (const Value& value : display.head.operands) {
    if (value.is(Form::Data) && value.type.is(Kind::Group) && !nationalPartsOf(*value.item)) {
      binding.unsupported(value.range,
                          "DISPLAY of a group that mixes national data with binary data or large "
                          "or variable tables");
    }
  }
  return display;
}

bound::Operation bindWithFirstReceiver(Binding& binding, const Statement& statement,
                                       Access access) {
  const auto receiver = binding.grammar.firstReceiver(statement.operands());
  if (!receiver) return binding.syntaxError(statement);
  return bindOrdinary(binding, statement, std::array{Receivers{*receiver, access}});
}

bound::Operation bindOrdinarySet(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.setReceivers(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  return bindOrdinary(
      binding, statement,
      std::array{Receivers{syntax->receivers, syntax->steps ? Access::Update : Access::Write}});
}

std::optional<bound::Operation> bindGo(Binding& binding, const Statement& statement) {
  const auto selector = binding.grammar.goSelector(statement.operands());
  if (!selector) return binding.syntaxError(statement);
  if (selector->empty()) return std::nullopt;
  // Procedure-names are not operands, though one may be spelled as a class is.
  Text head = bindText(binding, *selector, [&](const Value& value) {
    refuseReference(binding, statement, value);
    return Use{};
  });
  head.range = statement.head;
  return bound::Ordinary{std::move(head)};
}

bound::Operation bindGenerate(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.generate(statement.head.skip(2));
  if (!syntax) return binding.syntaxError(statement);
  const std::array receivers = {Receivers{syntax->receiver, Access::Update},
                                Receivers{syntax->count, Access::Update}};
  bound::Generate generate{bindOrdinary(binding, statement, receivers).head};
  for (const Value& operand : generate.head.operands) {
    if (operand.range.begin == syntax->source.begin && operand.is(Form::Data))
      generate.source = operand.item->record;
  }
  const DataItem* source = generate.source;
  if (source == nullptr || !binding.element.isMethod()) return generate;
  if (source->type->anyLength()) {
    binding.diagnostics.report(Diag::Unsupported, source->scope->tokens.span(source->entry->range),
                               "XML GENERATE or JSON GENERATE from an ANY LENGTH item");
  }
  std::vector<const DataItem*>& sources = binding.element.procedure.generatedFrom;
  if (std::ranges::count(sources, source) == 0) sources.push_back(source);
  return generate;
}

}  // namespace coboo
