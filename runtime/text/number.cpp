#include "text/number.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cfenv>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <cstdlib>
#include <cstring>

#include "text/convert.hpp"

namespace coboo::text {
namespace {

using abi::Shape;
using abi::Storage;

/// How the compiler stores numbers.
struct Conventions {
  bool bigEndianBinary = true;
  bool ebcdicSigns = false;
};
constinit Conventions conventions;

// ---- DISPLAY

// The digits 0 to 9 with a sign in them.
constexpr std::string_view kAsciiNegative = "pqrstuvwxy";
constexpr std::string_view kEbcdicNegative = "}JKLMNOPQR";
constexpr std::string_view kEbcdicPositive = "{ABCDEFGHI";

char digitOf(unsigned nibble) { return static_cast<char>(nibble <= 9 ? '0' + nibble : '0'); }

bool hasSeparateSign(const Shape& shape) {
  return shape.storage == Storage::LeadingSeparate || shape.storage == Storage::TrailingSeparate;
}

bool hasLeadingSign(const Shape& shape) {
  return shape.storage == Storage::LeadingSeparate || shape.storage == Storage::LeadingSign;
}

/// Leaves a plain digit, and says whether the sign was negative.
bool takeSign(char& digit) {
  for (const std::string_view signs : {kAsciiNegative, kEbcdicNegative, kEbcdicPositive}) {
    const std::size_t value = signs.find(digit);
    if (value == std::string_view::npos) continue;
    digit = digitOf(value);
    return signs != kEbcdicPositive;
  }
  return false;
}

void putSign(char& digit, bool negative) {
  if (conventions.ebcdicSigns) {
    digit = (negative ? kEbcdicNegative : kEbcdicPositive)[digit - '0'];
  } else if (negative) {
    digit = kAsciiNegative[digit - '0'];
  }
}

Number loadDisplay(const Shape& shape, std::string_view bytes) {
  Number number{std::string(bytes), shape.scale};
  const std::size_t sign = hasLeadingSign(shape) ? 0 : bytes.size() - 1;
  if (hasSeparateSign(shape)) {
    number.negative = bytes[sign] == '-';
    number.digits.erase(sign, 1);
  } else if (shape.isSigned) {
    number.negative = takeSign(number.digits[sign]);
  }
  for (char& digit : number.digits) digit = digitOf(digit & 15U);
  return number;
}

void storeDisplay(const Number& number, const Shape& shape, std::span<char> bytes) {
  const bool separate = hasSeparateSign(shape);
  std::string text = number.window(bytes.size() - (separate ? 1 : 0), shape.scale);
  const bool negative = number.negative && !allZeros(text);
  if (separate) {
    text.insert(hasLeadingSign(shape) ? 0 : text.size(), 1, negative ? '-' : '+');
  } else if (shape.isSigned) {
    putSign(hasLeadingSign(shape) ? text.front() : text.back(), negative);
  }
  std::ranges::copy(text, bytes.begin());
}

// ---- PACKED-DECIMAL

constexpr unsigned kPackedPositive = 0xC;
constexpr unsigned kPackedNegative = 0xD;
constexpr unsigned kPackedUnsigned = 0xF;

Number loadPacked(const Shape& shape, std::string_view bytes) {
  Number number{{}, shape.scale};
  for (const unsigned char byte : bytes)
    number.digits += {digitOf(byte >> 4U), digitOf(byte & 15U)};
  if (shape.storage == Storage::Packed) {
    number.digits.pop_back();
    number.negative = shape.isSigned && (bytes.back() & 15U) == kPackedNegative;
  }
  // The half-byte that fills the first byte is no digit, though GnuCOBOL 3.2 can leave one there.
  if (number.digits.size() == static_cast<std::size_t>(shape.digits) + 1) number.digits.erase(0, 1);
  return number;
}

void storePacked(const Number& number, const Shape& shape, std::span<char> bytes) {
  const bool signNibble = shape.storage == Storage::Packed;
  const std::size_t room = bytes.size() * 2 - (signNibble ? 1 : 0);
  std::string nibbles = number.window(std::min<std::size_t>(shape.digits, room), shape.scale);
  const bool negative = number.negative && !allZeros(nibbles);
  nibbles.insert(0, room - nibbles.size(), '0');
  if (signNibble) {
    const unsigned sign = negative ? kPackedNegative : kPackedPositive;
    nibbles += static_cast<char>(shape.isSigned ? sign : kPackedUnsigned);
  }
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    bytes[i] = static_cast<char>((nibbles[2 * i] & 15U) << 4U | (nibbles[2 * i + 1] & 15U));
  }
}

// ---- Binary

__extension__ using Wide = unsigned __int128;

/// Where the byte of weight 256 to the power of `place` is.
std::size_t bytePosition(const Shape& shape, std::size_t place, std::size_t size) {
  const bool bigEndian = shape.storage == Storage::Native
                             ? std::endian::native == std::endian::big
                             : shape.storage == Storage::BigEndian || conventions.bigEndianBinary;
  return bigEndian ? size - 1 - place : place;
}

Number loadBinary(const Shape& shape, std::string_view bytes) {
  const auto byteAt = [&](std::size_t place) -> unsigned char {
    return bytes[bytePosition(shape, place, bytes.size())];
  };
  Number number{{}, shape.scale, shape.isSigned && byteAt(bytes.size() - 1) >= 0x80};
  Wide value = number.negative ? ~Wide{0} : 0;
  for (std::size_t place = bytes.size(); place-- > 0;) value = value << 8U | byteAt(place);
  for (value = number.negative ? -value : value; value != 0; value /= 10) {
    number.digits += digitOf(value % 10);
  }
  std::ranges::reverse(number.digits);
  return number;
}

void storeBinary(const Number& number, const Shape& shape, std::span<char> bytes) {
  const int all = static_cast<int>(number.digits.size()) - number.scale + shape.scale;
  const int count = shape.storage == Storage::Binary ? shape.digits : std::max(all, 0);
  Wide value = 0;
  for (const char digit : number.window(count, shape.scale)) value = value * 10 + (digit - '0');
  if (number.negative && shape.isSigned) value = -value;
  for (std::size_t place = 0; place < bytes.size(); ++place, value >>= 8U) {
    bytes[bytePosition(shape, place, bytes.size())] = static_cast<char>(value);
  }
}

// ---- Floating point. As in GnuCOBOL, a value is taken exactly, and is rounded toward zero.

template <typename Float>
double read(std::string_view bytes) {
  Float value = 0;
  std::memcpy(&value, bytes.data(), sizeof value);
  return value;
}

Number loadFloat(std::string_view bytes) {
  constexpr int kExactDigits = 767;  // The most that a double has.
  const double value = bytes.size() == sizeof(float) ? read<float>(bytes) : read<double>(bytes);
  if (!std::isfinite(value) || value == 0) return {};
  std::array<char, kExactDigits + 16> buffer{};
  std::to_chars(buffer.data(), &buffer.back(), std::fabs(value), std::chars_format::scientific,
                kExactDigits - 1);
  std::string_view exponent = buffer.data();
  Number number{std::string(abi::takeField(exponent, 'e')), 0, value < 0};
  number.digits.erase(1, 1);
  number.digits.erase(number.digits.find_last_not_of('0') + 1);
  number.scale = static_cast<int>(number.digits.size()) - 1 - std::atoi(exponent.data());
  return number;
}

void storeFloat(const Number& number, std::span<char> bytes) {
  // With no decimal point, the locale has no say.
  const std::string text = '0' + number.digits + 'e' + std::to_string(-number.scale);
  const int rounding = std::fegetround();
  std::fesetround(FE_TOWARDZERO);
  double value = std::strtod(text.c_str(), nullptr);
  std::fesetround(rounding);
  if (number.negative && value != 0) value = -value;
  if (bytes.size() == sizeof(float)) {
    const auto narrow = static_cast<float>(value);
    std::memcpy(bytes.data(), &narrow, sizeof narrow);
  } else {
    std::memcpy(bytes.data(), &value, sizeof value);
  }
}

}  // namespace

