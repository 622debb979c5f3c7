#include "lower/data/declarations.hpp"

#include "lower/data/configuration.hpp"
#include "lower/data/markup.hpp"
#include "lower/data/shared_file.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;
using Element = BoundElement::Kind;

/// After an OCCURS clause, cobc reads these as keywords for the rest of the data division.
constexpr std::array<std::string_view, 4> kOccursWords = {"CAPACITY", "INITIALIZED", "STEP",
                                                          "UNBOUNDED"};

bool isDeclareSection(const DataItem& exec) {
  const std::string text = upper(exec.scope->tokens[exec.entry->range.begin].text());
  return text.find("DECLARE") != std::string::npos && text.find("SECTION") != std::string::npos;
}

constexpr std::array<std::pair<Section, std::string_view>, 7> kSections = {{
    {Section::File, "FILE"},
    {Section::WorkingStorage, "WORKING-STORAGE"},
    {Section::Communication, "COMMUNICATION"},
    {Section::LocalStorage, "LOCAL-STORAGE"},
    {Section::Linkage, "LINKAGE"},
    {Section::Report, "REPORT"},
    {Section::Screen, "SCREEN"},
}};

/// The size of the largest record that shares the area of the file's first.
std::int64_t sizeOfRecordArea(const DataItem& file) {
  std::int64_t size = largestRecord(file)->type->shape.size;
  for (const DataItem* other : file.scope->itemOfEntry) {
    if (other->redefines == file.children.front())
      size = std::max<std::int64_t>(size, other->type->shape.size);
  }
  return size;
}

}  // namespace

bool hasOwnAddress(const DataItem& item) {
  if (item.role == Role::Constant || item.role == Role::Exec || item.record->has(Clause::Typedef))
    return false;
  return item.role != Role::Data || !item.has(Clause::Redefines);
}

bool isLocalBased(const DataItem& item) {
  const DataItem& based = item.redefines != nullptr ? *item.redefines : item;
  return item.role == Role::Data && item.section() == Section::LocalStorage &&
         based.has(Clause::Based);
}

Declarations::Declarations(Context& context) : context_(context) {
  for (const DataItem* record : context.element.records()) place(*record);
  settleNames();
  if (context.element.isMethod()) findMarkupRecords();
  if (context.canBeReentered() && context.target.has(Quirk::NoIndexInRecursiveLinkage) &&
      !context.dropsIndexedBy())
    findBasedRecords();
}

void Declarations::findMarkupRecords() {
  std::vector<const DataItem*> records;
  for (const Placed& placed : placed_) {
    if (placed.item->isRecord()) records.push_back(placed.item);
  }
  for (const DataItem* source : context_.procedure.generatedFrom) {
    const auto placed = std::ranges::find(placed_, source, &Placed::item);
    const bool isStatic = placed == placed_.end() || (placed->section <= Section::WorkingStorage &&
                                                      !source->has(Clause::Based));
    if (!isStatic) addMarkupRecord(context_, *source, records);
  }
}

void Declarations::findBasedRecords() {
  const auto original = [](const DataItem* item) {
    return item->redefines != nullptr ? item->redefines : item;
  };
  for (const Placed& placed : placed_) {
    if (placed.section != Section::Linkage || !placed.item->isRecord()) continue;
    forEachPart(*placed.item, [&](const DataItem& part) {
      if (part.role == Role::IndexName) based_.insert(original(placed.item));
    });
  }
  // What those records may name has to come before them.
  for (const Placed& placed : based_.empty() ? std::span<const Placed>() : placed_) {
    const DataItem* item = placed.item;
    if (item->role == Role::Constant || (item->isRecord() && item->has(Clause::Typedef)) ||
        based_.contains(original(item))) {
      based_.insert(item);
    }
  }
}

Section Declarations::writtenIn(const Placed& placed) const {
  return based_.contains(placed.item) ? std::min(placed.section, Section::WorkingStorage)
                                      : placed.section;
}

