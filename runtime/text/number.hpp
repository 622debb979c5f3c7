#pragma once

// Numbers, and each way in which COBOL stores them.

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "coboo/shape.hpp"

namespace coboo::text {

/// An exact decimal number of any size.
struct Number {
  std::string digits;
  int scale = 0;  ///< How many places the last digit is to the right of the point.
  bool negative = false;

  /// The `count` digits that end at `lastScale` places to the right of the point.
  [[nodiscard]] std::string window(std::size_t count, int lastScale) const;
};

inline bool allZeros(std::string_view digits) {
  return digits.find_first_not_of('0') == std::string_view::npos;
}

Number loadNumber(const abi::Shape& shape, std::string_view bytes);

/// Drops the digits that do not fit, at either end. Zero is never stored as negative.
void storeNumber(const Number& number, const abi::Shape& shape, std::span<char> bytes);

/// Reads text as GnuCOBOL's MOVE does: an optional sign, then digits with an optional point.
/// Spaces and commas are skipped, and anything else makes the number zero.
Number parseNumber(std::string_view text);

}  // namespace coboo::text
