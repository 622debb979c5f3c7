#pragma once

#include <string_view>
#include <unordered_set>
#include <vector>

#include "sema/scope.hpp"

namespace coboo {

using WordSet = std::unordered_set<std::string_view, NameHash, NameEqual>;

/// What a source element's own text, without its data items, may declare.
struct LooseWords {
  explicit LooseWords(const Scope& scope);

  WordSet environment;  ///< Every word before the data division's first entry.
  WordSet entries;      ///< Words in data entries that may be names, as after CAPACITY IN.
  WordSet hostStrings;  ///< Items that an SQL precompiler gives parts, such as NAME-LEN.
  bool hasExec = false;
  bool includesData = false;        ///< Text that coboo does not read may declare any item.
  bool includesProcedures = false;  ///< Or any paragraph.
};

/// Tells which names may be declared although no Scope holds them. One serves a whole file.
class UnseenNames {
 public:
  explicit UnseenNames(const SourceFile& file);

  [[nodiscard]] bool inEnvironment(const Scope& scope, std::string_view word);
  [[nodiscard]] bool mayBeItem(const Scope& scope, std::string_view word);
  /// For a word that may be an item: whether nothing but an EXEC SQL INCLUDE explains it.
  [[nodiscard]] bool isIncluded(const Scope& scope, std::string_view word);
  [[nodiscard]] bool mayBeProcedure(const Scope& scope);
  /// Whether a directive names the word, and so may make it a constant or a synonym of a verb.
  [[nodiscard]] bool inDirective(std::string_view word) const { return directives_.contains(word); }

 private:
  const LooseWords& wordsOf(const Scope& scope);

  WordSet directives_;
  std::unordered_map<const Scope*, LooseWords> words_;
};

/// What stands before a source element's first data entry, or in its place.
Range preambleOf(const SourceUnit& unit);

}  // namespace coboo
