#include "source/utf8.hpp"

#include <array>
#include <bit>

namespace coboo {
namespace {

constexpr char32_t kReplacement = 0xFFFD;
/// The first value that needs each number of bytes.
constexpr std::array<char32_t, 5> kSmallest{0, 0, 0x80, 0x800, 0x10000};

bool isHighSurrogate(char32_t unit) { return unit >= 0xD800 && unit <= 0xDBFF; }
bool isLowSurrogate(char32_t unit) { return unit >= 0xDC00 && unit <= 0xDFFF; }
bool isCharacter(char32_t code) {
  return code <= 0x10FFFF && !isHighSurrogate(code) && !isLowSurrogate(code);
}

char32_t unitAt(std::string_view bytes, std::size_t at) {
  if (at + 1 >= bytes.size()) return kReplacement;
  return static_cast<unsigned char>(bytes[at]) * 256U + static_cast<unsigned char>(bytes[at + 1]);
}

}  // namespace

Utf8Character decodeUtf8(std::string_view text) {
  if (text.empty()) return {};
  const auto lead = static_cast<unsigned char>(text.front());
  if (lead < 0x80) return {lead, 1};
  const std::size_t size = std::countl_one(lead);
  if (size == 1 || size > 4 || size > text.size()) return {};
  char32_t code = lead & (0x7FU >> size);
  for (const char next : text.substr(1, size - 1)) {
    if ((next & 0xC0) != 0x80) return {};
    code = code << 6U | (next & 0x3FU);
  }
  if (code < kSmallest[size] || !isCharacter(code)) return {};
  return {code, size};
}

std::string encodeUtf8(char32_t code) {
  if (!isCharacter(code)) code = kReplacement;
  std::size_t size = 4;
  while (code < kSmallest[size]) --size;
  std::string bytes(size, '\0');
  for (std::size_t at = size - 1; at > 0; --at) {
    bytes[at] = static_cast<char>(0x80U | (code & 0x3FU));
    code >>= 6U;
  }
  // The first of several bytes starts with a one bit for each of them.
  bytes[0] = static_cast<char>(size == 1 ? code : (0xFF00U >> size) | code);
  return bytes;
}

std::string utf8FromUtf16Be(std::string_view bytes) {
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 2) {
    char32_t code = unitAt(bytes, at);
    if (const char32_t next = unitAt(bytes, at + 2);
        isHighSurrogate(code) && isLowSurrogate(next)) {
      code = 0x10000 + ((code - 0xD800) << 10U) + (next - 0xDC00);
      at += 2;
    }
    text += encodeUtf8(code);
  }
  return text;
}

}  // namespace coboo