void Declarations::place(const DataItem& item) {
  const bool own = item.scope == &context_.scope;
  const bool owner = own && !context_.needsDataProgram();
  const bool image = context_.is(Element::Data) && context_.scope.outer != nullptr;
  Placed placed{&item, item.section(), Placement::Own};
  if (context_.element.shares(item)) {
    placed.section = owner ? Section::WorkingStorage : Section::Linkage;
    placed.placement = !owner ? Placement::Mapped : image ? Placement::Image : Placement::Own;
    // Outside an FD, a file's records can share storage only by being mapped onto it.
    if (placed.placement == Placement::Own && item.file() != nullptr)
      placed = {&item, Section::Linkage, Placement::Mapped};
  } else if (item.role == Role::Constant || item.has(Clause::Typedef)) {
    const bool measures = item.role == Role::Constant && !item.integer && measuresData(item);
    const bool fileIsElsewhere = item.section() == Section::File &&
                                 (context_.is(Element::Data) || context_.element.sharesOwnData);
    if (!owner || fileIsElsewhere) placed.section = Section::WorkingStorage;
    if (measures && !owner) placed.placement = Placement::Mapped;
  } else if (context_.is(Element::Data)) {
    if (!own || !context_.element.repeatsIncludes || !isSqlInclude(item)) return;
  } else if ((item.role == Role::Exec && !own && isDeclareSection(item)) ||
             (context_.element.isMethod() && isLocalBased(item))) {
    placed.section = Section::Linkage;
  }
  placed_.push_back(placed);
  forEachPart(item, [&](const DataItem& part) {
    if (part.role != Role::IndexName || !context_.isRelocated(part)) return;
    const bool mappedHere = owner && placed.placement == Placement::Mapped;
    const Section section = mappedHere ? Section::WorkingStorage : placed.section;
    placed_.push_back({&part, context_.element.shares(part) ? section : Section::LocalStorage,
                       mappedHere ? Placement::Own : placed.placement});
  });
}

void Declarations::settleNames() {
  // An index-name's entry must not come between a record and the ones that redefine it.
  std::stable_partition(placed_.begin(), placed_.end(),
                        [](const Placed& placed) { return placed.item->role != Role::IndexName; });
  renameUnusable();
  NameMap<std::vector<const DataItem*>> taken;
  for (std::size_t i = placed_.size(); i-- > 0;) {
    const DataItem& record = *placed_[i].item;
    if (!record.isRecord()) continue;
    // Generated statements name some records, which takes a name that needs no qualifier.
    const bool named =
        record.role == Role::Data && (record.holdsReferences || context_.element.shares(record));
    if (named && record.scope->declared(record.name).size() > 1 && !record.isExternal())
      context_.names.rename(record);
    if (record.scope == &context_.scope) continue;
    forEachPart(record, [&](const DataItem& part) {
      if (part.name.empty()) return;
      const auto own = context_.scope.declared(part.name);
      std::vector<const DataItem*> nearer(own.begin(), own.end());
      std::ranges::copy_if(taken[part.name], std::back_inserter(nearer),
                           [&](const DataItem* other) { return other->scope != part.scope; });
      if (!nearer.empty()) renameHidden(part, nearer);
      taken[part.name].push_back(&part);
    });
  }
}

/// The source has scopes that one generated program does not, so a data-name may meet a name from
/// SPECIAL-NAMES or a procedure-name there. It may also come after an OCCURS clause that it did
/// not follow in the source.
void Declarations::renameUnusable() {
  const Scope& scope = context_.scope;
  const Tokens tokens = scope.tokens;
  std::unordered_set<std::string_view, NameHash, NameEqual> procedures;
  for (const BoundSentence& sentence : context_.procedure.sentences) {
    if (sentence.kind == Sentence::Kind::Paragraph || sentence.kind == Sentence::Kind::Section)
      procedures.insert(tokens[sentence.range.begin].text());
  }
  const auto isUnusable = [&](const DataItem& item) {
    if (item.scope != &scope && procedures.contains(item.name)) return true;
    for (const Scope* level = item.scope->outer; level != nullptr && !scope.isProgram();
         level = level->outer) {
      if (level->unit.environment.specialNames.defines(level->tokens, item.name)) return true;
    }
    const bool followsGenerated =
        !scope.isProgram() || (item.section() > Section::WorkingStorage && !item.isGlobal());
    return followsGenerated && std::ranges::any_of(kOccursWords, [&](std::string_view word) {
             return sameName(word, item.name);
           });
  };
  for (const Placed& placed : placed_) {
    if (!placed.item->isRecord() || placed.item->isExternal()) continue;
    forEachPart(*placed.item, [&](const DataItem& part) {
      if (!part.name.empty() && isUnusable(part)) context_.names.rename(part);
    });
  }
}

