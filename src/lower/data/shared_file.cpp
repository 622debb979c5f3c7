#include "lower/data/shared_file.hpp"

#include "lower/data/entries.hpp"

namespace coboo {

std::vector<Edit> assignmentEdits(const DataItem& file, bool namesByLiteral) {
  const Tokens tokens = file.scope->tokens;
  const std::optional<AssignClause>& assign = selectOf(file).assign;
  if (!assign) return {};
  const Range target = assign->target;
  if (assign->isExternal && !target.empty()) return {{target, tokens.spelling(target)}};
  if (!namesByLiteral) return {};
  if (target.empty()) {
    if (assign->deviceHasName) return {};
    return {{target, fmt::format("\"{}\"", file.name)}};
  }
  const DataItem* item = file.scope->find(tokens[target.begin].text());
  if (tokens[target.begin].kind != TokenKind::Word || (item != nullptr && item != &file)) return {};
  // EXTERNAL takes the label off an IBM name such as UT-S-REPORT.
  const std::string name(tokens[target.begin].text());
  const std::string word = '-' + upper(name);
  const bool labelled =
      word.find("-S-") != std::string::npos || word.find("-AS-") != std::string::npos;
  return {{{std::min(assign->keyword, target.begin), target.end},
           labelled ? "EXTERNAL " + name : '"' + name + '"'}};
}

SharedFile::SharedFile(Context& context, const DataItem& file)
    : context_(context), file_(file), home_(*file.scope) {
  const auto& files = context.element.sharedFiles;
  local_ = context.code.text("@file-{}", std::ranges::find(files, &file) - files.begin() + 1);
  // The same in every program of the run unit, and different for every file.
  const Scope* method = home_.enclosing(UnitKind::Method);
  const std::string where =
      method != nullptr ? home_.tokens.spelling(method->unit.identification) : "";
  external_ = context.output.programName(
      *home_.owner, file.name,
      fmt::format("file {} {} {} {}", file.name, static_cast<int>(home_.unit.kind),
                  home_.inFactory(), where));
}

bool SharedFile::isSort() const { return file_.has(Clause::SortFile); }

std::string SharedFile::standInFor(const DataItem& item) const {
  if (&item == &file_) return external_;
  // Under -fassign-clause=external, which some dialects imply, cobc names the file after what
  // follows the last hyphen of this data-name.
  if (const auto& assign = selectOf(file_).assign; assign && home_.find(assign->target) == &item) {
    const auto& files = context_.element.sharedFiles;
    return context_.code.text("@f{}-{}", std::ranges::find(files, &file_) - files.begin() + 1,
                              item.name.substr(item.name.rfind('-') + 1));
  }
  // Entries keep their order in every program, and an index-name shares its table's.
  const std::string index = item.role == DataItem::Role::IndexName
                                ? "-" + std::to_string(NameHash()(item.name) % 9973)
                                : "";
  return fmt::format("{}-{}{}{}", local_, item.scope == &home_ ? "" : "c",
                     item.entry - item.entryScope->unit.data.data(), index);
}

std::vector<const DataItem*> SharedFile::controlItems() const {
  std::vector<Range> ranges = {selectOf(file_).range.skip(2), file_.entry->range.skip(2)};
  for (const DataItem& item : home_.items) {
    const DataClause* depending =
        item.file() == &file_ ? item.entry->find(Clause::Depending) : nullptr;
    if (depending != nullptr) ranges.push_back(depending->operand);
  }
  std::vector<const DataItem*> items;
  for (const Range range : ranges) {
    forEachItemNamed(home_, range, &file_, [&](const DataItem& item, Range) {
      if (item.role == DataItem::Role::Data && item.file() != &file_ &&
          std::ranges::find(items, &item) == items.end()) {
        items.push_back(&item);
      }
    });
  }
  return items;
}

bool SharedFile::isControlItem(const DataItem& item) const {
  return std::ranges::count(controlItems(), &item) > 0;
}

Names SharedFile::standInNames() const {
  Names names(context_.scope, context_.names.prefix());
  names.rename(file_, external_);
  for (const DataItem& item : home_.items) {
    if (item.file() == &file_ && (!item.name.empty() || item.isRecord()))
      names.rename(item, standInFor(item));
  }
  for (const DataItem* item : controlItems()) names.rename(*item, standInFor(*item));
  return names;
}

void SharedFile::writeSelect(Writer& out) {
  writeClauses(context_, standInNames(), out, home_, selectOf(file_).range, &file_,
               {.startsLine = true}, assignmentEdits(file_, true));
}

void SharedFile::writeDescription(Writer& out) {
  const Names names = standInNames();
  const Range entry = file_.entry->range;
  out.comment(kAreaA,
              fmt::format(" Stands in for {}. Each statement on it copies the object's data "
                          "in and out.",
                          file_.name));
  out.line(kAreaA,
           fmt::format("{}  {}{}", isSort() ? "SD" : "FD", external_, isSort() ? "" : " EXTERNAL"),
           home_.tokens[entry.begin].location);
  writeClauses(context_, names, out, home_, entry.skip(2), &file_, {});
  for (const DataItem* record : file_.children)
    writeRecord(context_, names, out, *record, Placement::StandIn);
  if (file_.children.size() == 1 && !isSort() &&
      context_.target.has(Quirk::NoDumpOfLoneExternalRecord)) {
    Code second(out.fork(), context_.names.prefix());
    second.out.comment(kAreaA, " Unused: -fdump cannot compile an EXTERNAL file with one record.");
    Descriptions& descriptions = context_.storage.descriptions;
    descriptions.declare(second, descriptions.newName("record"), *file_.children.front()->type);
    out.append(std::move(second.out));
  }
}

void SharedFile::writeWorkingStorage(Writer& out) {
  Code code(out.fork(), context_.names.prefix());
  code.header("01  {}-copied USAGE INDEX VALUE 0.", local_);
  const std::vector<const DataItem*> items = controlItems();
  for (std::size_t i = 0; i < items.size(); ++i) {
    const Type& type = *items[i]->type;
    code.header("01  {} EXTERNAL AS \"{}_{}\" {}.", standInFor(*items[i]), external_, i,
                type.clauses.empty() ? fmt::format("PIC X({})", type.shape.size) : type.clauses);
  }
  out.append(std::move(code.out));
}

void SharedFile::moveControlItem(const DataItem& item, bool in) {
  Code& code = context_.code;
  const std::string own = context_.names.qualified(item);
  const std::string standIn = standInFor(item);
  const std::string move = fmt::format("MOVE {} TO {}", in ? own : standIn, in ? standIn : own);
  if (item.section() != Section::Linkage && !item.record->has(Clause::Based))
    return code.emit("{}", move);
  // The compiler gives status 31 for a file-name that has no storage, as it does for a blank one.
  code.emit("IF ADDRESS OF {} NOT = NULL {}{} END-IF", context_.names.of(*item.record), move,
            in ? " ELSE INITIALIZE " + standIn : "");
}

void SharedFile::moveRecordArea(bool in) {
  const DataItem* record = largestRecord(file_);
  if (record == nullptr) return;
  Code& code = context_.code;
  Operand own = evaluateData(context_, *record);
  std::string standIn = standInFor(*record);
  if (record->variable) {
    const std::string size = largestSizeOf(context_, own);
    for (std::string* name : {&own.name, &standIn})
      *name = viewOf(context_, "ADDRESS OF " + *name, size).text();
  } else if (!record->type->is(Kind::Group)) {
    own.name += " (1:)";
    standIn += " (1:)";
  }
  code.emit("MOVE {} TO {}", in ? own.name : standIn, in ? standIn : own.name);
}

void SharedFile::writeIntroduction() {
  if (isSort()) return;
  context_.code.call("gnucobol_note_file",
                     fmt::format("\"{}\" BY VALUE {}", external_, external_.size()));
}

void SharedFile::writeSelection() {
  if (!isSort()) {
    context_.code.call("gnucobol_select_file",
                       fmt::format("\"{}\" BY VALUE {} BY REFERENCE {}", external_,
                                   external_.size(), connector()));
  }
}

void SharedFile::writeCopyIn(bool usesKeys) {
  Code& code = context_.code;
  writeSelection();
  const std::vector<Index> keys = usesKeys ? selectOf(file_).splitKeys : std::vector<Index>();
  for (std::size_t i = 0; i < keys.size(); ++i) {
    if (keys[i] == kNone) continue;
    code.call("gnucobol_split_key", fmt::format("{} BY VALUE {} BY REFERENCE {}", connector(), i,
                                                home_.tokens[keys[i]].text()));
  }
  for (const DataItem* item : controlItems()) moveControlItem(*item, true);
  moveRecordArea(true);
  code.emit("SET {}-copied TO 1", local_);
}

void SharedFile::writeCopyOut() {
  Code& code = context_.code;
  code.emit("IF {}-copied = 1", local_);
  code.indent();
  code.emit("SET {}-copied TO 0", local_);
  moveRecordArea(false);
  for (const DataItem* item : controlItems()) moveControlItem(*item, false);
  code.close("END-IF");
}

void SharedFile::writeStatusCopyOut() {
  const DataItem* status = home_.find(selectOf(file_).status);
  if (status != nullptr && isControlItem(*status)) moveControlItem(*status, false);
}

Operand SharedFile::linageCounter() {
  Type type{.shape = indexType().shape, .clauses = "USAGE BINARY-LONG UNSIGNED"};
  type.shape.isSigned = false;
  Operand counter = context_.temporary(type);
  context_.code.call("gnucobol_linage_counter", connector() + ' ' + counter.name);
  return counter;
}

Operand SharedFile::recordRead() {
  const DataItem& record = *largestRecord(file_);
  Operand operand = evaluateData(context_, record);
  const bool varies =
      file_.children.size() > 1 || record.variable || file_.has(Clause::VaryingRecords);
  const bool isLine = selectOf(file_).isLineSequential;
  if ((!varies && !isLine) || isSort()) return operand;
  const std::string size = context_.storage.integer();
  context_.code.call("gnucobol_record_size", connector() + ' ' + size);
  // An empty line fills the record with spaces, and a reference modifier needs at least one.
  if (isLine) context_.code.emit("IF {0} = 0 SET {0} TO 1 END-IF", size);
  operand = viewOf(context_, addressOf(operand), size);
  operand.type = textType(record.type->is(Kind::National) ? Kind::National : Kind::Group,
                          abi::Shape::kAnyLength);
  return operand;
}

}  // namespace coboo
