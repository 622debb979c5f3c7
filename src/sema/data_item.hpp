#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "sema/type.hpp"
#include "syntax/ast.hpp"

namespace coboo {

class Scope;

/// Something that a data division names.
struct DataItem {
  enum class Role : std::uint8_t {
    Data,
    Condition,
    Renames,
    Constant,
    IndexName,
    File,
    Opaque,
    Exec
  };

  Role role = Role::Data;
  std::string_view name;  ///< Empty for FILLER.
  const Scope* scope = nullptr;
  /// Of an index-name: its table's entry.
  const DataEntry* entry = nullptr;
  /// Where `entry` stands, which is not `scope` for the parts of an item that has a TYPE.
  const Scope* entryScope = nullptr;
  /// The group, the condition's variable, the index-name's table, or the record's file.
  DataItem* parent = nullptr;
  /// The entry of level 01 or 77 that it belongs to; itself for one that stands alone.
  DataItem* record = nullptr;
  const DataItem* redefines = nullptr;
  std::vector<DataItem*> children;      ///< Subordinate data items; a file's records.
  const Type* type = nullptr;           ///< Never null once the scope is built.
  std::optional<std::int64_t> integer;  ///< The value of a constant, where it is known.
  std::int32_t offset = 0;              ///< In its record.
  std::int32_t occurs = 0;              ///< The most; 0 if it is no table.
  std::uint32_t position = 0;           ///< Among its scope's items.
  std::uint32_t entryCount = 1;         ///< Of a record: how many entries describe it.
  bool holdsReferences = false;
  bool holdsConverted = false;  ///< National or boolean data, which cobc sees as alphanumeric.
  bool variable = false;        ///< It has an OCCURS DEPENDING ON in it.

  [[nodiscard]] bool has(Clause clause) const { return entry->has(clause); }
  [[nodiscard]] bool isRecord() const { return record == this; }
  [[nodiscard]] Section section() const { return record->entry->section; }
  [[nodiscard]] const DataItem* file() const {
    return record->parent != nullptr && record->parent->role == Role::File ? record->parent
                                                                           : nullptr;
  }
  [[nodiscard]] bool isExternal() const;
  [[nodiscard]] bool isGlobal() const;
};

/// The file control entry of a file; its range is empty if there is none.
const Select& selectOf(const DataItem& file);

/// Whether the item has no entry of its own, but exists through a TYPE or SAME AS clause above it.
bool isPartOfTypedItem(const DataItem& item);

/// The TYPEDEF that an entry names straight after its own name, as Micro Focus allows; or null.
const DataItem* bareTypeOf(const DataItem& item);

/// Whether it is an object reference that has its description from a TYPE or SAME AS clause.
bool isTypedReference(const DataItem& item);

/// The longest of a file's records; null if it has none.
const DataItem* largestRecord(const DataItem& file);

}  // namespace coboo
