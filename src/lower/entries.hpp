#pragma once

// The user's data entries, as a compiler without objects or national data can take them.

#include <cstdint>
#include <functional>

#include "lower/context.hpp"

namespace coboo {

enum class Placement : std::uint8_t {
  Own,      ///< Where the user declared it.
  Mapped,   ///< In the LINKAGE SECTION, over storage that is somewhere else.
  Based,    ///< The same as Mapped, but BASED in WORKING-STORAGE.
  Image,    ///< The initial content of an object's record: tables have their largest size.
  StandIn,  ///< In the FD of a shared file.
  Copy,     ///< A second record like it, with storage of its own.
};

/// Visits the record and what is in it, index-names included. A scope's items are in source order.
template <typename Visit>
void forEachPart(const DataItem& record, Visit visit) {
  const auto& items = record.scope->items;
  for (auto item = items.begin() + record.position; item != items.end() && item->record == &record;
       ++item)
    visit(*item);
}

/// Whether the value of a constant entry has a LENGTH OF or a BYTE-LENGTH OF in it.
bool measuresData(const DataItem& constant);

void writeRecord(Context& context, const Names& names, Writer& out, const DataItem& record,
                 Placement placement);

/// Writes an entry of the environment division, or the clauses of an FD, and its period.
void writeClauses(Context& context, const Names& names, Writer& out, const Scope& home, Range range,
                  const DataItem* near, CopyStyle style, std::vector<Edit> edits = {});

/// Visits each item that a declaration names, with the tokens of the name and its qualifiers.
/// A name that is not unique is taken from the record or file `near`.
void forEachItemNamed(const Scope& home, Range range, const DataItem* near,
                      const std::function<void(const DataItem&, Range)>& visit);

}  // namespace coboo