/// CORRESPONDING pairs the parts of groups by name, and EXTERNAL goes by name, so those keep theirs
/// where the other item can give way.
void Declarations::renameHidden(const DataItem& outer, const std::vector<const DataItem*>& nearer) {
  const auto wantsName = [](const DataItem* item) {
    return item->role == Role::File ||
           (item->role == Role::Data && (!item->isRecord() || item->isExternal()));
  };
  if (outer.record->has(Clause::Typedef) || isPartOfTypedItem(outer)) {
    // The parts of a type cannot change their names, so they and their namesakes get qualifiers.
    if (outer.role == Role::Data && !outer.isRecord()) {
      context_.names.rename(outer, std::string(outer.name));
      for (const DataItem* item : nearer)
        item->isRecord() ? context_.names.rename(*item)
                         : context_.names.rename(*item, std::string(item->name));
      return;
    }
  }
  if (!wantsName(&outer) || std::ranges::any_of(nearer, wantsName))
    return context_.names.rename(outer);
  for (const DataItem* item : nearer) context_.names.rename(*item);
}

std::vector<const DataItem*> Declarations::rootsIn(std::initializer_list<Section> sections) const {
  std::vector<const DataItem*> roots;
  for (const auto& [item, section, placement] : placed_) {
    if (item->holdsReferences && !item->has(Clause::Based) && !item->has(Clause::Typedef) &&
        placement == Placement::Own && std::ranges::find(sections, section) != sections.end()) {
      roots.push_back(item);
    }
  }
  return roots;
}

std::string Declarations::slotName(const DataItem& item) const {
  if (item.role == Role::File) return SharedFile(context_, item).connector();
  if (context_.element.sharedBaseOf(item) == &item) return context_.names.pointerTo(item);
  return context_.names.of(item) + (item.occurs > 0 ? " (1)" : "");
}

bool Declarations::canBeParameter(const DataItem& item) const {
  const auto placed = std::ranges::find(placed_, &item, &Placed::item);
  if (placed == placed_.end() || writtenIn(*placed) != Section::Linkage || !hasOwnAddress(item))
    return false;
  return item.role != Role::Data || context_.element.sharedBaseOf(item) == &item ||
         (item.occurs == 0 && !item.has(Clause::Based));
}

bool Declarations::declaresAsShared(const DataItem& file) const {
  return context_.element.isMethod() && context_.element.shares(file);
}

void Declarations::writeFileControl(Writer& out) {
  const Scope& scope = context_.scope;
  const Environment& environment = scope.unit.environment;
  if (context_.is(Element::Data)) return;
  Writer selects = out.fork();
  const auto copy = [&](const Scope& home, Range range, std::vector<Edit> edits = {}) {
    writeClauses(context_, context_.names, selects, home, range, nullptr, {.startsLine = true},
                 std::move(edits));
  };
  if (scope.isProgram()) {
    for (const Select& select : environment.selects) copy(scope, select.range);
  }
  for (const Placed& placed : scope.isProgram() ? std::span<const Placed>() : placed_) {
    if (placed.item->role != Role::File) continue;
    if (declaresAsShared(*placed.item)) {
      SharedFile(context_, *placed.item).writeSelect(selects);
    } else {
      copy(*placed.item->scope, selectOf(*placed.item).range,
           assignmentEdits(*placed.item, !context_.is(Element::WithExec)));
    }
  }
  if (selects.empty()) return;
  out.line(kAreaA, "INPUT-OUTPUT SECTION.");
  out.line(kAreaA, "FILE-CONTROL.");
  // Shared files have their SAME RECORD AREA in their slots. To cobc the other clauses are
  // comments.
  const bool sharesOwnFiles =
      std::ranges::count(context_.element.sharedFiles, &scope, &DataItem::scope) > 0;
  if (!environment.ioControl.range.empty() && !sharesOwnFiles) {
    selects.line(kAreaA, "I-O-CONTROL.");
    copy(scope, environment.ioControl.range);
  }
  out.append(std::move(selects));
}

