#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/tokens.hpp"

namespace coboo {

/// The value of a quoted literal.
struct QuotedLiteral {
  enum class Kind : std::uint8_t {
    Alphanumeric,
    National,     ///< `bytes` is in the source's encoding.
    NationalHex,  ///< `bytes` is UTF-16BE.
    Boolean,      ///< `bytes` is '0' and '1'.
    Other,        ///< Numeric, such as H"FF".
  };
  Kind kind = Kind::Alphanumeric;
  std::string bytes;
};

/// Nothing if the literal is malformed.
std::optional<QuotedLiteral> decodeLiteral(std::string_view spelling);

/// The text of a word, or of a literal without its quotes, in the source's encoding.
std::string nameText(const Token& token);

inline bool isNationalLiteral(const Token& token) {
  return token.kind == TokenKind::Literal && upper(token.data[0]) == 'N';
}

inline bool isBooleanLiteral(const Token& token) {
  return token.kind == TokenKind::Literal && upper(token.data[0]) == 'B';
}

enum class Figurative : std::uint8_t { Space, Zero, Quote, HighValue, LowValue, Null };

std::optional<Figurative> figurativeOf(const Token& token);

/// The value of an unsigned integer.
std::optional<std::int64_t> integerOf(std::string_view digits);

}  // namespace coboo
