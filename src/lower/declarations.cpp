#include "lower/declarations.hpp"

#include "lower/configuration.hpp"
#include "lower/files.hpp"
#include "lower/markup.hpp"
#include "lower/shared_file.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

/// After an OCCURS clause, cobc reads these as keywords for the rest of the data division.
constexpr std::array<std::string_view, 4> kOccursWords = {"CAPACITY", "INITIALIZED", "STEP",
                                                          "UNBOUNDED"};

Range rangeOf(const DataItem& record) {
  return {record.entry->range.begin, record.entry[record.entryCount - 1].range.end};
}

bool isDeclareSection(const DataItem& exec) {
  const std::string text = upper(exec.scope->tokens[exec.entry->range.begin].text());
  return text.find("DECLARE") != std::string::npos && text.find("SECTION") != std::string::npos;
}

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

bool isLocalBased(const DataItem& item) {
  const DataItem& based = item.redefines != nullptr ? *item.redefines : item;
  return item.role == Role::Data && item.section() == Section::LocalStorage &&
         based.has(Clause::Based);
}

Declarations::Declarations(Context& context, const DataItem* alsoNeeded) : context_(context) {
  const Scope& scope = context.scope;
  if (!scope.isProgram()) {
    if (alsoNeeded != nullptr) need(*alsoNeeded);
    if (context.inMethod()) needNamed(scope, scope.unit.range);
    for (const DataEntry& entry :
         context.inMethod() ? std::span<const DataEntry>() : scope.unit.data)
      needNamed(scope, entry.range);
    for (const Scope* level = &scope; level != nullptr; level = level->outer)
      needNamed(*level, level->unit.environment.specialNames.range);
    while (!pending_.empty()) {
      const DataItem& record = *pending_.back();
      pending_.pop_back();
      needNamed(*record.scope, rangeOf(record).skip(2));
      if (record.role == Role::File) needNamed(*record.scope, selectOf(record).range);
    }
    const auto& chain = scope.chain();
    for (auto level = chain.rbegin(); *level != &scope; ++level) {
      std::ranges::sort(needed_[*level], {}, &DataItem::position);
      for (const DataItem* record : needed_[*level]) place(*record);
    }
  }
  for (const DataItem* item : scope.itemOfEntry) {
    if (item->isRecord()) place(*item);
  }
  settleNames();
  if (context.inMethod()) findMarkupRecords();
  if (context.isRecursive() && context.target.has(Quirk::NoIndexInRecursiveLinkage) &&
      !context.dropsIndexedBy())
    findBasedRecords();
}

