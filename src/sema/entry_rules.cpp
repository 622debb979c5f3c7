#include "sema/entry_rules.hpp"

#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"
#include "sema/walk_items.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

class EntryRules {
 public:
  EntryRules(Diagnostics& diagnostics, const DataItem& item)
      : diagnostics_(diagnostics),
        item_(item),
        entry_(*item.entry),
        scope_(*item.scope),
        tokens_(scope_.tokens) {}

  void check() {
    if (scope_.owner != nullptr && item_.role != Role::Exec) {
      if (const Index at = tokens_.find(entry_.range, {"GLOBAL"}); at < entry_.range.end)
        breach(Range::of(at), "13.18.27.3 rule 4", "is in a class, so it cannot be GLOBAL");
    }
    if (item_.role == Role::Condition && item_.parent != nullptr) checkConditionalVariable();
    if (item_.role == Role::Renames) checkRenames();
    if (item_.role != Role::Data) return;
    if (const DataClause* usage = entry_.find(Clause::ObjectReference)) checkUsage(*usage);
    if (item_.file() != nullptr) checkInFile();
    if (item_.type->is(Kind::Object)) checkReference();
    checkNationalUsage();
    if (const DataClause* clause = entry_.find(Clause::Redefines)) checkRedefines(*clause);
    if (const DataClause* clause = entry_.find(Clause::AnyLength)) checkAnyLength(*clause);
    if (const DataClause* clause = entry_.find(Clause::Property)) checkProperty(*clause);
  }

 private:
  /// `text` goes on from the item's name.
  void breach(Range where, std::string_view rule, std::string_view text) {
    reportBreach(diagnostics_, tokens_.span(where), rule,
                 fmt::format("'{}' {}", item_.name.empty() ? "FILLER" : item_.name, text));
  }

  void forbid(Clause kind, std::string_view rule, std::string_view because) {
    const DataClause* clause = entry_.find(kind);
    if (clause == nullptr) return;
    breach(clause->range, rule,
           fmt::format("is {}, so it cannot have {}", because, tokens_.spelling(clause->range)));
  }

  void checkUsage(const DataClause& usage) {
    if (!item_.children.empty() || (entry_.level != 1 && !isInStrongType(item_))) {
      breach(usage.range, "13.18.60.3 rule 14",
             "is an object reference, so it must be an elementary item at level 01 or in a STRONG "
             "type");
    }
    if (tokens_.contains(usage.range, {"UNIVERSAL", "CLASS", "SELF"}))
      breach(usage.range, "13.18.60.2", "has a form of OBJECT REFERENCE that the standard lacks");
  }

  void checkInFile() {
    // The original may be declared later, and then the item does not have its description yet.
    const auto bringsReference = [&](Clause kind) {
      const DataClause* like = entry_.find(kind);
      const DataItem* original = like != nullptr ? scope_.find(like->operand) : nullptr;
      return original != nullptr && original->holdsReferences;
    };
    constexpr std::string_view kText =
        "is in a file's record, which cannot hold an object reference";
    if (bringsReference(Clause::LikeItem)) {
      breach(entry_.range, "13.18.49.3 rule 6", kText);
    } else if (entry_.has(Clause::ObjectReference) || bringsReference(Clause::LikeType)) {
      breach(entry_.range, "13.18.60.3 rule 15", kText);
    }
  }

  void checkReference() {
    constexpr std::string_view kBecause = "an object reference";
    forbid(Clause::Value, "13.16.3 rule 10", kBecause);
    forbid(Clause::Based, "13.18.5.3 rule 1", kBecause);
    forbid(Clause::External, "13.18.22.3 rule 4", kBecause);
    forbid(Clause::Redefines, "13.18.44.3 rule 12", kBecause);
  }

  void checkNationalUsage() {
    const DataClause* usage = entry_.find(Clause::Usage);
    if (const DataClause* group = entry_.find(Clause::GroupUsage)) {
      if (item_.children.empty())
        breach(group->range, "13.18.29.3 rule 1", "is not a group, so it cannot have GROUP-USAGE");
      if (usage != nullptr) {
        breach(usage->range,
               tokens_.contains(group->range, {"BIT"}) ? "13.18.29.3 rule 2" : "13.18.29.3 rule 3",
               "cannot have both GROUP-USAGE and USAGE");
      }
    } else if (usage != nullptr && item_.type->is(Kind::National) && item_.children.empty() &&
               !tokens_.contains(usage->range, {"NATIONAL"})) {
      breach(usage->range, "13.18.60.3 rule 20", "has PIC N, so its usage can only be NATIONAL");
    }
  }

  void checkRedefines(const DataClause& clause) {
    if (item_.redefines == nullptr) return;
    const Type& redefined = *item_.redefines->type;
    if (strongTypeOf(*item_.type) != nullptr)
      breach(clause.range, "13.18.44.3 rule 12", "has a STRONG type, so it cannot redefine");
    if (redefined.is(Kind::Object) || strongTypeOf(redefined) != nullptr) {
      breach(clause.range, "13.18.44.3 rule 14",
             "cannot redefine an object reference or an item of a STRONG type");
    } else if (redefined.anyLength()) {
      breach(clause.range, "13.18.44.3 rule 16", "cannot redefine an ANY LENGTH item");
    }
  }

  void checkRenames() {
    const std::int32_t end = item_.offset + item_.type->shape.size;
    forEachPart(*item_.record, [&](const DataItem& part) {
      if (part.role == Role::Data && part.type->is(Kind::Object) && part.offset >= item_.offset &&
          part.offset < end) {
        breach(entry_.range, "13.18.45.3 rule 8", "cannot rename an object reference");
      }
    });
  }

