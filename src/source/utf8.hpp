#pragma once

// The translator's one UTF-8 coder. Other code pages go through iconv; see Encoding.

#include <cstddef>
#include <string>
#include <string_view>

namespace coboo {

struct Utf8Character {
  char32_t code = 0;
  std::size_t size = 0;  ///< In bytes. Zero if the bytes are not UTF-8.
};

/// The character that starts `text`. Overlong forms and surrogates are not characters.
Utf8Character decodeUtf8(std::string_view text);

/// A value that is no character, such as a surrogate, becomes U+FFFD.
std::string encodeUtf8(char32_t code);

/// Converts UTF-16BE, the form of a national constant. Half a surrogate pair, or half a code unit,
/// becomes U+FFFD.
std::string utf8FromUtf16Be(std::string_view bytes);

}  // namespace coboo
