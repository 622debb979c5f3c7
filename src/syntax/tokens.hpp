#pragma once

#include <cstdint>
#include <initializer_list>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "preprocess/token.hpp"

namespace coboo {

/// The position of a token in its file's stream.
using Index = std::uint32_t;
inline constexpr Index kNone = std::numeric_limits<Index>::max();

/// How deep statements, parentheses and source elements may nest. It bounds every recursion.
inline constexpr int kMaxNesting = 200;

struct Range {
  Index begin = 0;
  Index end = 0;

  static Range of(Index token) { return {token, token + 1}; }
  [[nodiscard]] bool empty() const { return begin >= end; }
  [[nodiscard]] Index size() const { return empty() ? 0 : end - begin; }
  [[nodiscard]] Range from(Index first) const { return {first, end}; }
  [[nodiscard]] Range upTo(Index last) const { return {begin, last}; }
  [[nodiscard]] Range skip(Index count) const { return {std::min(begin + count, end), end}; }
};

using Words = std::initializer_list<std::string_view>;

inline bool isAny(const Token& token, Words words) {
  return std::ranges::any_of(words, [&](std::string_view word) { return token.is(word); });
}

/// A file's tokens, and the ways to look through them.
class Tokens {
 public:
  Tokens() = default;
  explicit Tokens(std::span<const Token> tokens) : tokens_(tokens) {}

  /// The End token for any index outside the file.
  const Token& operator[](Index i) const {
    return i < tokens_.size() ? tokens_[i] : tokens_.back();
  }
  [[nodiscard]] Range all() const { return {0, static_cast<Index>(tokens_.size() - 1)}; }

  /// Whether these words follow one another from `at`.
  [[nodiscard]] bool startsWith(Index at, Words words) const;
  /// The first of the words outside parentheses, or the end of the range.
  [[nodiscard]] Index find(Range range, Words words) const;
  [[nodiscard]] bool contains(Range range, Words words) const {
    return find(range, words) != range.end;
  }
  /// The pieces between the occurrences of a word outside parentheses.
  [[nodiscard]] std::vector<Range> split(Range range, std::string_view word) const;
  /// The first period, or the end of the range.
  [[nodiscard]] Index findPeriod(Range range) const;
  /// The parenthesis that closes the one at the start of the range, or the end of the range.
  [[nodiscard]] Index closing(Range range) const;

  /// As written, on one line.
  [[nodiscard]] std::string spelling(Range range) const;
  [[nodiscard]] Span span(Range range) const;

 private:
  std::span<const Token> tokens_;
};

/// Hash and equality for tables of COBOL words.
struct NameHash {
  std::size_t operator()(std::string_view name) const {
    std::size_t hash = 0;
    for (const char c : name) hash = hash * 131 + static_cast<unsigned char>(upper(c));
    return hash;
  }
};
struct NameEqual {
  bool operator()(std::string_view a, std::string_view b) const { return sameName(a, b); }
};

}  // namespace coboo
