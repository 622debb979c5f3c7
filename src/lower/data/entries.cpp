#include "lower/data/entries.hpp"

#include "lower/data/items.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

bool covers(const std::vector<Edit>& edits, Index token) {
  return std::ranges::any_of(
      edits, [&](const Edit& edit) { return edit.range.begin <= token && token < edit.range.end; });
}

/// Adds edits for the names in a range that are spelled otherwise in the output.
void respell(const Names& names, const Scope& home, Range range, const DataItem* near,
             bool inlinesConstants, std::vector<Edit>& edits) {
  if (!names.anyRenamed()) return;
  forEachItemNamed(home, range, near, [&](const DataItem& item, Range written) {
    if (covers(edits, written.begin)) return;
    const Token& token = home.tokens[written.begin];
    const bool inlined = inlinesConstants && item.integer;
    std::string name = inlined ? std::to_string(*item.integer) : names.of(item);
    if (token.kind == TokenKind::Picture) {
      std::string picture = upper(token.text());
      const std::size_t at = picture.find('(' + upper(item.name) + ')');
      if (inlined || names.isRenamed(item))
        edits.push_back({written, picture.replace(at + 1, item.name.size(), name)});
    } else if (inlined || names.isRenamed(item) || written.size() > 1) {
      edits.push_back({written, inlined || names.isRenamed(item) ? name : names.qualified(item)});
    }
  });
}

void sortEdits(std::vector<Edit>& edits) {
  std::ranges::stable_sort(
      edits, {}, [](const Edit& edit) { return std::pair(edit.range.begin, edit.range.end); });
}

class EntryWriter {
 public:
  EntryWriter(Context& context, const Names& names, const DataItem& item, Placement placement)
      : context_(context),
        names_(names),
        item_(item),
        entry_(*item.entry),
        home_(*item.scope),
        placement_(placement) {}

  void write(Writer& out) {
    if (item_.role == Role::Data) editData();
    if (item_.role == Role::Constant) editConstant(out);
    editLiterals();
    if (item_.role != Role::Exec) editNames();
    sortEdits(edits_);
    const bool areaA = item_.isRecord() && item_.role != Role::Exec;
    copyTokens(context_.output, out, home_.file, entry_.range,
               {.startsInAreaA = areaA, .startsLine = true}, edits_);
    if (item_.role != Role::Exec || home_.tokens[entry_.range.end].kind == TokenKind::Period) {
      writePeriod(context_.output, out, home_.file, entry_.range.end);
    }
    if (isRewritten()) out.trailingComment(' ' + original());
  }

 private:
  [[nodiscard]] bool isRewritten() const {
    return std::ranges::any_of(
        edits_, [&](const Edit& edit) { return edit.text != home_.tokens.spelling(edit.range); });
  }

  /// The entry without its level, and without its name unless that has changed.
  [[nodiscard]] std::string original() const {
    const bool keepsName = entry_.name != kNone && names_.of(item_) == item_.name;
    return home_.tokens.spelling(entry_.range.skip(keepsName && entry_.range.size() > 2 ? 2 : 1));
  }

  void replace(Clause kind, std::string text) {
    const DataClause* clause = entry_.find(kind);
    if (clause != nullptr && !covers(edits_, clause->range.begin))
      edits_.push_back({clause->range, std::move(text)});
  }

  void editNames() {
    const Index at = entry_.range.begin + 1;
    const bool written = entry_.name != kNone || home_.tokens[at].is("FILLER");
    const std::string name = names_.of(item_);
    if (name != item_.name) edits_.push_back({{at, written ? at + 1 : at}, name});
    if (const DataClause* clause = entry_.find(Clause::Redefines);
        clause != nullptr && item_.redefines != nullptr && !covers(edits_, clause->range.begin)) {
      edits_.push_back({clause->operand, names_.of(*item_.redefines)});
    }
    respell(names_, home_, entry_.range.skip(written ? 2 : 1), item_.record,
            placement_ == Placement::StandIn, edits_);
  }

  void editData() {
    // cobc cannot compare pointers that have their usage from a group
    // (Quirk::NoComparisonOfGroupedPointers).
    replace(Clause::ObjectReference, item_.children.empty() ? "USAGE POINTER" : "");
    if (item_.type->is(Kind::Object) && !entry_.has(Clause::ObjectReference) && !isLikeAnother())
      addClause("USAGE POINTER");
    replace(Clause::Property, "");
    if (!home_.isProgram()) replace(Clause::Global, "");
    if (placement_ == Placement::Copy && item_.isRecord()) {
      replace(Clause::Based, "");
      replace(Clause::Redefines, "");
    }
    if (placement_ == Placement::Based && item_.isRecord() && !entry_.has(Clause::Redefines) &&
        !entry_.has(Clause::Based) && !entry_.has(Clause::Typedef)) {
      addClause("BASED");
    }
    if (bareTypeOf(item_) != nullptr)
      edits_.push_back({{entry_.range.begin + 2, entry_.range.begin + 2}, "TYPE TO"});
    if (placement_ == Placement::Image && entry_.has(Clause::Depending) &&
        entry_.has(Clause::Occurs)) {
      const DataClause& occurs = *entry_.find(Clause::Occurs);
      edits_.push_back({{occurs.range.begin + 1, occurs.operand.begin}, ""});
      replace(Clause::Depending, "");
    }
    editIndexes();
    const Type& type = *item_.type;
    if (item_.holdsConverted) {
      replace(Clause::GroupUsage, "");
      const DataClause* usage = entry_.find(Clause::Usage);
      if (usage != nullptr &&
          isAny(home_.tokens[usage->operand.begin], {"NATIONAL", "BIT", "DISPLAY"}))
        replace(Clause::Usage, "");
    }
    if (type.anyLength() && !home_.isProgram()) {
      replace(Clause::Picture, "");
      replace(Clause::AnyLength, "");
      if (entry_.level != 1) edits_.push_back({Range::of(entry_.range.begin), "01"});
    } else if (type.isConverted()) {
      replace(Clause::Picture,
              type.anyLength() ? "PIC X" : fmt::format("PIC X({})", type.shape.size));
      replace(Clause::Justified, "");
      if (const DataClause* justified = entry_.find(Clause::Justified);
          justified != nullptr && home_.tokens[justified->range.end].is("RIGHT")) {
        edits_.push_back({Range::of(justified->range.end), ""});
      }
    }
    if (!entry_.has(Clause::Value)) addInitialValue();
  }

