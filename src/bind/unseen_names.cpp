#include "bind/unseen_names.hpp"

#include "sema/object_type.hpp"

namespace coboo {
namespace {

std::vector<std::string_view> wordsIn(std::string_view text) {
  constexpr std::string_view kSeparators = " \t\r\n\"'(),.:;=";
  std::vector<std::string_view> words;
  for (auto begin = text.find_first_not_of(kSeparators); begin != std::string_view::npos;) {
    const auto end = text.find_first_of(kSeparators, begin);
    words.push_back(text.substr(begin, end - begin));
    begin = text.find_first_not_of(kSeparators, end);
  }
  return words;
}

bool isOneOf(std::string_view word, Words words) {
  return std::ranges::any_of(words, [&](std::string_view other) { return sameName(word, other); });
}

bool startsWithAny(std::string_view word, Words prefixes) {
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) {
    return sameName(word.substr(0, prefix.size()), prefix);
  });
}

/// An INCLUDE can bring in any text, and so can a precompiler that coboo knows nothing of. The
/// names in SQL's own areas are told by their prefix.
bool mayDeclareAnything(std::span<const std::string_view> exec) {
  if (exec.size() < 3 || !isOneOf(exec[1], {"SQL", "SQLIMS", "CICS", "DLI"})) return true;
  const auto include = std::ranges::find_if(
      exec.first(exec.size() - 1), [](std::string_view word) { return sameName(word, "INCLUDE"); });
  return include + 1 != exec.end() && !isOneOf(include[1], {"SQLCA", "SQLDA"});
}

/// The spellings of COPY that a compiler or a source library resolves.
bool isInclude(const Token& token) { return isAny(token, {"INCLUDE", "INC", "-INC"}); }

bool refersToItems(const DataClause& clause) {
  return clause.kind == Clause::Redefines || clause.kind == Clause::Renames ||
         clause.kind == Clause::RenamesThrough || clause.kind == Clause::Depending;
}

void addEntry(LooseWords& words, Tokens tokens, const DataEntry& entry) {
  const Range range = entry.range;
  for (Index at = range.begin; at < range.end; ++at) {
    const auto holdsWord = [&](const DataClause& clause) {
      return (refersToItems(clause) || clause.kind == Clause::IndexedBy) &&
             clause.operand.begin <= at && at < clause.operand.end;
    };
    if (tokens[at].kind != TokenKind::Word || std::ranges::any_of(entry.clauses, holdsWord)) {
      continue;
    }
    // Scope does not know which screens and reports are GLOBAL.
    if (at != entry.name || entry.kind == DataEntry::Kind::Opaque || entry.level == 78) {
      words.entries.insert(tokens[at].text());
    }
    if (isAny(tokens[at], {"VARYING", "SQL"})) words.hostStrings.insert(tokens[entry.name].text());
  }
}

bool isPartOfHostString(const LooseWords& words, std::string_view word) {
  for (auto end = word.find('-'); end != std::string_view::npos; end = word.find('-', end + 1)) {
    if (words.hostStrings.contains(word.substr(0, end))) return true;
  }
  return false;
}

}  // namespace

Range preambleOf(const SourceUnit& unit) {
  if (!unit.data.empty()) return unit.range.upTo(unit.data.front().range.begin);
  if (unit.procedure) return unit.range.upTo(unit.procedure->range.begin);
  return unit.children.empty() ? unit.range : unit.range.upTo(unit.children.front().range.begin);
}

LooseWords::LooseWords(const Scope& scope) {
  const SourceUnit& unit = scope.unit;
  const Tokens tokens = scope.tokens;
  const Range preamble = preambleOf(unit);
  for (Index at = preamble.begin; at < preamble.end; ++at) {
    if (tokens[at].kind == TokenKind::Word) environment.insert(tokens[at].text());
  }
  for (const DataEntry& entry : unit.data) addEntry(*this, tokens, entry);

  const Index end = unit.children.empty() ? unit.range.end : unit.children.front().range.begin;
  for (Index at = unit.range.begin; at < end; ++at) {
    const Token& token = tokens[at];
    const bool inBody = !unit.body.empty() && at >= unit.body.begin;
    if (token.kind == TokenKind::Exec) {
      hasExec = true;
      const std::vector<std::string_view> words = wordsIn(token.text());
      if (!inBody) entries.insert(words.begin(), words.end());
      if (!mayDeclareAnything(words)) continue;
      includesData = true;
      includesProcedures |= inBody;
    } else if (isInclude(token) && scope.find(token.text()) == nullptr) {
      includesData = true;
      includesProcedures |= inBody;
    }
  }
}

UnseenNames::UnseenNames(const SourceFile& file) {
  for (const Trivia& trivia : file.stream.trivia) {
    if (trivia.kind != Trivia::Kind::Directive) continue;
    for (const std::string_view word : wordsIn(trivia.text)) directives_.insert(word);
  }
}

const LooseWords& UnseenNames::wordsOf(const Scope& scope) {
  return words_.try_emplace(&scope, scope).first->second;
}

bool UnseenNames::inEnvironment(const Scope& scope, std::string_view word) {
  return std::ranges::any_of(scope.chain(), [&](const Scope* level) {
    return wordsOf(*level).environment.contains(word);
  });
}

bool UnseenNames::mayBeItem(const Scope& scope, std::string_view word) {
  // The CICS translator declares these even in a program with no EXEC block.
  if (inDirective(word) || startsWithAny(word, {"DFH", "EIB"})) return true;
  const ObjectType* owner = scope.owner;
  if (owner != nullptr && owner->unit != nullptr && owner->unit->header.inheritsData &&
      owner->isOpenEnded()) {
    return true;
  }
  return std::ranges::any_of(scope.chain(), [&](const Scope* level) {
    const LooseWords& words = wordsOf(*level);
    return level->isDamaged() || words.includesData || words.entries.contains(word) ||
           isPartOfHostString(words, word) ||
           (words.hasExec && startsWithAny(word, {"SQL", "DIB"}));
  });
}

bool UnseenNames::isIncluded(const Scope& scope, std::string_view word) {
  if (scope.find(word) != nullptr || inDirective(word) || inEnvironment(scope, word) ||
      startsWithAny(word, {"DFH", "EIB", "DIB"}) || !mayBeItem(scope, word)) {
    return false;
  }
  return std::ranges::none_of(
      scope.chain(), [&](const Scope* level) { return isPartOfHostString(wordsOf(*level), word); });
}

bool UnseenNames::mayBeProcedure(const Scope& scope) {
  return scope.isDamaged() || wordsOf(scope).includesProcedures;
}

}  // namespace coboo