/// cobc mishandles a type that is used in a later section than its own, which is where an object's
/// data goes. So that section gets a copy, under another name.
Names Declarations::repeatTypes(Section section, Writer& out) {
  Names names = context_.names;
  bool usesTypes = false;
  for (const Placed& placed : context_.scope.isProgram() ? std::span<const Placed>() : placed_) {
    if (writtenIn(placed) != section || !placed.item->isRecord()) continue;
    forEachPart(*placed.item, [&](const DataItem& part) {
      usesTypes |= part.has(Clause::LikeType) || bareTypeOf(part) != nullptr;
    });
  }
  for (const Placed& placed : usesTypes ? placed_ : std::span<const Placed>()) {
    if (writtenIn(placed) >= section || !placed.item->has(Clause::Typedef)) continue;
    names.rename(*placed.item, context_.code.text("@type-{}-{}", static_cast<int>(section),
                                                  &placed - placed_.data()));
    writeRecord(context_, names, out, *placed.item, Placement::Mapped);
  }
  return names;
}

/// The pointer goes where a record with storage would, and the record among those without.
void Declarations::writeBasedRecord(const Placed& placed, Section section, const Names& names,
                                    Writer& out) {
  const DataItem& record = *placed.item;
  if (section == placed.section && record.redefines == nullptr) {
    out.line(kAreaA, fmt::format("01  {} USAGE POINTER{}.", slotName(record),
                                 section == Section::Linkage ? "" : " VALUE NULL"));
  }
  if (section == (based_.contains(&record) ? Section::WorkingStorage : Section::Linkage))
    writeRecord(context_, names, out, record, Placement::Own);
}

Writer Declarations::sectionEntries(Section section) {
  Writer out = context_.code.out.fork();
  const Names names = repeatTypes(section, out);
  for (const Placed& placed : placed_) {
    const auto& [item, where, placement] = placed;
    const bool sharedFile = item->role == Role::File && context_.element.shares(*item);
    if (sharedFile && context_.element.isMethod()) {
      if (section == Section::File) SharedFile(context_, *item).writeDescription(out);
      if (section == Section::WorkingStorage) SharedFile(context_, *item).writeWorkingStorage(out);
    }
    if (context_.element.sharedBaseOf(*item) != nullptr) {
      writeBasedRecord(placed, section, names, out);
      continue;
    }
    if (writtenIn(placed) != section) continue;
    if (sharedFile) {
      out.line(kAreaA, fmt::format("01  {} USAGE POINTER.", slotName(*item)));
      if (placement == Placement::Own && !item->children.empty()) {
        // Twice the size is room for any dialect's binary items.
        out.line(kAreaA, fmt::format("01  {}-area PIC X({}).", slotName(*item),
                                     2 * sizeOfRecordArea(*item)));
      }
    } else if (item->role == Role::IndexName) {
      out.line(kAreaA, fmt::format("01  {} USAGE INDEX{}.", slotName(*item),
                                   section == Section::Linkage ? "" : " VALUE 1"));
    } else {
      writeRecord(context_, names, out, *item, where == section ? placement : Placement::Based);
    }
  }
  return out;
}

void Declarations::prepareEntries() {
  if (!entries_.empty()) return;
  for (const auto& section : kSections) entries_.push_back(sectionEntries(section.first));
}

void Declarations::write(Writer& out, Writer&& moreLinkage) {
  Writer environment = out.fork();
  writeConfiguration(context_, environment);
  writeFileControl(environment);
  if (!environment.empty()) out.line(kAreaA, "ENVIRONMENT DIVISION.");
  out.append(std::move(environment));

  prepareEntries();
  bool any = false;
  auto prepared = entries_.begin();
  for (const auto& [section, name] : kSections) {
    Writer& entries = *prepared++;
    if (section == Section::WorkingStorage) writeMarkupCopies(context_, entries);
    if (section == Section::Linkage) entries.append(std::exchange(moreLinkage, out.fork()));
    context_.storage.write(entries, section);
    if (entries.empty()) continue;
    if (!std::exchange(any, true)) out.line(kAreaA, "DATA DIVISION.");
    out.line(kAreaA, fmt::format("{} SECTION.", name));
    out.append(std::move(entries));
  }
}

}  // namespace coboo