  void editIndexes() {
    const DataClause* clause = entry_.find(Clause::IndexedBy);
    if (clause == nullptr) return;
    for (Index at = clause->operand.begin; at < clause->operand.end; ++at) {
      for (const DataItem* index : home_.declared(home_.tokens[at].text())) {
        if (index->entry != &entry_ || index->role != Role::IndexName) continue;
        const bool hidden = placement_ != Placement::StandIn && placement_ != Placement::Copy &&
                            context_.isRelocated(*index);
        if (hidden && context_.dropsIndexedBy()) return replace(Clause::IndexedBy, "");
        edits_.push_back(
            {Range::of(at), hidden ? names_.searchIndexOf(*index) : names_.of(*index)});
      }
    }
  }

  void editLiterals() {
    const auto& entries = context_.output.bound.entries;
    const auto found = entries.find(&entry_);
    if (found == entries.end()) return;
    for (const auto& [written, literal] : found->second.literals)
      edits_.push_back({written, literalOperand(literal).name});
  }

  /// The compiler would give these kinds of item the initial value of another.
  void addInitialValue() {
    const Type& type = *item_.type;
    if (type.is(Kind::Object) && takesValue()) addClause("VALUE NULL");
    if (type.isConverted() && item_.children.empty() && takesValue()) {
      addClause(type.is(Kind::National) ? R"(VALUE ALL X"0020")" : R"(VALUE ALL "0")");
    }
  }

  void addClause(std::string text) {
    edits_.push_back({{entry_.range.end, entry_.range.end}, std::move(text)});
  }

  [[nodiscard]] bool isLikeAnother() const {
    return entry_.has(Clause::LikeType) || entry_.has(Clause::LikeItem) ||
           bareTypeOf(item_) != nullptr;
  }

  /// Whether a VALUE clause on the item would be valid, and have an effect. An elementary type gets
  /// none, so that an item of that type may have its own.
  [[nodiscard]] bool takesValue() const {
    if (entry_.has(Clause::Typedef) || entry_.has(Clause::LikeItem)) return false;
    const DataClause* like = entry_.find(Clause::LikeType);
    const DataItem* type = like != nullptr ? home_.find(like->operand) : bareTypeOf(item_);
    if (type != nullptr && type->has(Clause::Value)) return false;
    const bool inTypedef = item_.record->has(Clause::Typedef);
    for (const DataItem* level = &item_; level != nullptr; level = level->parent) {
      if (level->redefines != nullptr || level->has(Clause::Value)) return false;
    }
    if (inTypedef || placement_ == Placement::Image || item_.record->has(Clause::Based))
      return true;
    return placement_ == Placement::Own && !item_.isExternal() &&
           (item_.section() == Section::WorkingStorage || item_.section() == Section::LocalStorage);
  }

  void editConstant(Writer& out) {
    const Range value = valueOfConstant(item_);
    if (value.empty()) return;
    // One of the class's may be needed before the record that it measures is declared.
    const bool measures = measuresData(item_);
    if (item_.integer && (measures || (&home_ != &context_.scope && value.size() > 1)))
      return edits_.push_back({value, std::to_string(*item_.integer)});
    if (measures && placement_ == Placement::Mapped) measureCopies(value, out);
  }

  /// The compiler has to measure records that this program declares only in its LINKAGE SECTION,
  /// which is too late for the entries that use the constant. So it measures copies.
  void measureCopies(Range value, Writer& out) {
    forEachItemNamed(home_, value, nullptr, [&](const DataItem& measured, Range written) {
      if (measured.role == Role::Constant) return;
      Code copy(out.fork(), context_.names.prefix());
      edits_.push_back({written, context_.storage.descriptions.declareCopy(copy, measured)});
      out.append(std::move(copy.out));
    });
  }

  Context& context_;
  const Names& names_;
  const DataItem& item_;
  const DataEntry& entry_;
  const Scope& home_;
  Placement placement_;
  std::vector<Edit> edits_;
};

}  // namespace

void writeRecord(Context& context, const Names& names, Writer& out, const DataItem& record,
                 Placement placement) {
  for (const DataItem* item : entriesOf(record))
    EntryWriter(context, names, *item, placement).write(out);
  // An ANY LENGTH formal becomes a group that has the size of its argument.
  if (const std::string size = context.sizeItemOf(record); !size.empty())
    out.line(kAreaB, variableBytes(size));
}

void writeClauses(Context& context, const Names& names, Writer& out, const Scope& home, Range range,
                  const DataItem* near, CopyStyle style, std::vector<Edit> edits) {
  respell(names, home, range, near, near != nullptr, edits);
  sortEdits(edits);
  copyTokens(context.output, out, home.file, range, style, edits);
  writePeriod(context.output, out, home.file, range.end);
}

}  // namespace coboo