void setProbe(const coboo_probe& probe) {
  conventions = {.bigEndianBinary = probe.binary_one[0] == 0,
                 .ebcdicSigns = probe.minus_one == kEbcdicNegative[1]};
}

std::string Number::window(std::size_t count, int lastScale) const {
  std::string result(count, '0');
  const auto size = std::ssize(digits);
  const auto first = size - scale + lastScale - std::ssize(result);
  for (auto i = std::max<std::ptrdiff_t>(first, 0); i < size && i - first < std::ssize(result);
       ++i) {
    result[i - first] = digits[i];
  }
  return result;
}

Number loadNumber(const Shape& shape, std::string_view bytes) {
  if (bytes.empty()) return {};
  switch (shape.storage) {
    case Storage::Binary:
    case Storage::Native:
    case Storage::BigEndian:
      return loadBinary(shape, bytes);
    case Storage::Packed:
    case Storage::PackedNoSign:
      return loadPacked(shape, bytes);
    case Storage::Float:
      return loadFloat(bytes);
    default:
      return loadDisplay(shape, bytes);
  }
}

void storeNumber(const Number& number, const Shape& shape, std::span<char> bytes) {
  if (bytes.empty()) return;
  switch (shape.storage) {
    case Storage::Binary:
    case Storage::Native:
    case Storage::BigEndian:
      return storeBinary(number, shape, bytes);
    case Storage::Packed:
    case Storage::PackedNoSign:
      return storePacked(number, shape, bytes);
    case Storage::Float:
      return storeFloat(number, bytes);
    default:
      return storeDisplay(number, shape, bytes);
  }
}

Number parseNumber(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  Number number{.negative = text.starts_with('-')};
  if (number.negative || text.starts_with('+')) text.remove_prefix(1);
  bool afterPoint = false;
  for (const char c : text) {
    if (c >= '0' && c <= '9') {
      number.digits += c;
      if (afterPoint) ++number.scale;
    } else if (c == '.' && !afterPoint) {
      afterPoint = true;
    } else if (c != ' ' && c != ',') {
      return {};
    }
  }
  return number;
}

}  // namespace coboo::text
