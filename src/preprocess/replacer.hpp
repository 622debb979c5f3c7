#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "preprocess/budget.hpp"
#include "preprocess/replacement.hpp"
#include "preprocess/text_word.hpp"

namespace coboo {

/// Applies replacements to the words that pass through it.
class Replacer final : public WordSink {
 public:
  enum class Statement : std::uint8_t { Copy, Replace };

  Replacer(Statement statement, WordSink& out, const Encoding& encoding, TextStorage& storage,
           Budget& budget);

  void put(const TextWord& word) override {
    if (lists_.empty()) {
      out_.put(word);
    } else {
      match(word);
    }
  }
  /// Passes on the words that were held back in case a match started at them.
  void flush();

  /// The last list is tried first. Flush before changing them.
  std::vector<ReplacementList>& lists() { return lists_; }

 private:
  void match(const TextWord& word);
  bool resolveFirst(bool mayWait);
  std::size_t matchSize(const Replacement& replacement);
  void replaceWhole(const Replacement& replacement, std::size_t size);
  void replacePart(const Replacement& replacement, std::string_view remainder);
  void insert(const Replacement& replacement, const TextWord& original, const TextWord& place);
  TextWord takeFirst();
  void emit(TextWord word);
  void release();

  Statement statement_;
  WordSink& out_;
  const Encoding& encoding_;
  TextStorage& storage_;
  Budget& budget_;
  std::vector<ReplacementList> lists_;

  std::deque<TextWord> window_;
  std::size_t significant_ = 0;  ///< How many words of the window are.
  std::size_t awaited_ = 0;      ///< How many must be, before its first word can be decided.
  std::vector<const Replacement*> candidates_;

  std::optional<TextWord> removed_;  ///< Replaced by nothing; the next word takes its place.
  std::optional<TextWord> held_;     ///< The last word out, to which the next may be joined.
  std::string joined_;
};

/// Carries out REPLACE statements, and removes them.
class ReplaceStatements final : public WordSink {
 public:
  ReplaceStatements(WordSink& out, const Encoding& encoding, TextStorage& storage, Budget& budget,
                    Diagnostics& diagnostics);

  /// The End word flushes it.
  void put(const TextWord& word) override;

 private:
  void collect(const TextWord& word);
  void execute(const TextWord& end);

  Replacer replacer_;
  Diagnostics& diagnostics_;
  std::vector<TextWord> statement_;
  std::optional<TextWord> removed_;
  bool inPseudoText_ = false;
};

}  // namespace coboo
