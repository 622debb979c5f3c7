#include "bind/declarations.hpp"

#include "bind/binding.hpp"
#include "bind/entries.hpp"
#include "sema/walk_items.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

Span spanOf(const DataItem& item) { return item.scope->tokens.span(item.entry->range); }

bool holdsNational(const DataItem* item) {
  return item->type->is(Kind::National) || std::ranges::any_of(item->children, holdsNational);
}

/// Refuses national data where the compiler would take its bytes for alphanumeric text.
void checkNationalInFile(Diagnostics& diagnostics, const DataItem& file) {
  const Scope& home = *file.scope;
  const Select& select = selectOf(file);
  const auto refuse = [&](Range where, std::string_view what, std::string advice) {
    diagnostics.report(Diag::Unsupported, home.tokens.span(where), what)
        .notes.push_back({{}, std::move(advice)});
  };
  if (select.isLineSequential && std::ranges::any_of(file.children, holdsNational)) {
    refuse(file.entry->range, "national data in a LINE SEQUENTIAL file",
           "its bytes could end a line; use PIC X, ORGANIZATION SEQUENTIAL or --national host");
  }
  forEachItemNamed(home, select.range, &file, [&](const DataItem& item, Range written) {
    if (item.type->is(Kind::National) && item.file() != &file)
      refuse(written, "a national item in a SELECT clause", "move it to an alphanumeric one");
  });
}

/// For a constant or a type that is declared again beside records that have no storage there.
void checkCanBeRepeated(Diagnostics& diagnostics, const DataItem& record) {
  const bool isOffset = record.role == Role::Constant &&
                        record.scope->tokens.contains(valueOfConstant(record), {"START", "NEXT"});
  if (isOffset &&
      (record.section() > Section::WorkingStorage || record.scope->unit.kind != UnitKind::Method)) {
    diagnostics.report(Diag::Unsupported, spanOf(record),
                       "a constant with START OF or NEXT that several programs of a class need");
  }
  if (record.has(Clause::Typedef) && record.has(Clause::External))
    diagnostics.report(Diag::Unsupported, spanOf(record), "an EXTERNAL type in a class");
}

}  // namespace

void DeclarationChecker::check(const BoundElement& element) {
  checkConfiguration(*element.scope);
  for (const DataItem* record : element.records()) {
    if (record->role == Role::File) checkFile(element, *record);
    checkRecord(element, *record);
  }
}

void DeclarationChecker::checkConfiguration(const Scope& scope) {
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    const Tokens tokens = level->tokens;
    for (const Range entry : level->unit.environment.prototypes) {
      if (tokens.contains(entry, {"INTRINSIC"}) && tokens.contains(entry, {"ALL", "LENGTH"})) {
        checkTarget(model_.diagnostics, target_, Quirk::IntrinsicLengthHidesLengthOf,
                    tokens.span(entry),
                    "a REPOSITORY entry that makes LENGTH the name of a function");
      }
    }
  }
}

void DeclarationChecker::checkFile(const BoundElement& element, const DataItem& file) {
  Diagnostics& diagnostics = model_.diagnostics;
  checkNationalInFile(diagnostics, file);
  if (element.shares(file)) {
    const bool isReset =
        element.kind == BoundElement::Kind::Reentrant && target_.has(Quirk::RecursiveIsInitial);
    const std::string_view inMethod =
        isReset ? "a file in a method that invokes or calls"
                : "a file in a method whose clauses name data from outside it";
    checkTarget(diagnostics, target_, Quirk::NoExternalFileLookup, spanOf(file),
                file.scope->unit.kind == UnitKind::Method ? inMethod
                                                          : "a file in a class, factory or object");
  }
  if (!element.isMethod()) return;
  if (selectOf(file).range.empty())
    diagnostics.report(Diag::BadDescription, spanOf(file), file.name, "has no SELECT entry");
  if (element.shares(file) && file.has(Clause::Global))
    diagnostics.report(Diag::Unsupported, spanOf(file), "a GLOBAL file in a class");
}

void DeclarationChecker::checkRecord(const BoundElement& element, const DataItem& record) {
  if (record.isExternal() && (element.isMethod() || element.scope->file.units.size() > 1)) {
    checkTarget(model_.diagnostics, target_, Quirk::NoExternalAmongPrograms, spanOf(record),
                "EXTERNAL in a file that has a class or several programs");
  }
  const bool isOnlyForMethods = element.kind == BoundElement::Kind::Data &&
                                !element.shares(record) && record.role != Role::Constant &&
                                !record.has(Clause::Typedef);
  if (isOnlyForMethods) {
    if (record.has(Clause::Based)) {
      model_.diagnostics.report(Diag::Unsupported, spanOf(record),
                                "BASED outside the WORKING-STORAGE of a class, factory or object");
    } else if (record.section() == Section::Report || record.section() == Section::Communication) {
      model_.diagnostics.report(Diag::Unsupported, spanOf(record),
                                "a report or communication section in a class");
    }
    return;
  }
  const bool isMapped = record.scope != element.scope || element.sharesOwnData;
  if (isMapped) checkCanBeRepeated(model_.diagnostics, record);
  if (!seen_.insert(&record).second) return;
  for (const DataItem* item : entriesOf(record)) {
    BoundEntry entry = bindEntry(model_, element, *item);
    if (!entry.literals.empty() || entry.value) file_.entries[item->entry] = std::move(entry);
  }
}

}  // namespace coboo