void Declarations::findMarkupRecords() {
  std::vector<const DataItem*> records;
  for (const Placed& placed : placed_) {
    if (placed.item->isRecord()) records.push_back(placed.item);
  }
  for (const DataItem* source : markupSourcesIn(context_.scope)) {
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

void Declarations::need(const DataItem& item) {
  const DataItem& record = *item.record;
  if (record.scope == &context_.scope || !isNeeded_.insert(&record).second) return;
  needed_[record.scope].push_back(&record);
  pending_.push_back(&record);
  if (record.redefines != nullptr) need(*record.redefines);
  if (record.file() != nullptr) need(*record.file());
  if (record.role != Role::File) return;
  for (const DataItem* each : record.children) need(*each);
}

void Declarations::needNamed(const Scope& from, Range range) {
  forEachItemNamed(from, range, nullptr, [&](const DataItem& item, Range written) {
    need(item);
    // Which of several it is, the statement decides; the compiler is to see them all.
    if (written.size() > 1 || item.scope == &context_.scope) return;
    for (const DataItem* namesake : item.scope->declared(item.name)) need(*namesake);
  });
  for (Index at = range.begin; at < range.end; ++at) {
    if (from.tokens[at].kind == TokenKind::Exec && context_.inMethod())
      needNamedInExec(from.tokens[at].text());
  }
}

void Declarations::needNamedInExec(std::string_view text) {
  const auto isWordByte = [](char c) {
    return abi::isLetterOrDigit(c) || c == '-' || c == '_' || (c & 0x80) != 0;
  };
  while (!text.empty()) {
    const auto size =
        static_cast<std::size_t>(std::ranges::find_if_not(text, isWordByte) - text.begin());
    if (const DataItem* item = context_.scope.find(text.substr(0, size))) need(*item);
    text.remove_prefix(std::min(size + 1, text.size()));
  }
  for (const Scope* level : context_.scope.chain()) {
    for (const DataItem* item : level->itemOfEntry) {
      if (item->role == Role::Exec) need(*item);
    }
  }
}

void Declarations::place(const DataItem& item) {
  const bool own = item.scope == &context_.scope;
  const bool owner = own && context_.role != Context::Role::Twin;
  const bool image = context_.role == Context::Role::Definer && context_.scope.outer != nullptr;
  Placed placed{&item, item.section(), Placement::Own};
  if (item.role == Role::File) checkNationalInFile(context_, item);
  if (item.isExternal() && context_.scope.file.units.size() + (context_.inMethod() ? 1 : 0) > 1) {
    context_.refusedByTarget(Quirk::NoExternalAmongPrograms,
                             item.scope->tokens.span(item.entry->range),
                             "EXTERNAL in a file that has a class or several programs");
  }
  if (context_.shares(item)) {
    placed.section = owner ? Section::WorkingStorage : Section::Linkage;
    placed.placement = !owner ? Placement::Mapped : image ? Placement::Image : Placement::Own;
    // Outside an FD, a file's records can share storage only by being mapped onto it.
    if (placed.placement == Placement::Own && item.file() != nullptr)
      placed = {&item, Section::Linkage, Placement::Mapped};
    if (item.role == Role::File) {
      context_.sharedFiles.push_back(&item);
      context_.refusedByTarget(
          Quirk::NoExternalFileLookup, item.scope->tokens.span(item.entry->range),
          item.scope->unit.kind == UnitKind::Method ? "a file in a method that invokes or calls, "
                                                      "or whose clauses name data from outside it,"
                                                    : "a file in a class, factory or object");
    }
  } else if (item.role == Role::Constant || item.has(Clause::Typedef)) {
    const bool measures = item.role == Role::Constant && !item.integer && measuresData(item);
    const bool fileIsElsewhere = item.section() == Section::File && !context_.scope.isProgram() &&
                                 context_.role != Context::Role::Leaf &&
                                 context_.role != Context::Role::Recursive;
    if (!owner || fileIsElsewhere) placed.section = Section::WorkingStorage;
    if (measures && !owner) placed.placement = Placement::Mapped;
  } else if (context_.role == Context::Role::Definer) {
    if (item.has(Clause::Based) || item.section() == Section::Report ||
        item.section() == Section::Communication) {
      context_.model.diagnostics.report(
          Diag::Unsupported, item.scope->tokens.span(item.entry->range),
          item.has(Clause::Based)
              ? "BASED outside the WORKING-STORAGE of a class, factory or object"
              : "a report or communication section in a class");
    }
    return;
  } else if ((item.role == Role::Exec && !owner && isDeclareSection(item)) ||
             (context_.inMethod() && isLocalBased(item))) {
    placed.section = Section::Linkage;
  }
  placed_.push_back(placed);
  forEachPart(item, [&](const DataItem& part) {
    if (part.role != Role::IndexName || !context_.isRelocated(part)) return;
    const bool mappedHere = owner && placed.placement == Placement::Mapped;
    const Section section = mappedHere ? Section::WorkingStorage : placed.section;
    placed_.push_back({&part, context_.shares(part) ? section : Section::LocalStorage,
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
        record.role == Role::Data && (record.holdsReferences || context_.shares(record));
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
  for (Index at = scope.unit.body.begin; context_.inMethod() && at < scope.unit.body.end; ++at) {
    if (tokens[at - 1].kind == TokenKind::Period &&
        (tokens[at + 1].kind == TokenKind::Period || tokens[at + 1].is("SECTION"))) {
      procedures.insert(tokens[at].text());
    }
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
  if (context_.sharedBaseOf(item) == &item) return context_.names.pointerTo(item);
  return context_.names.of(item) + (item.occurs > 0 ? " (1)" : "");
}

bool Declarations::declaresAsShared(const DataItem& file) const {
  return context_.inMethod() && context_.shares(file);
}

void Declarations::writeFileControl(Writer& out) {
  const Scope& scope = context_.scope;
  const Environment& environment = scope.unit.environment;
  if (context_.role == Context::Role::Definer) return;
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
    if (selectOf(*placed.item).range.empty()) {
      context_.model.diagnostics.report(Diag::BadDescription,
                                        placed.item->scope->tokens.span(placed.item->entry->range),
                                        placed.item->name, "has no SELECT entry");
    } else if (declaresAsShared(*placed.item)) {
      SharedFile(context_, *placed.item).writeSelect(selects);
    } else {
      copy(*placed.item->scope, selectOf(*placed.item).range,
           assignmentEdits(*placed.item, context_.role == Context::Role::Leaf));
    }
  }
  if (selects.empty()) return;
  out.line(kAreaA, "INPUT-OUTPUT SECTION.");
  out.line(kAreaA, "FILE-CONTROL.");
  // Shared files have their SAME RECORD AREA in their slots. To cobc the other clauses are
  // comments.
  const bool sharesOwnFiles =
      std::ranges::count(context_.sharedFiles, &scope, &DataItem::scope) > 0;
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
    const bool sharedFile = item->role == Role::File && context_.shares(*item);
    if (sharedFile && context_.inMethod()) {
      if (section == Section::File) SharedFile(context_, *item).writeDescription(out);
      if (section == Section::WorkingStorage) SharedFile(context_, *item).writeWorkingStorage(out);
    }
    if (context_.sharedBaseOf(*item) != nullptr) {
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

void Declarations::write(Writer& out, Section temporaries, Writer&& moreLinkage) {
  Writer environment = out.fork();
  writeConfiguration(context_, environment);
  writeFileControl(environment);
  if (!environment.empty()) out.line(kAreaA, "ENVIRONMENT DIVISION.");
  out.append(std::move(environment));

  static constexpr std::array<std::pair<Section, std::string_view>, 7> kSections = {{
      {Section::File, "FILE"},
      {Section::WorkingStorage, "WORKING-STORAGE"},
      {Section::Communication, "COMMUNICATION"},
      {Section::LocalStorage, "LOCAL-STORAGE"},
      {Section::Linkage, "LINKAGE"},
      {Section::Report, "REPORT"},
      {Section::Screen, "SCREEN"},
  }};
  bool any = false;
  for (const auto& [section, name] : kSections) {
    Writer entries = sectionEntries(section);
    if (section == Section::WorkingStorage) {
      writeMarkupCopies(context_, entries);
      context_.storage.writeStatic(entries);
    }
    if (section == temporaries) context_.storage.writeTemporaries(entries);
    if (section == Section::Linkage) {
      context_.storage.writeLinkage(entries);
      entries.append(std::exchange(moreLinkage, out.fork()));
    }
    if (entries.empty()) continue;
    if (!std::exchange(any, true)) out.line(kAreaA, "DATA DIVISION.");
    out.line(kAreaA, fmt::format("{} SECTION.", name));
    out.append(std::move(entries));
  }
}

}  // namespace coboo
