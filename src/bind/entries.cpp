#include "bind/entries.hpp"

#include "sema/walk_items.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

/// The longest literal that cobc takes, in bytes.
constexpr std::size_t kLongestLiteral = 8191;

class EntryBinder {
 public:
  EntryBinder(Model& model, const BoundElement& element, const DataItem& item)
      : model_(model), element_(element), item_(item), entry_(*item.entry), home_(*item.scope) {}

  BoundEntry bind() {
    if (item_.role == Role::Data) {
      checkClauses();
      bindValue();
    }
    if (item_.role == Role::Condition && item_.parent != nullptr) bindConditionValues();
    if (item_.role == Role::Constant) bindConstant();
    if (item_.role == Role::Opaque && entry_.section > Section::Linkage && !home_.isDamaged())
      checkScreenOrReport();
    return std::move(result_);
  }

 private:
  template <typename... Args>
  Diagnostic& report(Diag id, Range where, const Args&... args) {
    return model_.diagnostics.report(id, home_.tokens.span(where), args...);
  }

  void checkClauses() {
    const Type& type = *item_.type;
    const DataClause* property = entry_.find(Clause::Property);
    const bool isObjectData =
        home_.unit.kind == UnitKind::Factory || home_.unit.kind == UnitKind::Object;
    if (property != nullptr && !isObjectData) {
      report(Diag::Misplaced, property->range, "PROPERTY",
             "outside the data of a factory or an object")
          .rule = "13.18.42.3 rule 1";
    }
    if (type.anyLength() && !home_.isProgram() &&
        std::ranges::count(element_.operands, &item_) == 0) {
      report(Diag::BadDescription, entry_.range, item_.name,
             "is ANY LENGTH, so it must be an argument or the result")
          .rule = "13.18.2.3 rule 3";
    }
    const DataClause* picture = entry_.find(Clause::Picture);
    const bool hasVariablePicture =
        picture != nullptr && upper(home_.tokens[picture->operand.begin].data[0]) == 'L';
    if (hasVariablePicture && isObjectData && (property != nullptr || item_.occurs > 0))
      report(Diag::Unsupported, picture->range, "PICTURE L in a property or an object's table");
    if (type.is(Kind::Boolean) && type.shape.size > 1 && item_.file() != nullptr &&
        home_.tokens.contains(entry_.range, {"BIT"})) {
      report(Diag::Unsupported, entry_.range,
             "USAGE BIT with several positions in a file's record");
    }
  }

  void bindValue() {
    const Type& type = *item_.type;
    const DataClause* value = entry_.find(Clause::Value);
    if (value == nullptr) return;
    if (type.isConverted() || type.is(Kind::Object))
      result_.value = constantOf(model_, home_, value->operand);
    if (type.isConverted()) return bindLiterals(value->operand, type);
    if (!nationalConstantIn(value->operand, value->operand.end - 1)) return;
    if (!type.is(Kind::Group)) {
      report(Diag::BadDescription, value->range, item_.name,
             "is not national, so its VALUE cannot be");
    }
    bindLiterals(value->operand, textType(Kind::National, type.shape.size));
  }

  /// The constant in the range, if the token at `literal` makes it national.
  std::optional<Constant> nationalConstantIn(Range range, Index literal) {
    if (!isNationalLiteral(home_.tokens[literal])) return std::nullopt;
    auto constant = constantOf(model_, home_, range);
    return constant && constant->kind == Kind::National ? constant : std::nullopt;
  }

  /// Gives each value in the range the item's full size: the compiler would pad with spaces.
  void bindLiterals(Range range, const Type& type) {
    const Tokens tokens = home_.tokens;
    const bool national = type.is(Kind::National);
    const auto size = static_cast<std::size_t>(std::max(type.shape.size, 0));
    for (Index at = range.begin; at < range.end;) {
      Range written = Range::of(at);
      if (tokens[at].is("ALL")) ++written.end;
      while (tokens[written.end].is("&")) written.end += 2;
      written.end = std::min(written.end, range.end);
      at = written.end;
      const auto constant = constantOf(model_, home_, written);
      if (!constant) continue;
      std::string bytes =
          national ? nationalBytes(model_, *constant, tokens.span(written)) : constant->bytes;
      if (!constant->repeats) {
        if (bytes.size() > size && !type.anyLength() && item_.role == Role::Data)
          report(Diag::BadLiteral, written, "is longer than its item");
        if (size > kLongestLiteral) {
          report(Diag::Unsupported, written,
                 "a VALUE for a national item of more than 4095 characters");
          continue;
        }
        while (bytes.size() < size) bytes += national ? std::string_view("\0 ", 2) : "0";
      }
      result_.literals.emplace_back(written,
                                    Constant{type.kind(), std::move(bytes), constant->repeats});
    }
  }

  void bindConditionValues() {
    const Range values = entry_.range.skip(2);
    Type type = *item_.parent->type;
    for (Index at = values.begin; at < values.end && type.is(Kind::Group) && !model_.hostNational;
         ++at) {
      if (isNationalLiteral(home_.tokens[at])) type = textType(Kind::National, type.shape.size);
    }
    if (!type.isConverted()) return;
    if (type.is(Kind::National) && home_.hasCollatingSequence() &&
        home_.tokens.contains(values, {"THRU", "THROUGH"})) {
      report(Diag::Unsupported, values,
             "a range of national values under a PROGRAM COLLATING SEQUENCE");
    }
    bindLiterals(values, type);
  }

  void bindConstant() {
    const Range value = valueOfConstant(item_);
    if (value.empty()) return;
    if (auto constant = nationalConstantIn(value, value.begin))
      result_.literals.emplace_back(value, std::move(*constant));
  }

  void checkScreenOrReport() {
    const bool isReport = home_.tokens[entry_.range.begin].is("RD");
    forEachItemNamed(home_, entry_.range.skip(2), nullptr, [&](const DataItem& named, Range name) {
      // cobc ties a report's controls to storage that never moves.
      if (isReport && element_.isMethod() && named.role == Role::Data &&
          (element_.shares(named) || named.section() > Section::WorkingStorage)) {
        report(Diag::Unsupported, name, "this control item for the report of a method")
            .notes.push_back({{},
                              "it must be in the method's WORKING-STORAGE, and so must all that "
                              "the clauses of its files name; or let a program write the report"});
      }
      // It crashes on a group that has no storage of its own.
      const bool isSource = home_.tokens[name.begin - 1].is("SOURCE") ||
                            home_.tokens.startsWith(name.begin - 2, {"SOURCE", "IS"});
      if (isSource && entry_.section == Section::Report && named.type->is(Kind::Group) &&
          element_.shares(named)) {
        report(Diag::Unsupported, name, "this group as a SOURCE in the report of a method")
            .notes.push_back({{}, "name an elementary item that redefines it"});
      }
      if (named.type->is(Kind::National))
        report(Diag::Unsupported, name, "a national item in a screen or a report");
    });
  }

  Model& model_;
  const BoundElement& element_;
  const DataItem& item_;
  const DataEntry& entry_;
  const Scope& home_;
  BoundEntry result_;
};

}  // namespace

BoundEntry bindEntry(Model& model, const BoundElement& element, const DataItem& item) {
  return EntryBinder(model, element, item).bind();
}

}  // namespace coboo
