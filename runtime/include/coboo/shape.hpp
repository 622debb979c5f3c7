#pragma once

// How the translator describes an operand to the runtime. See docs/runtime-interface.md.

#include <charconv>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "coboo/site_text.hpp"

namespace coboo::abi {

enum class Kind : char {
  Alphanumeric = 'X',
  AlphanumericEdited = 'A',
  National = 'N',
  Numeric = '9',
  NumericEdited = 'E',
  Boolean = 'B',  ///< One byte, '0' or '1', for each position.
  Group = 'G',
  Pointer = 'P',
  Object = 'O',
  Zero = 'Z',  ///< The figurative constant; its address is that of the text "0".
  Omitted = '-',
};

/// How a number is stored.
enum class Storage : char {
  Display = 'D',  ///< A sign is in the last digit.
  LeadingSign = 'E',
  LeadingSeparate = 'L',
  TrailingSeparate = 'T',
  Binary = 'B',  ///< In the compiler's byte order, limited by its digits.
  Native = 'C',  ///< COMP-5 and BINARY-LONG's family: in the machine's order, limited by its size.
  BigEndian = 'X',  ///< COMP-X: limited by its size.
  Packed = 'P',
  PackedNoSign = 'U',
  Float = 'F',
  Other = '?',  ///< Passes only to the same shape.
};

enum class Passing : char {
  Reference = 'r',
  Optional = 'o',  ///< Of a formal: by reference, and may be omitted.
  Value = 'v',     ///< Of a formal.
  Content = 'c',   ///< Of an argument: a copy that the method may change.
  Default = 'd',   ///< Of an argument: a data item with no BY phrase.
};

struct Shape {
  static constexpr std::int32_t kAnyLength = -1;   ///< `*`: the size may change between calls.
  static constexpr std::int32_t kAsCompiled = -2;  ///< `?`: fixed, but up to the compiler.

  Kind kind = Kind::Omitted;
  std::int32_t size = 0;
  Storage storage = Storage::Display;
  bool isSigned = false;
  int digits = 0;
  int scale = 0;
  /// Text: J justified, K repeats (ALL). Edited: Z blank when zero, D decimal point is comma.
  /// Object: A active class, F factory, I interface, O only, N the constant NULL.
  std::string flags;
  /// Object: the key of its class or interface. Edited: its picture, with no repeat counts.
  std::string detail;

  [[nodiscard]] bool has(char flag) const { return flags.find(flag) != std::string::npos; }
  friend bool operator==(const Shape&, const Shape&) = default;
};

inline std::string toText(const Shape& shape) {
  std::string text{static_cast<char>(shape.kind), ':'};
  if (shape.size < 0) {
    text += shape.size == Shape::kAnyLength ? '*' : '?';
  } else {
    text += std::to_string(shape.size);
  }
  if (shape.kind == Kind::Numeric) {
    text += {':', static_cast<char>(shape.storage), ':', shape.isSigned ? 'S' : 'U', ':'};
    return text + std::to_string(shape.digits) + ':' + std::to_string(shape.scale);
  }
  if (!shape.flags.empty() || !shape.detail.empty()) text += ':' + shape.flags;
  if (!shape.detail.empty()) text += ':' + escape(shape.detail);
  return text;
}

/// Removes and returns the text up to the first `separator`.
inline std::string_view takeField(std::string_view& text, char separator) {
  const std::string_view field = text.substr(0, text.find(separator));
  text.remove_prefix(field.size() < text.size() ? field.size() + 1 : text.size());
  return field;
}

inline std::optional<Shape> parseShape(std::string_view text) {
  const auto number = [](std::string_view field, auto& value) {
    return std::from_chars(field.data(), field.data() + field.size(), value).ec == std::errc{};
  };
  Shape shape;
  const std::string_view kind = takeField(text, ':');
  const std::string_view size = takeField(text, ':');
  if (kind.size() != 1) return std::nullopt;
  shape.kind = static_cast<Kind>(kind[0]);
  if (size == "*" || size == "?") {
    shape.size = size == "*" ? Shape::kAnyLength : Shape::kAsCompiled;
  } else if (!number(size, shape.size)) {
    return std::nullopt;
  }
  if (shape.kind != Kind::Numeric) {
    shape.flags = takeField(text, ':');
    shape.detail = unescape(text);
    return shape;
  }
  const std::string_view storage = takeField(text, ':');
  shape.isSigned = takeField(text, ':') == "S";
  if (storage.size() != 1 || !number(takeField(text, ':'), shape.digits) ||
      !number(text, shape.scale)) {
    return std::nullopt;
  }
  shape.storage = static_cast<Storage>(storage[0]);
  return shape;
}

}  // namespace coboo::abi
