#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "preprocess/text_word.hpp"
#include "source/encoding.hpp"

namespace coboo {

/// One `this BY that` of a REPLACING phrase or a REPLACE statement.
struct Replacement {
  enum class Part : std::uint8_t { Whole, Leading, Trailing };

  Part part = Part::Whole;
  std::vector<TextWord> pattern;  ///< Never empty; only significant words.
  std::vector<TextWord> text;
};

/// The replacements of one statement, in order, indexed by their first words.
class ReplacementList {
 public:
  void add(Replacement replacement);
  /// Appends those that might match at `word`, in order.
  void findCandidates(const TextWord& word, std::vector<const Replacement*>& candidates) const;

 private:
  std::vector<Replacement> all_;
  std::unordered_map<std::uint32_t, std::vector<std::size_t>> wholeByHash_;
  std::vector<std::size_t> partial_;
};

/// Words ignore case; the characters of a literal do not.
bool sameTextWord(const TextWord& a, const TextWord& b, const Encoding& encoding);
/// What is left of `word` without the part that a LEADING or TRAILING replacement matches.
std::optional<std::string_view> remainderOf(const TextWord& word, const Replacement& replacement,
                                            const Encoding& encoding);

/// Parses the operands of REPLACING or REPLACE: `words` are those before the period, and
/// `end` is where that stands. After an error the result has the operands before it.
ReplacementList parseReplacements(std::span<const TextWord> words, Span end,
                                  std::string_view statement, Diagnostics& diagnostics);

}  // namespace coboo
