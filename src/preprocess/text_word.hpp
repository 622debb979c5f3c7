#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "source/diagnostics.hpp"
#include "source/location.hpp"
#include "source/names.hpp"

namespace coboo {

/// The unit that COPY and REPLACE match. It is smaller than a token: `X(5)` is four text words, and
/// tokens are formed only after all replacement.
struct TextWord {
  enum class Kind : std::uint8_t {
    Word,  ///< Letters, digits and hyphens, or a number.
    Literal,
    OpenLiteral,  ///< One with no closing quote. It may yet vanish with its debugging line.
    Period,       ///< Followed by a space.
    Separator,    ///< A comma or semicolon.
    PseudoTextDelimiter,
    Other,
    Comment,
    Directive,
    End,
  };

  std::string_view text;
  Location location;
  Kind kind = Kind::End;
  std::uint8_t spaces = 0;
  bool startsLine = false;
  bool debugging = false;  ///< On a debugging line.
  bool embedded = false;   ///< In an EXEC block.
  bool replaced = false;   ///< Put here by replacement; `location` is that of what it replaced.
  bool isBounded = false;  ///< A space or separator period is sure to follow.

  [[nodiscard]] bool is(std::string_view word) const {
    return text.size() == word.size() && kind == Kind::Word && sameName(text, word);
  }
  [[nodiscard]] bool is(char symbol) const {
    return kind == Kind::Other && text.size() == 1 && text.front() == symbol;
  }
  /// Whether no space comes between it and the word before.
  [[nodiscard]] bool isAttached() const { return spaces == 0 && !startsLine; }
  [[nodiscard]] bool isTrivia() const { return kind == Kind::Comment || kind == Kind::Directive; }
  /// Whether it counts when texts are compared.
  [[nodiscard]] bool isSignificant() const { return !isTrivia() && kind != Kind::Separator; }
  [[nodiscard]] Span span() const { return {location, static_cast<std::uint32_t>(text.size())}; }

  /// Takes the place in the line of a word that was removed just before it.
  void follow(const TextWord& removed) {
    if (!startsLine && (removed.startsLine || spaces == 0)) {
      startsLine = removed.startsLine;
      spaces = removed.spaces;
    }
  }
};

/// Removes the extra periods from the words of a statement that ends in `..`, which cobc allows.
inline void dropExtraPeriods(std::vector<TextWord>& words) {
  while (words.size() > 1 && words.back().is('.')) {
    words.pop_back();
  }
}

/// A stage that text words pass through on their way to becoming tokens.
class WordSink {
 public:
  virtual ~WordSink() = default;
  virtual void put(const TextWord& word) = 0;
};

/// Keeps text that stands nowhere in the source.
using TextStorage = std::deque<std::string>;

inline std::string_view keep(TextStorage& storage, std::string text) {
  return storage.emplace_back(std::move(text));
}

}  // namespace coboo
