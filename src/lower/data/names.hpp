#pragma once

#include <map>
#include <string>
#include <utility>

#include "sema/scope.hpp"

namespace coboo {

/// What the user's items are called in one generated program. An item keeps its name unless it has
/// none and needs one, or would clash with another there.
class Names {
 public:
  Names(const Scope& scope, std::string prefix) : scope_(scope), prefix_(std::move(prefix)) {}

  [[nodiscard]] const std::string& prefix() const { return prefix_; }

  void rename(const DataItem& item);
  void rename(const DataItem& item, std::string name);
  [[nodiscard]] bool isRenamed(const DataItem& item) const {
    return !renamed_.empty() && renamed_.contains(keyOf(item));
  }
  [[nodiscard]] bool anyRenamed() const { return !renamed_.empty(); }

  /// Empty for a FILLER that nothing needs to name.
  [[nodiscard]] std::string of(const DataItem& item) const;
  /// With the names of all the groups above it.
  [[nodiscard]] std::string qualified(const DataItem& item) const;
  /// The index-name that stands in INDEXED BY for one that became a data item.
  [[nodiscard]] std::string searchIndexOf(const DataItem& index) const;
  /// The pointer that holds the address of an object's BASED record.
  [[nodiscard]] std::string pointerTo(const DataItem& record) const;

 private:
  /// The parts of an item that has a TYPE share their entries, and so their names, with the type.
  using Key = std::pair<const DataEntry*, const char*>;
  static Key keyOf(const DataItem& item) { return {item.entry, item.name.data()}; }
  [[nodiscard]] std::string generated(const DataItem& item) const;

  const Scope& scope_;
  std::string prefix_;
  std::map<Key, std::string> renamed_;
};

}  // namespace coboo
