#include "syntax/literal.hpp"

#include <bitset>
#include <charconv>

namespace coboo {
namespace {

std::optional<unsigned> hexValue(std::string_view digits) {
  unsigned value = 0;
  const char* end = digits.data() + digits.size();
  if (std::from_chars(digits.data(), end, value, 16).ptr != end) return std::nullopt;
  return value;
}

std::optional<QuotedLiteral> fromHex(QuotedLiteral::Kind kind, std::string_view digits) {
  const bool boolean = kind == QuotedLiteral::Kind::Boolean;
  const std::size_t step = boolean ? 1 : 2;
  if (digits.size() % (kind == QuotedLiteral::Kind::NationalHex ? 4 : step) != 0) {
    return std::nullopt;
  }
  QuotedLiteral literal{kind, {}};
  for (std::size_t i = 0; i < digits.size(); i += step) {
    const auto value = hexValue(digits.substr(i, step));
    if (!value) return std::nullopt;
    literal.bytes +=
        boolean ? std::bitset<4>(*value).to_string() : std::string(1, static_cast<char>(*value));
  }
  return literal;
}

}  // namespace

std::optional<QuotedLiteral> decodeLiteral(std::string_view spelling) {
  using Kind = QuotedLiteral::Kind;
  const std::size_t open = spelling.find_first_of("\"'");
  if (open == std::string_view::npos || spelling.size() < open + 2 ||
      spelling.back() != spelling[open]) {
    return std::nullopt;
  }
  std::string text;
  for (std::size_t i = open + 1; i + 1 < spelling.size(); ++i) {
    text += spelling[i];
    if (spelling[i] == spelling[open]) ++i;
  }
  const std::string prefix = upper(spelling.substr(0, open));
  if (prefix.empty() || prefix == "L") return QuotedLiteral{Kind::Alphanumeric, text};
  if (prefix == "Z") return QuotedLiteral{Kind::Alphanumeric, text + '\0'};
  if (prefix == "X") return fromHex(Kind::Alphanumeric, text);
  if (prefix == "NX") return fromHex(Kind::NationalHex, text);
  if (prefix == "BX") return fromHex(Kind::Boolean, text);
  if (prefix[0] == 'N') return QuotedLiteral{Kind::National, text};
  if (prefix != "B") return QuotedLiteral{Kind::Other, text};
  if (text.find_first_not_of("01") != std::string::npos) return std::nullopt;
  return QuotedLiteral{Kind::Boolean, text};
}

std::string nameText(const Token& token) {
  if (token.kind != TokenKind::Literal) return std::string(token.text());
  std::string text = decodeLiteral(token.text()).value_or(QuotedLiteral{}).bytes;
  text.erase(text.find_last_not_of(' ') + 1);
  return text;
}

std::optional<Figurative> figurativeOf(const Token& token) {
  if (isAny(token, {"SPACE", "SPACES"})) return Figurative::Space;
  if (isAny(token, {"ZERO", "ZEROS", "ZEROES"})) return Figurative::Zero;
  if (isAny(token, {"QUOTE", "QUOTES"})) return Figurative::Quote;
  if (isAny(token, {"HIGH-VALUE", "HIGH-VALUES"})) return Figurative::HighValue;
  if (isAny(token, {"LOW-VALUE", "LOW-VALUES"})) return Figurative::LowValue;
  if (isAny(token, {"NULL", "NULLS"})) return Figurative::Null;
  return std::nullopt;
}

std::optional<std::int64_t> integerOf(std::string_view digits) {
  if (digits.starts_with('+')) digits.remove_prefix(1);
  std::uint32_t value = 0;
  const char* end = digits.data() + digits.size();
  const auto [stop, error] = std::from_chars(digits.data(), end, value);
  if (error != std::errc{} || stop != end) return std::nullopt;
  return value;
}

}  // namespace coboo
