#include "lower/data/names.hpp"

#include <fmt/core.h>

namespace coboo {

std::string Names::generated(const DataItem& item) const {
  const Scope& home = *item.entryScope;
  Index token = item.entry->range.begin;
  if (item.role == DataItem::Role::IndexName) {
    while (home.tokens[token].data != item.name.data()) ++token;
  }
  if (&home.file == &scope_.file) return fmt::format("{}item-{}", prefix_, token);
  const auto& chain = scope_.chain();
  return fmt::format("{}item-{}-{}", prefix_, token,
                     std::ranges::find(chain, &home) - chain.begin());
}

void Names::rename(const DataItem& item) { rename(item, generated(item)); }

void Names::rename(const DataItem& item, std::string name) {
  renamed_[keyOf(item)] = std::move(name);
}

std::string Names::of(const DataItem& item) const {
  if (isRenamed(item)) return renamed_.at(keyOf(item));
  if (!item.name.empty() || item.role != DataItem::Role::Data) return std::string(item.name);
  // INITIALIZE is spelled out part by part for a group that holds national data.
  const bool needed = item.isRecord() ? item.holdsReferences || !item.scope->isProgram()
                                      : item.parent->holdsConverted;
  return needed ? generated(item) : "";
}

std::string Names::qualified(const DataItem& item) const {
  std::string text = of(item);
  if (item.role == DataItem::Role::IndexName || item.role == DataItem::Role::Constant) return text;
  for (const DataItem* above = &item; !above->isRecord();) {
    above = above->parent;
    if (const std::string name = of(*above); !name.empty()) text += " OF " + name;
  }
  return text;
}

std::string Names::searchIndexOf(const DataItem& index) const { return generated(index) + "-x"; }

std::string Names::pointerTo(const DataItem& record) const { return generated(record) + "-p"; }

}  // namespace coboo
