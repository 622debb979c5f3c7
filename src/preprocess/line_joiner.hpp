#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "preprocess/line_reader.hpp"
#include "preprocess/text_word.hpp"

namespace coboo {

/// Gives lines with their continuation lines appended and their tabs expanded.
class LineJoiner {
 public:
  /// A stretch of the joined text that is contiguous in the file.
  struct Segment {
    std::size_t start = 0;
    std::uint32_t offset = 0;
    bool startsLine = false;
  };

  LineJoiner(BufferId buffer, std::string_view text, LineReader reader, TextStorage& storage,
             Diagnostics& diagnostics);

  /// The next line as it stands, without joining.
  std::optional<Line> next();
  /// The text of `line`, the one that next() just gave, and of the lines that continue it.
  std::string_view join(const Line& line);
  /// Where the last joined text came from; never empty.
  [[nodiscard]] const std::vector<Segment>& segments() const { return segments_; }
  /// The comments that stood within it.
  [[nodiscard]] const std::vector<Line>& comments() const { return comments_; }

  /// Of text within the file.
  [[nodiscard]] Location locate(std::string_view text) const {
    return {buffer_, static_cast<std::uint32_t>(text.data() - text_.data())};
  }
  [[nodiscard]] ReferenceFormat format() const { return reader_.format(); }
  /// May be called only after a directive line, past which nothing has been read.
  void setFormat(ReferenceFormat format) { reader_.setFormat(format); }

 private:
  [[nodiscard]] const Line* peek();
  [[nodiscard]] bool isContinued();
  Line takeContinuation();
  void append(const Line& line, std::string_view text);
  std::string_view dropComment(std::string_view text, char openQuote);
  void resumeLiteral(Line& line, char quote);

  BufferId buffer_;
  std::string_view text_;
  LineReader reader_;
  TextStorage& storage_;
  Diagnostics& diagnostics_;
  std::vector<Line> ahead_;  ///< Comment lines, and then at most one other.
  std::size_t aheadTaken_ = 0;
  std::string joined_;
  std::vector<Segment> segments_;
  std::vector<Line> comments_;
};

}  // namespace coboo
