#pragma once

#include <functional>

#include "sema/scope.hpp"

namespace coboo {

/// Visits the record and what is in it, index-names included. A scope's items are in source order.
template <typename Visit>
void forEachPart(const DataItem& record, Visit visit) {
  const auto& items = record.scope->items;
  for (auto item = items.begin() + record.position; item != items.end() && item->record == &record;
       ++item)
    visit(*item);
}

/// The items of a record's own entries, in order. What a TYPE clause brings is not among them.
inline std::span<const DataItem* const> entriesOf(const DataItem& record) {
  const Scope& home = *record.scope;
  return std::span(home.itemOfEntry)
      .subspan(record.entry - home.unit.data.data(), record.entryCount);
}

/// Visits each item that a declaration names, with the tokens of the name and its qualifiers.
/// A name that is not unique is taken from the record or file `near`.
void forEachItemNamed(const Scope& home, Range range, const DataItem* near,
                      const std::function<void(const DataItem&, Range)>& visit);

}  // namespace coboo
