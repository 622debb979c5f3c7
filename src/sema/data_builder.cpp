#include "sema/data_builder.hpp"

#include "sema/elementary.hpp"
#include "sema/integers.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

constexpr std::int64_t kLargestRecord = std::numeric_limits<std::int32_t>::max();
/// Types that hold types can double at every step.
constexpr std::size_t kMaxCopiedItems = 1000000;

Role roleOf(const DataEntry& entry) {
  if (entry.kind == DataEntry::Kind::File) return Role::File;
  if (entry.kind == DataEntry::Kind::Exec) return Role::Exec;
  if (entry.kind == DataEntry::Kind::Opaque) return Role::Opaque;
  if (entry.level == 88) return Role::Condition;
  if (entry.level == 66) return Role::Renames;
  return entry.level == 78 || entry.has(Clause::Constant) ? Role::Constant : Role::Data;
}

/// Whether an entry carries on the record before it.
bool continuesRecord(const DataEntry& entry) {
  return entry.kind != DataEntry::Kind::File && entry.kind != DataEntry::Kind::Exec &&
         entry.level > 1 && entry.level != 77;
}

class DataBuilder {
 public:
  DataBuilder(Scope& scope, TypeStore& types)
      : scope_(scope),
        types_(types),
        tokens_(scope.tokens),
        unknown_(types.keep({})),
        decimalComma_(scope.decimalPointIsComma()) {}

