#include "bind/included_items.hpp"

#include <fmt/format.h>

#include <set>

#include "bind/positions.hpp"
#include "bind/resolve_names.hpp"
#include "bind/vocabulary.hpp"
#include "bound/element.hpp"

namespace coboo {
namespace {

std::vector<const DataItem*> includesOf(const Scope& scope) {
  std::vector<const DataItem*> includes;
  std::ranges::copy_if(scope.itemOfEntry, std::back_inserter(includes),
                       [](const DataItem* item) { return isSqlInclude(*item); });
  return includes;
}

bool isData(const Scope& scope) {
  return scope.unit.kind == UnitKind::Factory || scope.unit.kind == UnitKind::Object;
}

/// The words in a method's statements that only an INCLUDE can declare.
std::vector<Index> includedWordsIn(const Scope& method, UnseenNames& unseen) {
  std::vector<Index> words;
  for (const NameUse& use : resolveNames(method, unseen).uses) {
    if (use.meaning == NameUse::Meaning::Uncertain && use.wanted == Wanted::Operand &&
        use.range.begin >= method.unit.body.begin &&
        unseen.isIncluded(method, method.tokens[use.range.begin].text())) {
      words.push_back(use.range.begin);
    }
  }
  return words;
}

/// Any SQL statement changes these.
bool isInSqlca(const Token& word) {
  const std::string name = upper(word.text());
  return name.starts_with("SQLWARN") || name.starts_with("SQLERR") ||
         isAny(word, {"SQLCA", "SQLCODE", "SQLSTATE"});
}

/// The reserved word that the list of operands with this one in it follows.
const Token& keywordBefore(Tokens tokens, Index at) {
  for (int depth = 0; at > 0;) {
    const Token& token = tokens[--at];
    if (token.is(")")) ++depth;
    if (token.is("(") && --depth < 0) break;
    if (depth == 0 && token.kind == TokenKind::Word && !isAny(token, {"OF", "IN"}) &&
        kindOfWord(token.text()) == WordKind::Reserved) {
      break;
    }
  }
  return tokens[at];
}

bool mayPrecedeReceivers(const Token& keyword) {
  return isAny(keyword, {"ACCEPT",    "AFTER",     "BY",         "COMPUTE", "COUNT", "DELIMITER",
                         "FROM",      "GIVING",    "INITIALIZE", "INSPECT", "INTO",  "POINTER",
                         "REFERENCE", "REMAINDER", "RETURNING",  "ROUNDED", "SET",   "TALLYING",
                         "TO",        "USING",     "VARYING"});
}

class ItemFinder {
 public:
  ItemFinder(const Scope& data, Diagnostics& diagnostics)
      : diagnostics_(diagnostics), tokens_(data.tokens), unseen_(data.file) {}

  void search(const Scope& method) {
    // Its names could as well be those of its own INCLUDE, which no other method has.
    if (!includesOf(method).empty()) return;
    const Range body = method.unit.body;
    for (const Index word : includedWordsIn(method, unseen_)) {
      if (!isAny(tokens_[word - 1], {"OF", "IN"}) ||
          isAny(tokens_[word - 2], {"COUNT", "DELIMITER", "TALLYING"}))
        addIfChanged(qualifiedNameAt(tokens_, body.from(word)));
    }
    for (Index at = body.begin; at < body.end; ++at) {
      if (tokens_[at].kind == TokenKind::Exec) addHostItems(method, tokens_[at].text());
    }
  }

  [[nodiscard]] std::vector<std::string> items() const { return {items_.begin(), items_.end()}; }

 private:
  void addIfChanged(Range name) {
    const Token& first = tokens_[name.begin];
    const Token& keyword = keywordBefore(tokens_, name.begin);
    if (!isInSqlca(first) && !mayPrecedeReceivers(keyword)) return;
    const std::string text = upper(tokens_.spelling(name));
    if (first.is("SQLERRD")) {
      constexpr int kElements = 6;
      for (int i = 1; i <= kElements; ++i) items_.insert(fmt::format("{} ({})", text, i));
      return;
    }
    const Range rest = tokens_.all().from(name.end);
    const bool isElement = tokens_[name.end].is("(") &&
                           !tokens_.contains({name.end + 1, tokens_.closing(rest)}, {":"});
    // What SET changes may be a condition-name or an index-name, which has no bytes to copy.
    if (isElement || keyword.is("SET")) {
      diagnostics_.report(Diag::IncludedData, tokens_.span(name), tokens_.spelling(name));
    } else {
      items_.insert(text);
    }
  }

  /// A host variable is written :item or :group.item, outside quotes.
  void addHostItems(const Scope& method, std::string_view sql) {
    const auto takeWord = [&] {
      const auto* end = std::ranges::find_if_not(
          sql, [](char c) { return abi::isLetterOrDigit(c) || c == '-' || c == '_'; });
      const std::string_view word(sql.begin(), end);
      sql.remove_prefix(word.size());
      return word;
    };
    char previous = ' ';
    for (bool quoted = false; !sql.empty();) {
      const char next = sql.front();
      sql.remove_prefix(1);
      quoted ^= next == '\'';
      // PostgreSQL writes a cast with two colons.
      if (std::exchange(previous, next) == ':' || next != ':' || quoted) continue;
      const std::string_view word = takeWord();
      if (word.empty()) continue;
      previous = word.back();
      if (integerOf(word) || !unseen_.isIncluded(method, word)) continue;
      std::string name = upper(word);
      if (sql.starts_with('.')) {
        sql.remove_prefix(1);
        if (const std::string_view part = takeWord(); !part.empty())
          name.insert(0, upper(part) + " OF ");
      }
      items_.insert(std::move(name));
    }
  }

  Diagnostics& diagnostics_;
  Tokens tokens_;
  UnseenNames unseen_;
  std::set<std::string> items_;
};

}  // namespace

std::vector<std::string> includedItemsOf(const Scope& scope, Diagnostics& diagnostics) {
  if (!isData(scope) || includesOf(scope).empty()) return {};
  ItemFinder finder(scope, diagnostics);
  for (const Method& method : scope.owner->side(scope.inFactory()).methods) {
    if (method.scope != nullptr) finder.search(*method.scope);
  }
  return finder.items();
}

std::vector<const DataItem*> includesNeededBy(const Scope& method) {
  if (method.outer == nullptr || !isData(*method.outer) || method.unit.body.empty()) return {};
  std::vector<const DataItem*> includes = includesOf(*method.outer);
  if (includes.empty()) return includes;
  const Range range = method.unit.range;
  for (Index at = range.begin; at < range.end; ++at) {
    if (method.tokens[at].kind == TokenKind::Exec) return includes;
  }
  UnseenNames unseen(method.file);
  if (includedWordsIn(method, unseen).empty()) includes.clear();
  return includes;
}

}  // namespace coboo
