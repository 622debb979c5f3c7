#pragma once

#include <cstddef>
#include <memory>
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
  /// Whether iconv can read the code page.
  static bool isKnown(std::string_view name);
  /// Nothing if the code page is unknown, is not a superset of ASCII, or has shift states.
  static std::optional<Encoding> named(std::string_view name);

  /// The name that iconv knows it by.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] bool isUtf8() const;
  [[nodiscard]] bool isSingleByte() const;
  /// The bytes in the character that starts `text`; 1 where those bytes are not a character.
  [[nodiscard]] std::size_t characterSize(std::string_view text) const;
  /// The bytes in the ideographic or no-break space that starts `text`; 0 if none does.
  [[nodiscard]] std::size_t spaceSize(std::string_view text) const;
  /// Folds the case of ASCII letters, but not of trail bytes that look like them, as in Shift-JIS.
  [[nodiscard]] std::string upper(std::string_view text) const;
  /// Nothing if `text` is not valid in this encoding.
  [[nodiscard]] std::optional<std::u16string> toUtf16(std::string_view text) const;
  /// For display and for names: invalid bytes become U+FFFD.
  [[nodiscard]] std::string toUtf8(std::string_view text) const;

 private:
  struct CodePage;
  explicit Encoding(std::shared_ptr<const CodePage> page);

  std::shared_ptr<const CodePage> page_;
};

}  // namespace coboo