  void checkConditionalVariable() {
    if (item_.parent->type->is(Kind::Object)) {
      breach(entry_.range, "13.16.3 rule 24e", "cannot be a condition-name of an object reference");
    } else if (item_.parent->has(Clause::AnyLength)) {
      breach(entry_.range, "13.16.3 rule 24f", "cannot be a condition-name of an ANY LENGTH item");
    }
  }

  [[nodiscard]] bool hasPictureOfOneSymbol() const {
    const DataClause* picture = entry_.find(Clause::Picture);
    if (picture == nullptr) return false;
    const std::string text = upper(tokens_[picture->operand.begin].text());
    if (text.empty() || std::string_view("NX1").find(text[0]) == std::string_view::npos)
      return false;
    return text.size() == 1 || (text.size() > 3 && text[1] == '(' && text.back() == ')' &&
                                integerOf(text.substr(2, text.size() - 3)) == 1);
  }

  void checkAnyLength(const DataClause& clause) {
    const SourceUnit& unit = scope_.unit;
    if (!hasPictureOfOneSymbol())
      breach(clause.range, "13.18.2.3 rule 1", "is ANY LENGTH, so it needs PIC X, PIC N or PIC 1");
    for (const Clause other : {Clause::Justified, Clause::Synchronized, Clause::Occurs,
                               Clause::Based, Clause::Global, Clause::Redefines, Clause::Typedef}) {
      forbid(other, "13.16.3 rule 17", "ANY LENGTH");
    }
    const bool isOutermostProgram = unit.kind == UnitKind::Program && scope_.outer == nullptr;
    if (entry_.level != 1 || !item_.children.empty() || entry_.section != Section::Linkage) {
      breach(clause.range, "13.18.2.3 rule 2",
             "is ANY LENGTH, so it must be an elementary item at level 01 of the LINKAGE SECTION");
    } else if (isOutermostProgram || unit.header.accessor != Accessor::None) {
      breach(clause.range, "13.18.2.3 rule 2",
             "cannot be ANY LENGTH in an outermost program or a property method");
    } else if (unit.kind == UnitKind::Function) {
      if (!isInPhrase({"USING", "REFERENCE"}))
        breach(clause.range, "13.18.2.3 rule 4", "is ANY LENGTH, so it must go BY REFERENCE");
    } else if (!isInPhrase({"USING", "REFERENCE", "RETURNING"})) {
      breach(clause.range, "13.18.2.3 rule 3",
             "is ANY LENGTH, so it must go BY REFERENCE or be the result");
    }
  }

  /// Whether the procedure division header names the item in a phrase that starts with one of the
  /// words. It goes by tokens, because a program's USING phrase is not parsed.
  [[nodiscard]] bool isInPhrase(Words words) const {
    if (!scope_.unit.procedure) return false;
    const Range header = scope_.unit.procedure->range;
    bool inside = false;
    for (Index at = header.begin; at < header.end; ++at) {
      if (isAny(tokens_[at], {"USING", "REFERENCE", "VALUE", "RETURNING", "RAISING"}))
        inside = isAny(tokens_[at], words);
      if (inside && tokens_[at].is(item_.name)) return true;
    }
    return false;
  }

  void checkProperty(const DataClause& clause) {
    if (entry_.section != Section::WorkingStorage)
      breach(clause.range, "13.18.42.3 rule 1", "is a property, so it must be in WORKING-STORAGE");
    if (!item_.children.empty()) {
      breach(clause.range, "13.18.42.3 rule 3", "is a property, so it cannot be a group");
    } else if (!item_.name.empty() && scope_.declared(item_.name).size() > 1) {
      breach(clause.range, "13.18.42.3 rule 3", "is a property, so its name must be unique");
    }
    if (item_.type->isActiveClass())
      breach(clause.range, "13.18.42.3 rule 6", "is a property, so it cannot be ACTIVE-CLASS");
    forbid(Clause::Based, "13.16.3 rule 21a", "a property");
    forbid(Clause::Typedef, "13.16.3 rule 21b", "a property");
  }

  Diagnostics& diagnostics_;
  const DataItem& item_;
  const DataEntry& entry_;
  const Scope& scope_;
  Tokens tokens_;
};

/// The entries of a CONSTANT RECORD. The Model takes its first for a constant, so they are not its
/// subordinates there.
void checkConstantRecords(Diagnostics& diagnostics, const Scope& scope) {
  bool inside = false;
  for (const DataEntry& entry : scope.unit.data) {
    if (entry.level <= 1 || entry.level == 77) {
      const DataClause* constant = entry.find(Clause::Constant);
      inside = constant != nullptr && scope.tokens[constant->range.end].is("RECORD");
    }
    if (!inside) continue;
    const Span where = scope.tokens.span(entry.range);
    if (entry.has(Clause::ObjectReference)) {
      reportBreach(diagnostics, where, "13.18.60.3 rule 4",
                   "a CONSTANT RECORD cannot hold an object reference");
    }
    if (entry.has(Clause::Property) && !entry.has(Clause::NoSet)) {
      reportBreach(diagnostics, where, "13.18.42.3 rule 5",
                   "a property in a CONSTANT RECORD needs WITH NO SET");
    }
  }
}

}  // namespace

void checkEntryRules(Diagnostics& diagnostics, const Scope& scope) {
  for (const DataItem* item : scope.itemOfEntry) EntryRules(diagnostics, *item).check();
  checkConstantRecords(diagnostics, scope);
}

}  // namespace coboo
