#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "preprocess/card.hpp"
#include "preprocess/token_stream.hpp"

namespace coboo {

/// What a line that is not blank holds, whatever its reference format.
struct Line {
  enum class Kind : std::uint8_t { Code, Continuation, Comment, Directive };

  Kind kind = Kind::Code;
  bool debugging = false;
  bool hidesCode = false;  ///< A comment by its `*` in column 1, which may be a change tag instead.
  char invalidIndicator = 0;
  std::string_view text;      ///< From the first character that is not blank; a comment's is whole.
  std::uint32_t column = 0;   ///< Where `text` starts, from zero.
  std::uint32_t indent = 0;   ///< The same, from the start of the program text area.
  std::uint32_t padding = 0;  ///< The columns between its end and column 72.
};

/// Splits a file into lines, and drops their sequence and identification areas.
class LineReader {
 public:
  LineReader(std::string_view text, CardCutter cutter, ReferenceFormat format)
      : rest_(text), cutter_(cutter), format_(format) {}

  /// Nothing at the end of the file.
  std::optional<Line> next();

  [[nodiscard]] ReferenceFormat format() const { return format_; }
  void setFormat(ReferenceFormat format) { format_ = format; }

 private:
  Line readCard(std::string_view line);
  [[nodiscard]] std::optional<Line> readMargin(std::string_view line, const Card& card) const;
  [[nodiscard]] std::string_view overrunningText(const Card& card) const;

  std::string_view rest_;
  CardCutter cutter_;
  ReferenceFormat format_;
  bool isAtStart_ = true;
};

}  // namespace coboo
