#include "sema/constants.hpp"

#include "sema/model.hpp"

namespace coboo {
namespace {

Constant figurativeConstant(Figurative which) {
  constexpr std::string_view kBytes{" 0\"\xFF\0\0", 6};
  return {which == Figurative::Null ? Kind::Object : Kind::Alphanumeric,
          std::string(1, kBytes[static_cast<std::size_t>(which)]), true, which};
}

std::optional<Constant> quotedConstant(Model& model, const Token& token) {
  auto literal = decodeLiteral(token.text());
  if (!literal) {
    model.diagnostics.report(Diag::BadLiteral, token.span(), "is malformed");
    return Constant{.bytes = " "};
  }
  if (upper(token.text().substr(0, 2)) == "NC") {
    model.diagnostics.report(Diag::VendorSyntax, token.span(), "an NC literal");
  }
  Constant constant{.bytes = std::move(literal->bytes)};
  switch (literal->kind) {
    case QuotedLiteral::Kind::National:
      if (model.hostNational) return constant;
      return Constant{Kind::National, nationalBytes(model, constant, token.span())};
    case QuotedLiteral::Kind::NationalHex:
      if (!model.hostNational) constant.kind = Kind::National;
      return constant;
    case QuotedLiteral::Kind::Boolean:
      constant.kind = Kind::Boolean;
      return constant;
    case QuotedLiteral::Kind::Alphanumeric:
      return constant;
    default:
      return std::nullopt;
  }
}

std::optional<Constant> constantOf(Model& model, const Scope& scope, Range range, int depth);

std::optional<Constant> singleConstant(Model& model, const Scope& scope, Index at, int depth) {
  const Token& token = scope.tokens[at];
  if (token.kind == TokenKind::Literal) return quotedConstant(model, token);
  if (token.kind == TokenKind::Number) return Constant{Kind::Numeric, std::string(token.text())};
  if (const auto figurative = figurativeOf(token)) return figurativeConstant(*figurative);
  const DataItem* item = scope.find(token.text());
  if (item == nullptr || item->role != DataItem::Role::Constant) return std::nullopt;
  // A lone literal stands as it is written, with its leading zeros.
  const Range value = valueOfConstant(*item);
  if (item->integer && value.size() > 1)
    return Constant{Kind::Numeric, std::to_string(*item->integer)};
  auto constant = constantOf(model, *item->scope, value, depth + 1);
  if (!constant && item->integer) return Constant{Kind::Numeric, std::to_string(*item->integer)};
  return constant;
}

std::optional<Constant> constantOf(Model& model, const Scope& scope, Range range, int depth) {
  // Constants defined by one another could otherwise double in size at every step.
  constexpr int kMaxDepth = 12;
  constexpr std::size_t kMaxBytes = 1 << 16;
  const bool all = scope.tokens[range.begin].is("ALL");
  if (all) range = range.skip(1);
  if (range.empty() || depth > kMaxDepth) return std::nullopt;
  auto result = singleConstant(model, scope, range.begin, depth);
  for (Index at = range.begin + 1; result && at < range.end; at += 2) {
    const auto next = singleConstant(model, scope, at + 1, depth);
    if (!scope.tokens[at].is("&") || !next || result->bytes.size() > kMaxBytes) return std::nullopt;
    if (result->kind == Kind::National || next->kind == Kind::National) {
      const Span where = scope.tokens[at].span();
      result = Constant{Kind::National,
                        nationalBytes(model, *result, where) + nationalBytes(model, *next, where)};
    } else {
      result = Constant{result->kind, result->bytes + next->bytes};
    }
  }
  if (result && all) result->repeats = true;
  return result;
}

}  // namespace

std::optional<Constant> constantOf(Model& model, const Scope& scope, Range range) {
  return constantOf(model, scope, range, 0);
}

std::optional<std::string> nationalBytes(const Encoding& encoding, const Constant& constant) {
  if (constant.kind == Kind::National) return constant.bytes;
  if (constant.figurative == Figurative::HighValue) return "\xFF\xFF";
  std::string_view text = constant.bytes;
  if (constant.kind == Kind::Numeric && (text[0] == '+' || text[0] == '-')) text.remove_prefix(1);
  const auto units = encoding.toUtf16(text);
  if (!units) return std::nullopt;
  std::string bytes;
  for (const char16_t unit : *units) {
    bytes += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
  }
  return bytes;
}

std::string nationalBytes(Model& model, const Constant& constant, Span where) {
  const Encoding& encoding = model.sources.encoding(where.start.buffer);
  if (auto bytes = nationalBytes(encoding, constant)) return std::move(*bytes);
  model.diagnostics.report(Diag::NationalEncoding, where, encoding.name());
  return {'\0', ' '};
}

}  // namespace coboo
