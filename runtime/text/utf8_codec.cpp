#include <array>
#include <bit>

#include "text/codecs.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

/// A byte that is not valid is this plus its value.
constexpr char32_t kEscape = 0xDC00;
/// The first character that needs 2, 3 and 4 bytes, and the first that does not exist.
constexpr std::array<char32_t, 4> kFirstOfSize = {0x80, 0x800, 0x10000, 0x110000};

constexpr bool isSurrogate(char32_t c) { return isHighSurrogate(c) || isLowSurrogate(c); }
constexpr bool isEscapedByte(char32_t c) { return c >= kEscape + 0x80 && c <= kEscape + 0xFF; }

/// Removes and returns the first character, if it is valid.
std::optional<char32_t> takeValid(std::string_view& bytes) {
  const auto lead = static_cast<unsigned char>(bytes[0]);
  const std::size_t size = std::countl_one(lead);
  if (size == 0) {
    bytes.remove_prefix(1);
    return lead;
  }
  if (size < 2 || size > 4 || size > bytes.size()) return std::nullopt;
  char32_t character = lead & (0x7FU >> size);
  for (const char byte : bytes.substr(1, size - 1)) {
    if ((byte & 0xC0) != 0x80) return std::nullopt;
    character = character << 6U | (byte & 0x3FU);
  }
  if (character < kFirstOfSize[size - 2] || character >= kFirstOfSize.back() ||
      isSurrogate(character)) {
    return std::nullopt;
  }
  bytes.remove_prefix(size);
  return character;
}

void appendUtf8(std::string& bytes, char32_t character) {
  unsigned trailing = 0;
  while (character >= kFirstOfSize[trailing]) ++trailing;
  const unsigned marker = trailing == 0 ? 0 : 0xFF80U >> trailing;
  bytes += static_cast<char>(marker | character >> 6 * trailing);
  while (trailing-- > 0) bytes += static_cast<char>(0x80U | (character >> 6 * trailing & 0x3FU));
}

}  // namespace

std::u16string Utf8Codec::decodeAny(std::string_view bytes,
                                    std::optional<char16_t> substitute) const {
  std::u16string text;
  text.reserve(bytes.size());
  while (!bytes.empty()) {
    if (const auto character = takeValid(bytes)) {
      appendCharacter(text, *character);
    } else {
      text += substitute.value_or(kEscape + static_cast<unsigned char>(bytes[0]));
      bytes.remove_prefix(1);
    }
  }
  return text;
}

std::string Utf8Codec::encodeAny(std::u16string_view text, std::size_t limit,
                                 std::optional<char> substitute) const {
  std::string bytes;
  while (!text.empty()) {
    const std::size_t before = bytes.size();
    const char32_t character = takeCharacter(text);
    if (!isSurrogate(character)) {
      appendUtf8(bytes, character);
    } else {
      bytes += substitute.value_or(isEscapedByte(character) ? static_cast<char>(character - kEscape)
                                                            : kAlphanumericSubstitute);
    }
    if (bytes.size() > limit) {
      bytes.resize(before);
      break;
    }
  }
  return bytes;
}

}  // namespace coboo::text
