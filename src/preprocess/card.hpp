#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

#include "source/encoding.hpp"

namespace coboo {

// Columns count from zero here.
inline constexpr std::size_t kIndicatorColumn = 6;
inline constexpr std::size_t kAreaA = 7;
inline constexpr std::size_t kAreaB = 11;
inline constexpr std::size_t kRightMargin = 72;
inline constexpr std::size_t kCardWidth = 80;

constexpr std::size_t nextTabStop(std::size_t column) { return column / 8 * 8 + 8; }

/// Removes the first line from `text`, and returns it without its line end.
std::string_view takeLine(std::string_view& text);

/// A line cut into the areas of fixed format.
struct Card {
  std::string_view sequence;
  char indicator = ' ';
  std::string_view text;  ///< Areas A and B.
  std::string_view tail;  ///< The identification area, and all beyond.
  std::size_t textColumn = kAreaA;
  std::size_t width = 0;  ///< The columns of the whole line.

  [[nodiscard]] std::string_view textAndTail() const {
    return {text.data(), text.size() + tail.size()};
  }
  /// Whether the tail is laid out as an identification area, and not as more of a statement.
  [[nodiscard]] bool tailStandsApart() const;
};

/// Finds the columns of a file's lines. Where a character takes several bytes, compilers count
/// bytes and editors count characters or their width on screen. Each line is cut in the way that
/// lines its identification area up; one that has none is cut in the way that keeps the most text.
class CardCutter {
 public:
  /// The bytes of a converted file are not those that its author counted.
  CardCutter(const Encoding& encoding, bool isConverted)
      : encoding_(&encoding), isConverted_(isConverted) {}

  Card cut(std::string_view line);

 private:
  enum class Unit : std::uint8_t {
    Bytes,
    Characters,
    Cells,         ///< East Asian wide characters take two.
    ShiftedCells,  ///< And in EBCDIC a shift code stands on each side of them.
  };

  [[nodiscard]] Card cutBy(Unit unit, std::string_view line) const;
  [[nodiscard]] Card cutMultibyte(std::string_view line) const;
  [[nodiscard]] bool hasIdentification(const Card& card) const;

  const Encoding* encoding_;
  bool isConverted_;
  std::size_t previousWidth_ = 0;  ///< Of the last line whose columns were beyond doubt.
};

}  // namespace coboo
