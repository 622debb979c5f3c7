#include "sema/scope.hpp"

namespace coboo {
namespace {

bool isQualifiedBy(const DataItem& item, std::span<const std::string_view> qualifiers) {
  for (const DataItem* above = item.parent; above != nullptr && !qualifiers.empty();
       above = above->parent) {
    if (sameName(above->name, qualifiers.front())) qualifiers = qualifiers.subspan(1);
  }
  return qualifiers.empty();
}

std::size_t outlineOf(std::string_view name) {
  const auto letter = [](char c) { return static_cast<std::size_t>(c) % 32; };
  return name.size() % 8 * 1024 + letter(name.front()) * 32 + letter(name.back());
}

bool recordOrFileHas(const DataItem& item, Clause clause) {
  const DataItem* file = item.role == DataItem::Role::File ? &item : item.file();
  if (file != nullptr && file->has(clause)) return true;
  const DataItem* redefined = item.record->redefines;
  return item.record->has(clause) || (redefined != nullptr && redefined->has(clause));
}

}  // namespace

bool DataItem::isExternal() const { return recordOrFileHas(*this, Clause::External); }

bool DataItem::isGlobal() const { return recordOrFileHas(*this, Clause::Global); }

const Select& selectOf(const DataItem& file) {
  static const Select kMissing;
  for (const Scope* level = file.scope; level != nullptr && &level->file == &file.scope->file;
       level = level->outer) {
    for (const Select& select : level->unit.environment.selects) {
      if (level->tokens[select.name].is(file.name)) return select;
    }
  }
  return kMissing;
}

bool isPartOfTypedItem(const DataItem& item) {
  const Scope& home = *item.entryScope;
  return item.role == DataItem::Role::Data &&
         home.itemOfEntry[item.entry - home.unit.data.data()] != &item;
}

const DataItem* bareTypeOf(const DataItem& item) {
  if (item.entry->range.size() < 3 || item.has(Clause::Picture)) return nullptr;
  const DataItem* type = item.scope->find(item.scope->tokens[item.entry->range.begin + 2].text());
  return type != nullptr && type->has(Clause::Typedef) ? type : nullptr;
}

bool isTypedReference(const DataItem& item) {
  return item.type->is(Kind::Object) && (isPartOfTypedItem(item) || item.has(Clause::LikeType) ||
                                         item.has(Clause::LikeItem) || bareTypeOf(item) != nullptr);
}

const DataItem* largestRecord(const DataItem& file) {
  const auto found = std::ranges::max_element(
      file.children, {}, [](const DataItem* record) { return record->type->shape.size; });
  return found == file.children.end() ? nullptr : *found;
}

bool Scope::isFunctionName(std::string_view word) const {
  return std::ranges::any_of(chain(), [&](const Scope* level) {
    return std::ranges::any_of(level->unit.environment.prototypes, [&](Range entry) {
      return level->tokens[entry.begin].is("FUNCTION") &&
             !level->tokens[entry.end - 1].is("INTRINSIC") &&
             level->tokens[entry.begin + 1].is(word);
    });
  });
}

Type editedAsIn(const Scope& scope, Type edited) {
  abi::Shape& shape = edited.shape;
  const bool swaps = shape.has('D') != scope.decimalPointIsComma();
  for (char& c : shape.detail) {
    if (std::string_view("9ZB0/,.+-*CRDVPE").find(c) == std::string_view::npos)
      c = scope.currencySymbol();
    if (swaps && (c == '.' || c == ',')) c = c == '.' ? ',' : '.';
  }
  std::erase(shape.flags, 'D');
  if (scope.decimalPointIsComma()) shape.flags += 'D';
  edited.clauses = "PIC " + shape.detail + (shape.has('Z') ? " BLANK WHEN ZERO" : "");
  return edited;
}

bool Scope::listsProperty(std::string_view word) const {
  return properties.contains(word) || (outer != nullptr && outer->listsProperty(word));
}

bool Scope::hasCollatingSequence() const {
  return tokens.contains(unit.environment.objectComputer, {"SEQUENCE"}) ||
         (outer != nullptr && outer->hasCollatingSequence());
}

char Scope::currencySymbol() const {
  return unit.environment.specialNames.currencySymbol.value_or(
      outer != nullptr ? outer->currencySymbol() : '$');
}

Scope::Scope(const SourceFile& source, const SourceUnit& element, const Scope* enclosing,
             const ObjectType* type)
    : file(source), tokens(source.tokens), unit(element), outer(enclosing), owner(type) {
  names_.reserve(unit.data.size());
  for (const RepositoryEntry& entry : unit.environment.repository) {
    auto& table = entry.kind == RepositoryEntry::Kind::Property ? properties : classes;
    table.emplace(tokens[entry.name].text(), &entry);
  }
}

void Scope::declare(const DataItem& item) {
  if (item.name.empty()) return;
  names_[item.name].push_back(&item);
  outlines_.set(outlineOf(item.name));
}

std::span<const DataItem* const> Scope::declared(std::string_view name) const {
  if (name.empty() || !outlines_[outlineOf(name)]) return {};
  const auto found = names_.find(name);
  return found == names_.end() ? std::span<const DataItem* const>() : found->second;
}

const std::vector<const Scope*>& Scope::chain() const {
  if (chain_.empty()) {
    for (const Scope* scope = this; scope != nullptr; scope = scope->outer) {
      chain_.push_back(scope);
      chain_.insert(chain_.end(), scope->inherited.begin(), scope->inherited.end());
    }
  }
  return chain_;
}

bool Scope::sees(const DataItem& item) const {
  return item.scope == this || !item.scope->isProgram() || item.isGlobal();
}

std::vector<const DataItem*> Scope::lookup(std::span<const std::string_view> names) const {
  std::vector<const DataItem*> found;
  for (const Scope* scope : chain()) {
    for (const DataItem* item : scope->declared(names.front())) {
      if (sees(*item) && isQualifiedBy(*item, names.subspan(1))) found.push_back(item);
    }
    if (!found.empty()) break;
  }
  // The parts of a TYPEDEF are not data, and do not compete with the items of that type.
  const auto inTypedef = [](const DataItem* item) { return item->record->has(Clause::Typedef); };
  if (found.size() > 1 && !std::ranges::all_of(found, inTypedef)) std::erase_if(found, inTypedef);
  return found;
}

const DataItem* Scope::find(Range qualifiedName) const {
  std::vector<std::string_view> names;
  for (Index i = qualifiedName.begin; i < qualifiedName.end; i += 2) {
    names.push_back(tokens[i].text());
  }
  const auto found = names.empty() ? std::vector<const DataItem*>() : lookup(names);
  return found.empty() ? nullptr : found.front();
}

const DataItem* Scope::find(std::string_view name) const {
  for (const Scope* scope : chain()) {
    for (const DataItem* item : scope->declared(name)) {
      if (sees(*item)) return item;
    }
  }
  return nullptr;
}

const Scope* Scope::enclosing(UnitKind kind) const {
  const Scope* scope = this;
  while (scope != nullptr && scope->unit.kind != kind) scope = scope->outer;
  return scope;
}

bool Scope::decimalPointIsComma() const {
  return unit.environment.specialNames.decimalPointIsComma ||
         (outer != nullptr && outer->decimalPointIsComma());
}

}  // namespace coboo
