#pragma once

// National text as COBOL stores it: UTF-16BE at any address. Sizes are in bytes.

#include <cstddef>
#include <string>
#include <string_view>

namespace coboo::text {

inline constexpr std::size_t kNationalSize = 2;

constexpr bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }
constexpr bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }

/// Whether cutting `text` before `position` would part a surrogate pair.
constexpr bool splitsPair(std::u16string_view text, std::size_t position) {
  return position > 0 && position < text.size() && isHighSurrogate(text[position - 1]) &&
         isLowSurrogate(text[position]);
}

/// Removes and returns the first character. An unpaired surrogate is returned as it is.
constexpr char32_t takeCharacter(std::u16string_view& text) {
  const bool paired = splitsPair(text, 1);
  const char32_t character =
      paired ? 0x10000 + ((text[0] - 0xD800U) << 10U) + (text[1] - 0xDC00U) : text[0];
  text.remove_prefix(paired ? 2 : 1);
  return character;
}

inline void appendCharacter(std::u16string& text, char32_t character) {
  if (character < 0x10000) {
    text += static_cast<char16_t>(character);
  } else {
    text += static_cast<char16_t>(0xD800 + ((character - 0x10000) >> 10U));
    text += static_cast<char16_t>(0xDC00 + (character & 0x3FFU));
  }
}

inline char16_t unitAt(const void* storage, std::size_t position) {
  const auto* bytes = static_cast<const unsigned char*>(storage) + position * kNationalSize;
  return static_cast<char16_t>(bytes[0] << 8U | bytes[1]);
}

inline void setUnitAt(void* storage, std::size_t position, char16_t unit) {
  auto* bytes = static_cast<unsigned char*>(storage) + position * kNationalSize;
  bytes[0] = static_cast<unsigned char>(unit >> 8U);
  bytes[1] = static_cast<unsigned char>(unit);
}

std::u16string loadNational(const void* from, std::size_t size);

/// Pads with spaces, or truncates without parting a surrogate pair, as MOVE does.
void storeNational(std::u16string_view text, void* to, std::size_t size, bool justified = false);

}  // namespace coboo::text
