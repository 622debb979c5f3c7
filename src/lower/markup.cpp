#include "lower/markup.hpp"

#include <unordered_set>

#include "lower/entries.hpp"

namespace coboo {
namespace {

/// The names that the copy of a record is written with.
Names namesOfCopy(const Context& context, const DataItem& record) {
  Names names = context.names;
  forEachPart(record, [&](const DataItem& part) {
    if (!part.name.empty()) names.rename(part, std::string(part.name));
  });
  if (record.name.empty()) names.rename(record, context.names.of(record) + "-c");
  return names;
}

}  // namespace

bool generatesMarkup(Tokens tokens, Index at) {
  return isAny(tokens[at], {"XML", "JSON"}) && tokens[at + 1].is("GENERATE");
}

std::vector<const DataItem*> markupSourcesIn(const Scope& scope) {
  const Tokens tokens = scope.tokens;
  const Range body = scope.unit.body;
  std::vector<const DataItem*> records;
  for (Index at = body.begin; at < body.end; ++at) {
    if (!generatesMarkup(tokens, at)) continue;
    Range name = Range::of(tokens.find(body.from(at), {"FROM"}) + 1);
    while (isAny(tokens[name.end], {"OF", "IN"})) name.end += 2;
    const DataItem* item = scope.find(name);
    if (item != nullptr && std::ranges::count(records, item->record) == 0)
      records.push_back(item->record);
    at = name.begin;
  }
  return records;
}

void addMarkupRecord(Context& context, const DataItem& record,
                     std::span<const DataItem* const> declared) {
  if (record.type->anyLength()) {
    context.model.diagnostics.report(Diag::Unsupported,
                                     record.scope->tokens.span(record.entry->range),
                                     "XML GENERATE or JSON GENERATE from an ANY LENGTH item");
    return;
  }
  context.markupRecords.push_back(&record);
  std::unordered_set<std::string_view, NameHash, NameEqual> taken;
  forEachPart(record, [&](const DataItem& part) { taken.insert(part.name); });
  for (const DataItem* other : declared) {
    forEachPart(*other, [&](const DataItem& part) {
      if (part.name.empty() || !taken.contains(part.name)) return;
      // What cannot change its name gets qualifiers.
      const bool keepsName = isPartOfTypedItem(part) || other->has(Clause::Typedef);
      keepsName ? context.names.rename(part, std::string(part.name)) : context.names.rename(part);
    });
  }
}

void writeMarkupCopies(Context& context, Writer& out) {
  for (const DataItem* record : context.markupRecords)
    writeRecord(context, namesOfCopy(context, *record), out, *record, Placement::Copy);
}

std::optional<Operand> markupOperand(Context& context, const Statement& statement,
                                     const Value& value) {
  if (!value.is(Value::Form::Data) || !generatesMarkup(context.tokens, statement.head.begin) ||
      std::ranges::count(context.markupRecords, value.item->record) == 0) {
    return std::nullopt;
  }
  const DataItem& record = *value.item->record;
  const Names names = namesOfCopy(context, record);
  const Operand own = evaluateData(context, record);
  const std::string size = largestSizeOf(context, own);
  const Operand from = viewOf(context, addressOf(own), size);
  const Operand to = viewOf(context, "ADDRESS OF " + names.of(record), size);
  context.code.emit("MOVE {} TO {}", from.text(), to.text());
  Operand operand = evaluate(context, value);
  operand.name = names.qualified(*value.item);
  return operand;
}

}  // namespace coboo
