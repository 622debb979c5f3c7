#pragma once

#include <bitset>
#include <deque>
#include <span>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "sema/data_item.hpp"

namespace coboo {

template <typename Value>
using NameMap = std::unordered_map<std::string_view, Value, NameHash, NameEqual>;

/// The names that one source element declares. A parameterized class has one for each expansion.
class Scope {
 public:
  Scope(const SourceFile& source, const SourceUnit& element, const Scope* enclosing,
        const ObjectType* type);
  Scope(const Scope&) = delete;
  Scope& operator=(const Scope&) = delete;

  const SourceFile& file;
  const Tokens tokens;
  const SourceUnit& unit;
  const Scope* const outer;
  const ObjectType* const owner;  ///< The class or interface that it is part of.
  /// Of INHERITS WITH DATA: the ancestors' scopes, whose data it sees too.
  std::vector<const Scope*> inherited;

  std::deque<DataItem> items;
  std::vector<const DataItem*> itemOfEntry;  ///< In step with `unit.data`.
  NameMap<const RepositoryEntry*> classes;
  NameMap<const RepositoryEntry*> properties;

  void declare(const DataItem& item);

  /// The items that a qualified name may mean: those of the nearest scope that has any.
  [[nodiscard]] std::vector<const DataItem*> lookup(std::span<const std::string_view> names) const;
  /// The first of them, for a name written in this scope's file; or null.
  [[nodiscard]] const DataItem* find(Range qualifiedName) const;
  [[nodiscard]] const DataItem* find(std::string_view name) const;
  /// Every item of that name that this scope itself declares.
  [[nodiscard]] std::span<const DataItem* const> declared(std::string_view name) const;
  /// This scope and those whose names it sees, nearest first.
  [[nodiscard]] const std::vector<const Scope*>& chain() const;
  [[nodiscard]] bool sees(const DataItem& item) const;

  /// Whether this or an enclosing source element is the given kind.
  [[nodiscard]] const Scope* enclosing(UnitKind kind) const;
  [[nodiscard]] bool inFactory() const { return enclosing(UnitKind::Factory) != nullptr; }
  /// An error may have hidden some declarations, so what seems undeclared is not worth reporting.
  [[nodiscard]] bool isDamaged() const {
    return unit.damaged || !file.stream.missingCopybooks.empty() ||
           (outer != nullptr && outer->isDamaged());
  }
  [[nodiscard]] bool decimalPointIsComma() const;
  [[nodiscard]] char currencySymbol() const;
  [[nodiscard]] bool hasCollatingSequence() const;
  [[nodiscard]] bool listsProperty(std::string_view word) const;
  /// Whether a REPOSITORY lists the word as a user-defined function.
  [[nodiscard]] bool isFunctionName(std::string_view word) const;
  [[nodiscard]] bool isProgram() const {
    return unit.kind == UnitKind::Program || unit.kind == UnitKind::Function;
  }

 private:
  NameMap<std::vector<const DataItem*>> names_;
  /// The lengths and the first and last letters of the names. It turns most keywords away unhashed.
  std::bitset<8192> outlines_;
  mutable std::vector<const Scope*> chain_;
};

/// A numeric-edited type as a source element with its own decimal point and currency symbol has it.
Type editedAsIn(const Scope& scope, Type edited);

}  // namespace coboo
