#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <utility>

#include "driver/unit.hpp"
#include "syntax/tokens.hpp"

namespace coboo {

/// A line of the user's text.
struct SourceLine {
  Tokens tokens;  ///< Of the whole file.
  Range range;    ///< Those on the line.

  [[nodiscard]] Location location() const { return tokens[range.begin].location; }
  /// The line without its comments, and the rest of a statement that is partly on it.
  [[nodiscard]] std::string quotation() const;
  /// Whether it is a header or an entry, as far as its first words tell.
  [[nodiscard]] bool isDeclaration() const;
};

/// Finds the lines that a compiler speaks of, among some files and their copybooks.
class SourceLines {
 public:
  explicit SourceLines(const SourceManager& sources) : sources_(sources) {}

  void add(const Unit& unit);

  [[nodiscard]] bool hasFile(std::string_view file) const;
  /// Null if the line holds no program text.
  [[nodiscard]] const SourceLine* at(std::string_view file, std::uint32_t line) const;
  /// The one line that has this text, spaces and a final period apart; null if there are several.
  /// If `mayGoOn`, the text may also be that of a statement which goes on past the line.
  [[nodiscard]] const SourceLine* reading(std::string_view text, bool mayGoOn) const;

 private:
  const SourceManager& sources_;
  std::map<std::pair<std::string_view, std::uint32_t>, SourceLine> lines_;
};

/// The text without its spaces and tabs.
std::string withoutSpaces(std::string_view text);

}  // namespace coboo
