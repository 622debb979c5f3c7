#include "bound/element.hpp"

#include <array>
#include <sstream>

namespace coboo {

using Role = DataItem::Role;

bool isSharable(const DataItem& item) {
  const DataItem& record = *item.record;
  if (item.scope->isProgram() || item.section() > Section::WorkingStorage) return false;
  return (record.role == Role::Data || record.role == Role::File) && !item.isExternal() &&
         !record.has(Clause::Typedef);
}

bool isSqlInclude(const DataItem& item) {
  if (item.role != Role::Exec) return false;
  std::istringstream text(upper(item.scope->tokens[item.entry->range.begin].text()));
  std::array<std::string, 3> words;
  for (std::string& word : words) text >> word;
  return words[1] == "SQL" && words[2] == "INCLUDE";
}

std::vector<const DataItem*> BoundElement::records() const {
  std::vector<const DataItem*> all = outerRecords;
  std::ranges::copy_if(scope->itemOfEntry, std::back_inserter(all), &DataItem::isRecord);
  return all;
}

bool BoundElement::shares(const DataItem& item) const {
  return isSharable(item) && (item.scope != scope || !isMethod() || sharesOwnData);
}

const DataItem* BoundElement::sharedBaseOf(const DataItem& item) const {
  if (item.role == Role::IndexName || item.role == Role::Constant) return nullptr;
  const DataItem* base = item.record->redefines != nullptr ? item.record->redefines : item.record;
  return base->has(Clause::Based) && shares(*base) ? base : nullptr;
}

bool BoundElement::needsIndexCopies(const DataItem& table) const {
  if (shares(table)) return true;
  const bool perActivation =
      isMethod() && kind != Kind::Leaf && table.section() > Section::WorkingStorage;
  return perActivation && !table.record->has(Clause::Typedef);
}

}  // namespace coboo