  void build() {
    const std::vector<DataEntry>& entries = scope_.unit.data;
    std::size_t afterConstants = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
      // A constant of level 78 belongs to a record only if the record goes on after it.
      afterConstants = std::max(afterConstants, i);
      while (afterConstants < entries.size() && entries[afterConstants].level == 78)
        ++afterConstants;
      const bool continues =
          afterConstants < entries.size() && continuesRecord(entries[afterConstants]);
      if (!continues || (i > 0 && entries[i - 1].section != entries[i].section)) finishRecord();
      add(entries[i]);
    }
    finishRecord();
  }

 private:
  DataItem& newItem(Role role, const DataEntry& entry, std::string_view name, DataItem* parent) {
    DataItem& item = scope_.items.emplace_back(DataItem{.role = role,
                                                        .name = name,
                                                        .scope = &scope_,
                                                        .entry = &entry,
                                                        .entryScope = &scope_,
                                                        .parent = parent,
                                                        .record = record_,
                                                        .type = unknown_});
    item.position = static_cast<std::uint32_t>(scope_.items.size() - 1);
    if (record_ == nullptr) item.record = &item;
    scope_.declare(item);
    return item;
  }

  DataItem* parentOf(const DataEntry& entry, Role role) {
    if (record_ == nullptr) {
      return entry.section == Section::File && role == Role::Data ? file_ : nullptr;
    }
    if (role == Role::Condition) return last_;
    if (role == Role::Renames || role == Role::Constant) return record_;
    DataItem* parent = last_;
    while (parent != record_ && parent->entry->level >= entry.level) parent = parent->parent;
    return parent;
  }

  void add(const DataEntry& entry) {
    const Role role = roleOf(entry);
    DataItem* parent = parentOf(entry, role);
    DataItem& item =
        newItem(role, entry, entry.name != kNone ? tokens_[entry.name].text() : "", parent);
    scope_.itemOfEntry.push_back(&item);
    if (record_ != nullptr) {
      ++record_->entryCount;
    } else if (role == Role::Data || role == Role::Opaque) {
      record_ = &item;
    }
    if (role == Role::File) file_ = &item;
    if (role == Role::Renames) renames_.push_back(&item);
    if (role == Role::Constant) item.integer = evaluateConstantEntry(item);
    if (role == Role::Data || role == Role::Opaque) last_ = &item;
    if (role != Role::Data) return;
    item.redefines = redefinedBy(item);
    if (parent != nullptr) parent->children.push_back(&item);
    if (const DataClause* indexes = entry.find(Clause::IndexedBy)) {
      for (Index name = indexes->operand.begin; name < indexes->operand.end; ++name) {
        newItem(Role::IndexName, entry, tokens_[name].text(), &item).type =
            types_.keep(indexType());
      }
    }
  }

  const DataItem* redefinedBy(const DataItem& item) {
    const DataItem* parent = item.parent;
    if (parent != nullptr && parent->role == Role::File && !parent->children.empty()) {
      const DataItem* first = parent->children.front();
      return first->redefines != nullptr ? first->redefines : first;
    }
    if (parent != nullptr && parent->role == Role::File) return sameRecordAreaAs(*parent);
    const DataClause* clause = item.entry->find(Clause::Redefines);
    if (clause == nullptr) return nullptr;
    const auto namesakes = scope_.declared(tokens_[clause->operand.begin].text());
    const auto found =
        std::find_if(namesakes.rbegin(), namesakes.rend(), [&](const DataItem* other) {
          return other != &item && other->parent == parent && other->role == Role::Data;
        });
    if (found == namesakes.rend()) return nullptr;
    return (*found)->redefines != nullptr ? (*found)->redefines : *found;
  }

  /// The first record of the earliest other file that shares its record area with this one.
  [[nodiscard]] const DataItem* sameRecordAreaAs(const DataItem& file) const {
    for (const std::vector<Index>& names : scope_.unit.environment.ioControl.sameRecordAreas) {
      if (!listsWord(tokens_, names, file.name)) continue;
      for (const DataItem* other : scope_.itemOfEntry) {
        if (other->role == Role::File && !other->children.empty() &&
            listsWord(tokens_, names, other->name)) {
          return other->children.front();
        }
      }
    }
    return nullptr;
  }

  void finishRecord() {
    if (record_ != nullptr && record_->role == Role::Data) {
      describe(*record_, {.decimalComma = decimalComma_,
                          .hostNational = types_.hostNational,
                          .compiler = types_.compilerStorage});
      for (DataItem* item : renames_) describeRenames(*item);
      if (record_->redefines != nullptr) {
        const_cast<DataItem*>(record_->redefines)->holdsReferences |= record_->holdsReferences;
      }
    }
    renames_.clear();
    record_ = nullptr;
  }

  void describe(DataItem& item, ElementaryDescription description) {
    const DataEntry& entry = *item.entry;
    for (const Clause clause : {Clause::Usage, Clause::GroupUsage}) {
      if (const DataClause* usage = entry.find(clause)) {
        description.usage = upper(tokens_[usage->operand.begin].text());
        description.isUnsigned = tokens_[usage->operand.end].is("UNSIGNED");
      }
    }
    if (entry.has(Clause::SignLeading) || entry.has(Clause::SignSeparate) ||
        (!description.compiler.ignoresSignTrailing &&
         tokens_.contains(entry.range, {"TRAILING"}))) {
      description.signLeading = entry.has(Clause::SignLeading);
      description.signSeparate = entry.has(Clause::SignSeparate);
    }
    bool certain = !entry.has(Clause::Synchronized);
    if (const DataClause* occurs = entry.find(Clause::Occurs)) {
      const auto count = evaluateInteger(scope_, occurs->operand);
      item.occurs =
          static_cast<std::int32_t>(std::clamp<std::int64_t>(count.value_or(1), 1, kLargestRecord));
      certain &= count.has_value();
    }
    if (!item.children.empty()) {
      describeGroup(item, description);
    } else if (!copyLikeness(item)) {
      describeElementary(item, std::move(description));
    }
    // Slack bytes and unknown counts change the size of what holds the item, not its own.
    if (!certain) uncertain_.push_back(&item);
  }

  void describeGroup(DataItem& item, const ElementaryDescription& description) {
    Type type{.shape = {Kind::Group}, .group = &item};
    std::int64_t size = 0;
    for (DataItem* child : item.children) {
      const std::int64_t start =
          child->redefines != nullptr ? child->redefines->offset - item.offset : size;
      child->offset = static_cast<std::int32_t>(std::min(item.offset + start, kLargestRecord));
      describe(*child, description);
      const std::int64_t each = std::max(child->type->shape.size, 0);
      size = std::min(std::max(size, start + each * std::max(child->occurs, 1)), kLargestRecord);
      const bool certain = uncertain_.empty() || uncertain_.back() != child;
      type.certainty =
          std::max(type.certainty, certain ? child->type->certainty : Certainty::Unknown);
      item.holdsReferences |= child->holdsReferences;
      item.holdsConverted |= child->holdsConverted;
      item.variable |= child->variable || child->has(Clause::Depending);
    }
    type.shape.size = static_cast<std::int32_t>(size);
    if (isNationalOrBitGroup(item)) {
      const Kind kind = item.children.front()->type->kind();
      if (kind == Kind::National || kind == Kind::Boolean) type.shape.kind = kind;
    }
    item.type = types_.keep(std::move(type));
  }

  static bool isNationalOrBitGroup(const DataItem& item) {
    return item.has(Clause::GroupUsage) || (!item.isRecord() && isNationalOrBitGroup(*item.parent));
  }

  void describeElementary(DataItem& item, ElementaryDescription description) {
    const DataEntry& entry = *item.entry;
    for (const DataItem* level = &item; level != nullptr; level = level->parent) {
      if (const DataClause* reference = level->entry->find(Clause::ObjectReference)) {
        item.type = types_.keep(
            types_.referenceTo(scope_, reference->type, tokens_.span(reference->range)));
        item.holdsReferences = true;
        return checkReference(item);
      }
    }
    if (const DataClause* picture = entry.find(Clause::Picture)) {
      description.picture = pictureText(tokens_[picture->operand.begin].text());
    }
    description.justified = entry.has(Clause::Justified);
    description.blankWhenZero = entry.has(Clause::BlankWhenZero);
    description.anyLength = entry.has(Clause::AnyLength);
    if (description.anyLength && description.picture.empty()) description.picture = "X";
    const Type*& shared = types_.elementaryTypes[description.key()];
    if (shared == nullptr) {
      const std::string_view problem = whyUnsupported(description);
      if (!problem.empty()) {
        types_.diagnostics.report(Diag::Unsupported, tokens_.span(entry.range), problem);
        return;
      }
      shared = types_.keep(elementaryType(description));
    }
    item.type = shared;
    item.holdsConverted = shared->is(Kind::National) || shared->is(Kind::Boolean);
  }

  void checkReference(const DataItem& item) {
    const DataClause* value = item.entry->find(Clause::Value);
    const bool badValue =
        value != nullptr && figurativeOf(tokens_[value->operand.begin]) != Figurative::Null;
    if (badValue || item.has(Clause::Picture)) {
      types_.diagnostics
          .report(Diag::BadDescription, tokens_.span(item.entry->range), item.name,
                  "is an object reference, which has no PICTURE, and no VALUE but NULL")
          .rule = badValue ? "13.16.3 rule 10" : "13.16.3 rule 8";
    }
  }

  [[nodiscard]] std::string pictureText(std::string_view written) const {
    std::string text;
    while (!written.empty()) {
      text += upper(abi::takeField(written, '('));
      if (written.empty()) break;
      const std::string_view count = abi::takeField(written, ')');
      const DataItem* constant = integerOf(count) ? nullptr : scope_.find(count);
      const bool known = constant != nullptr && constant->integer;
      text += '(' + (known ? std::to_string(*constant->integer) : std::string(count)) + ')';
    }
    return text;
  }

  /// TYPE and SAME AS.
  bool copyLikeness(DataItem& item) {
    const DataClause* like = item.entry->find(Clause::LikeType);
    if (like == nullptr) like = item.entry->find(Clause::LikeItem);
    const DataItem* original = like != nullptr ? scope_.find(like->operand) : bareTypeOf(item);
    if (original == nullptr || !original->type->known()) return false;
    copyDescription(item, *original, 0);
    return true;
  }

  void copyDescription(DataItem& item, const DataItem& original, int depth) {
    item.type = original.type;
    item.holdsReferences = original.holdsReferences;
    item.holdsConverted = original.holdsConverted;
    item.variable = original.variable;
    for (const DataItem* part : original.children) {
      if (++copiedItems_ > kMaxCopiedItems || depth > kMaxNesting) {
        types_.diagnostics.report(Diag::NestingLimit, tokens_.span(record_->entry->range), "types",
                                  depth);
        return;
      }
      DataItem& copy = newItem(Role::Data, *part->entry, part->name, &item);
      copy.entryScope = part->entryScope;
      copy.redefines = part->redefines;
      copy.occurs = part->occurs;
      copy.offset = static_cast<std::int32_t>(
          std::min(std::int64_t{item.offset} + part->offset - original.offset, kLargestRecord));
      item.children.push_back(&copy);
      copyDescription(copy, *part, depth + 1);
    }
  }

  void describeRenames(DataItem& item) {
    const auto partNamed = [&](Clause clause) -> const DataItem* {
      const DataClause* found = item.entry->find(clause);
      if (found == nullptr) return nullptr;
      if (found->operand.size() > 1) return scope_.find(found->operand);
      for (const DataItem* part : scope_.declared(tokens_[found->operand.begin].text())) {
        if (part->record == record_) return part;
      }
      return nullptr;
    };
    const DataItem* first = partNamed(Clause::Renames);
    const DataItem* last = partNamed(Clause::RenamesThrough);
    if (first == nullptr) return;
    item.type = first->type;
    item.offset = first->offset;
    if (last == nullptr) return adoptConvertedParts(item);
    const std::int64_t size = std::int64_t{last->offset} + last->type->shape.size - first->offset;
    Type type = textType(
        Kind::Group, static_cast<std::int32_t>(std::clamp<std::int64_t>(size, 1, kLargestRecord)));
    type.certainty = record_->type->certainty;
    item.type = types_.keep(std::move(type));
    adoptConvertedParts(item);
  }

  /// National and boolean data is handled part by part, so a RENAMES that has some needs its parts.
  void adoptConvertedParts(DataItem& renames) const {
    if (!record_->holdsConverted || !renames.type->is(Kind::Group)) return;
    std::vector<DataItem*> parts;
    findPartsWithin(renames, *record_, parts);
    renames.holdsConverted = std::ranges::any_of(parts, &DataItem::holdsConverted);
    if (renames.holdsConverted) renames.children = std::move(parts);
  }

  static void findPartsWithin(const DataItem& renames, const DataItem& group,
                              std::vector<DataItem*>& parts) {
    const std::int64_t end = std::int64_t{renames.offset} + renames.type->shape.size;
    for (DataItem* part : group.children) {
      if (part->redefines != nullptr) continue;
      if (!part->children.empty() && part->occurs == 0) {
        findPartsWithin(renames, *part, parts);
      } else if (part->offset >= renames.offset && part->offset < end) {
        parts.push_back(part);
      }
    }
  }

  Scope& scope_;
  TypeStore& types_;
  Tokens tokens_;
  const Type* unknown_;
  bool decimalComma_;
  DataItem* file_ = nullptr;
  DataItem* record_ = nullptr;
  DataItem* last_ = nullptr;
  std::vector<DataItem*> renames_;
  std::vector<const DataItem*> uncertain_;
  std::size_t copiedItems_ = 0;
};

}  // namespace

void buildData(Scope& scope, TypeStore& types) { DataBuilder(scope, types).build(); }

}  // namespace coboo
