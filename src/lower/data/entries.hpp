#pragma once

// The user's data entries, as a compiler without objects or national data can take them.

#include <cstdint>

#include "lower/data/context.hpp"
#include "sema/walk_items.hpp"

namespace coboo {

enum class Placement : std::uint8_t {
  Own,      ///< Where the user declared it.
  Mapped,   ///< In the LINKAGE SECTION, over storage that is somewhere else.
  Based,    ///< The same as Mapped, but BASED in WORKING-STORAGE.
  Image,    ///< The initial content of an object's record: tables have their largest size.
  StandIn,  ///< In the FD of a shared file.
  Copy,     ///< A second record like it, with storage of its own.
};

void writeRecord(Context& context, const Names& names, Writer& out, const DataItem& record,
                 Placement placement);

/// Writes an entry of the environment division, or the clauses of an FD, and its period.
void writeClauses(Context& context, const Names& names, Writer& out, const Scope& home, Range range,
                  const DataItem* near, CopyStyle style, std::vector<Edit> edits = {});

}  // namespace coboo
