#include "bind/report_names.hpp"

#include <set>

#include "bind/vocabulary.hpp"
#include "sema/object_type.hpp"
#include "sema/suggest.hpp"

namespace coboo {
namespace {

/// Each suggestion compares a word with every name in scope, so a file gets only so many.
constexpr int kMaxSuggestions = 200;

std::vector<std::string> candidatesFor(const BoundNames& names, Wanted wanted) {
  const Scope& scope = *names.scope;
  std::vector<std::string> candidates;
  if (wanted == Wanted::Procedure) {
    for (const ProcedureName& header : names.procedures) {
      candidates.emplace_back(scope.tokens[header.name].text());
    }
    return candidates;
  }
  for (const Scope* level : scope.chain()) {
    for (const DataItem& item : level->items) {
      if (scope.sees(item) && (wanted != Wanted::File || item.role == DataItem::Role::File)) {
        candidates.emplace_back(item.name);
      }
    }
  }
  return candidates;
}

Location placeOf(const DataItem& item) {
  return item.entryScope->tokens[item.entry->range.begin].location;
}

/// Points at an item of that name which the statement cannot use.
void noteNamesake(const Scope& scope, const NameUse& use, Diagnostic& diagnostic) {
  const std::string_view name = scope.tokens[use.range.begin].text();
  if (const DataItem* item = scope.find(name)) {
    if (use.wanted == Wanted::Operand) {
      diagnostic.notes.push_back({placeOf(*item), fmt::format("'{}' is declared here", name)});
    } else if (item->file() != nullptr && use.wanted == Wanted::File) {
      diagnostic.notes.push_back({placeOf(*item), "this is a record, not its file"});
      diagnostic.suggestion = item->file()->name;
    } else if (item->role != DataItem::Role::File) {
      diagnostic.notes.push_back({placeOf(*item), "this is a data item"});
    } else if (use.wanted == Wanted::File) {
      diagnostic.notes.push_back({{}, "a file needs a SELECT clause"});
    }
    return;
  }
  const auto noteIn = [&](const Scope* other, const std::string& text) {
    if (other == nullptr || other->declared(name).empty()) return;
    diagnostic.notes.push_back({placeOf(*other->declared(name).front()), text});
  };
  for (const Scope* outer = scope.outer; outer != nullptr; outer = outer->outer) {
    noteIn(outer, "a containing program declares it, but not as GLOBAL");
  }
  if (scope.owner == nullptr) return;
  for (const ObjectType* type : scope.owner->lineage) {
    for (const bool factory : {true, false}) {
      noteIn(type->side(factory).scope,
             fmt::format("the {} of '{}' declares it, for its own methods only",
                         factory ? "factory" : "object", type->name));
    }
  }
}

class NameReporter {
 public:
  explicit NameReporter(Diagnostics& diagnostics) : diagnostics_(diagnostics) {
    for (const Diagnostic& earlier : diagnostics.all()) {
      if (infoOf(earlier.id).level == Level::Error) {
        reported_.emplace(earlier.location.buffer, earlier.location.offset);
      }
    }
  }

  void report(const BoundNames& names) {
    const Tokens tokens = names.scope->tokens;
    for (const NameUse& use : names.uses) {
      if (use.meaning == NameUse::Meaning::BareHeader) reportBareHeader(tokens, use.range.begin);
      if (use.meaning != NameUse::Meaning::Undeclared) continue;
      const Location place = tokens[use.range.begin].location;
      if (!reported_.contains({place.buffer, place.offset})) reportUndeclared(names, use);
    }
  }

 private:
  void reportBareHeader(Tokens tokens, Index name) {
    if (tokens[name - 1].kind == TokenKind::Period) {
      diagnostics_.report(Diag::MissingPeriod, tokens[name].span(), "this header");
    } else {
      diagnostics_.report(Diag::MissingPeriod, tokens[name - 1].span(), "this statement");
    }
  }

  void reportUndeclared(const BoundNames& names, const NameUse& use) {
    const Tokens tokens = names.scope->tokens;
    const Token& word = tokens[use.range.begin];
    const bool isVerb = use.wanted == Wanted::Verb;
    const bool suggests = use.range.size() == 1 && suggestions_++ < kMaxSuggestions;
    std::string name;
    if (suggests && !isVerb) name = closestName(word.text(), candidatesFor(names, use.wanted));
    const bool isDeclared = names.scope->find(word.text()) != nullptr;
    const bool mayBeVerb = isVerb || (use.mayBeVerb && name.empty() && !isDeclared &&
                                      (word.startsLine || use.wanted == Wanted::Operand));
    const std::string verb = mayBeVerb ? closestVerb(word.text()) : "";
    if (isVerb || !verb.empty()) {
      diagnostics_.report(Diag::UnknownVerb, word.span(), word.text()).suggestion =
          verb.empty() ? closestKeyword(word.text()) : verb;
      return;
    }
    const Diag id = use.wanted == Wanted::Procedure ? Diag::UnknownProcedure
                    : use.wanted == Wanted::File    ? Diag::UnknownFile
                                                    : Diag::UnknownName;
    Diagnostic& diagnostic =
        diagnostics_.report(id, tokens.span(use.range), tokens.spelling(use.range));
    diagnostic.suggestion = name;
    noteNamesake(*names.scope, use, diagnostic);
    if (suggests && name.empty() && diagnostic.notes.empty()) {
      diagnostic.suggestion = closestKeyword(word.text());
    }
  }

  Diagnostics& diagnostics_;
  std::set<std::pair<BufferId, std::uint32_t>> reported_;
  int suggestions_ = 0;
};

}  // namespace

void reportNames(std::span<const BoundNames> elements, Diagnostics& diagnostics) {
  NameReporter reporter(diagnostics);
  for (const BoundNames& names : elements) reporter.report(names);
}

}  // namespace coboo
