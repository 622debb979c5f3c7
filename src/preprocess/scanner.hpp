#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "preprocess/line_joiner.hpp"
#include "preprocess/text_word.hpp"

namespace coboo {

/// What the text so far means for how the next is scanned. A copybook carries on with its parent's.
struct ScanContext {
  enum class Place : std::uint8_t { Elsewhere, BeforeName, AfterName, InIdentification };

  Place place = Place::Elsewhere;
  bool hasCode = false;
  bool afterPeriod = true;
  bool inCompute = false;
  bool inPseudoText = false;
  bool inExec = false;

  [[nodiscard]] bool isPlain() const { return place == Place::Elsewhere && !inCompute && !inExec; }
};

/// Splits one file into text words, comments and directive lines.
class Scanner {
 public:
  Scanner(LineJoiner lines, std::string_view text, const Encoding& encoding, ScanContext& context,
          Diagnostics& diagnostics);

  /// The result is valid until the next call. At the end of the file it is an End, again and again.
  TextWord& next() {
    while (taken_ == words_.size()) {
      scanLine();
    }
    return words_[taken_++];
  }
  /// Makes next() give the same word again.
  void putBack() { --taken_; }
  /// Passes over the lines that conditional compilation leaves out.
  void skipToDirective() { isSkipping_ = true; }

  [[nodiscard]] ReferenceFormat format() const { return lines_.format(); }
  void setFormat(ReferenceFormat format) { lines_.setFormat(format); }

 private:
  struct CommentEntry {
    std::uint32_t indent = 0;
    bool isEmpty = false;
  };

  void scanLine();
  void addWholeLine(TextWord::Kind kind, const Line& line);
  bool continuesCommentEntry(const Line& line);
  bool scanAsComment(Line line);
  bool isStarredComment(const Line& line);
  void scanCode(const Line& line);
  std::size_t skipSpaces(std::string_view text, std::size_t& index) const;
  void classify(TextWord& word, std::string_view rest) const;
  void classifyLiteral(TextWord& word, std::string_view rest, std::size_t quote) const;
  bool startsCommentEntry(const TextWord& word, std::string_view rest) const;
  void track(TextWord& word, std::string_view rest);
  void trackPlace(const TextWord& word);
  bool startsExec(const TextWord& word, std::string_view rest);

  LineJoiner lines_;
  std::string_view text_;
  const Encoding& encoding_;
  ScanContext& context_;
  Diagnostics& diagnostics_;
  std::vector<TextWord> words_;  ///< Of one line.
  std::size_t taken_ = 0;
  std::optional<CommentEntry> commentEntry_;
  bool isSkipping_ = false;
};

}  // namespace coboo
