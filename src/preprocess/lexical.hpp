#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>

#include "source/encoding.hpp"

/// Small facts about COBOL's characters and words, shared by the stages that look at raw text.
namespace coboo::lexical {

inline constexpr std::size_t kNowhere = std::string_view::npos;

constexpr bool isDigit(char c) { return c >= '0' && c <= '9'; }
constexpr bool isLetter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }
constexpr bool isQuote(char c) { return c == '"' || c == '\''; }
constexpr bool isAscii(char c) { return (c & 0x80) == 0; }
constexpr bool isGraphic(char c) { return c > ' ' && c <= '~'; }
constexpr bool isBlank(char c) { return c == ' ' || (c >= '\t' && c <= '\r') || c == '\x1A'; }

inline constexpr auto kAsciiWordCharacters = [] {
  std::array<bool, 256> table{};
  for (char c = '-'; c <= 'z'; ++c) {
    table[static_cast<unsigned char>(c)] = isDigit(c) || isLetter(c) || c == '-' || c == '_';
  }
  return table;
}();

constexpr bool isAsciiWordCharacter(char c) {
  return kAsciiWordCharacters[static_cast<unsigned char>(c)];
}

/// The character at `index`, or a space beyond the end.
constexpr char at(std::string_view text, std::size_t index) {
  return index < text.size() ? text[index] : ' ';
}

constexpr std::string_view trimStart(std::string_view text) {
  while (!text.empty() && isBlank(text.front())) {
    text.remove_prefix(1);
  }
  return text;
}

constexpr std::string_view trimEnd(std::string_view text) {
  for (constexpr std::string_view kRun = "        "; text.ends_with(kRun);) {
    text.remove_suffix(kRun.size());
  }
  while (!text.empty() && isBlank(text.back())) {
    text.remove_suffix(1);
  }
  return text;
}

constexpr std::string_view trim(std::string_view text) { return trimEnd(trimStart(text)); }

/// The index after the digits at `from`.
constexpr std::size_t skipDigits(std::string_view text, std::size_t from) {
  while (isDigit(at(text, from))) {
    ++from;
  }
  return from;
}

constexpr bool isInteger(std::string_view text) {
  return !text.empty() && skipDigits(text, 0) == text.size();
}

/// The bytes of word characters that start `text`.
inline std::size_t wordSize(std::string_view text, const Encoding& encoding) {
  std::size_t size = 0;
  while (size < text.size()) {
    if (isAsciiWordCharacter(text[size])) {
      ++size;
    } else if (isAscii(text[size]) || encoding.spaceSize(text.substr(size)) != 0) {
      break;
    } else {
      size += encoding.characterSize(text.substr(size));
    }
  }
  return size;
}

/// Rules out nearly all words that are not among a few keywords, by their size and initial.
class KeywordFilter {
 public:
  constexpr KeywordFilter(std::initializer_list<std::string_view> keywords) {
    for (const std::string_view keyword : keywords) {
      sizesByInitial_[keyword.front() & 31] |= 1U << keyword.size();
    }
  }

  [[nodiscard]] constexpr bool admits(std::string_view word) const {
    return word.size() < 32 && (sizesByInitial_[word.front() & 31] >> word.size() & 1U) != 0;
  }

 private:
  std::array<std::uint32_t, 32> sizesByInitial_{};
};

/// The bytes of the literal whose quote starts `text`; kNowhere if it is not closed.
std::size_t literalSize(std::string_view text);
/// The characters that a quoted literal stands for.
std::string unquote(std::string_view literal);
/// Whether a word directly before a quote belongs to the literal, as X does.
bool isLiteralPrefix(std::string_view word);

/// Where a line's program text ends.
struct LineEnding {
  std::size_t comment = kNowhere;  ///< The index of a floating comment's `*>`.
  char openQuote = 0;              ///< The quote of a literal that runs to the end.
};
LineEnding endingOf(std::string_view text, char openQuote = 0);
/// Also without the blanks at its end.
std::string_view withoutComment(std::string_view text);

/// The ASCII word that starts `text` after any blanks.
std::string_view firstWord(std::string_view text);
std::string_view afterFirstWord(std::string_view text);
/// Whether `word` is, in any case, one of the upper-case words that `list` separates by spaces.
bool isOneOf(std::string_view word, std::string_view list);
/// Whether `text` starts as a header, entry, clause or statement does.
bool startsLikeCode(std::string_view text);
/// Whether `text` starts with `>>` or `@OPTIONS`, or with `$` and the name of a directive.
bool startsDirective(std::string_view text);
/// Whether `text` is IBM's CBL or PROCESS statement, supposing that no program text came before.
bool startsCompilerOptions(std::string_view text);

}  // namespace coboo::lexical
