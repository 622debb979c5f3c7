#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace coboo {

/// The code page of the text that the scanner sees, which is also that of the translated program.
/// It is always a superset of ASCII: UTF-16 and EBCDIC files become UTF-8 when they are read.
class Encoding {
 public:
  /// UTF-8.
  Encoding();

  /// The name that iconv knows it by.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] bool isUtf8() const;
  /// The bytes in the character that starts `text`; 1 where those bytes are not a character.
  [[nodiscard]] std::size_t characterSize(std::string_view text) const;
  /// Nothing if `text` is not valid in this encoding.
  [[nodiscard]] std::optional<std::u16string> toUtf16(std::string_view text) const;
  /// For display and for names: invalid bytes become U+FFFD.
  [[nodiscard]] std::string toUtf8(std::string_view text) const;
};

}  // namespace coboo
