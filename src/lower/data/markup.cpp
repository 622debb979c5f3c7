#include "lower/data/markup.hpp"

#include <unordered_set>

#include "lower/data/entries.hpp"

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

void addMarkupRecord(Context& context, const DataItem& record,
                     std::span<const DataItem* const> declared) {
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

std::optional<std::string> fillMarkupCopy(Context& context, const DataItem& item) {
  const DataItem& record = *item.record;
  if (std::ranges::count(context.markupRecords, &record) == 0) return std::nullopt;
  const Names names = namesOfCopy(context, record);
  const Operand own = evaluateData(context, record);
  const std::string size = largestSizeOf(context, own);
  const Operand from = viewOf(context, addressOf(own), size);
  const Operand to = viewOf(context, "ADDRESS OF " + names.of(record), size);
  context.code.emit("MOVE {} TO {}", from.text(), to.text());
  return names.qualified(item);
}

}  // namespace coboo
