#include "sema/constants.hpp"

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

class IntegerEvaluator {
 public:
  /// `constant` is the entry whose value the range is, if it is one's.
  IntegerEvaluator(const Scope& scope, Range range, const DataItem* constant)
      : scope_(scope),
        rest_(range),
        inConstant_(constant != nullptr),
        leftToRight_(inConstant_ && constant->entry->level == 78) {}

  std::optional<std::int64_t> evaluate() {
    const auto value = sum();
    return rest_.empty() ? value : std::nullopt;
  }

 private:
  using Value = std::optional<std::int64_t>;

  bool take(std::string_view symbol) {
    return !rest_.empty() && scope_.tokens[rest_.begin].is(symbol) && (++rest_.begin, true);
  }

  static Value apply(char operation, Value left, Value right) {
    constexpr std::int64_t kLimit = std::int64_t{1} << 31;
    if (!left || !right || std::abs(*left) >= kLimit || std::abs(*right) >= kLimit) return {};
    if (operation == '/') return *right == 0 || *left % *right != 0 ? Value() : *left / *right;
    if (operation == '*') return *left * *right;
    return operation == '+' ? *left + *right : *left - *right;
  }

  Value chain(std::string_view operations, Value (IntegerEvaluator::*operand)()) {
    Value value = (this->*operand)();
    for (;;) {
      const auto* found = std::ranges::find_if(operations, [&](char c) { return take({&c, 1}); });
      if (found == operations.end()) return value;
      value = apply(*found, value, (this->*operand)());
    }
  }

  Value sum() {
    return leftToRight_ ? chain("+-*/", &IntegerEvaluator::primary)
                        : chain("+-", &IntegerEvaluator::product);
  }

  Value product() { return chain("*/", &IntegerEvaluator::primary); }

  Value primary() {
    if (rest_.empty()) return {};
    if (take("(")) {
      const Value inner = ++depth_ < kMaxNesting ? sum() : Value();
      return take(")") ? inner : Value();
    }
    const bool characters = take("LENGTH");
    const bool measured = characters || take("BYTE-LENGTH");
    if (measured) take("OF");
    if (rest_.empty()) return {};
    const Token& token = scope_.tokens[rest_.begin++];
    if (token.kind == TokenKind::Number) return integerOf(token.text());
    const DataItem* item = scope_.find(token.text());
    if (item == nullptr || !measured) return item == nullptr ? Value() : item->integer;
    const Type* type = item->type;
    if (type == nullptr || !type->known() || type->certainty != Certainty::Exact ||
        type->anyLength() || item->variable) {
      return {};
    }
    // In a constant entry cobc measures all the elements of a table, and in a statement one.
    const std::int64_t elements = inConstant_ ? std::max(item->occurs, 1) : 1;
    return elements * type->shape.size / (characters && !leftToRight_ ? type->unit() : 1);
  }

  const Scope& scope_;
  Range rest_;
  bool inConstant_;
  bool leftToRight_;
  int depth_ = 0;
};

}  // namespace

std::optional<Constant> constantOf(Model& model, const Scope& scope, Range range) {
  return constantOf(model, scope, range, 0);
}

std::string nationalBytes(Model& model, const Constant& constant, Span where) {
  if (constant.kind == Kind::National) return constant.bytes;
  if (constant.figurative == Figurative::HighValue) return "\xFF\xFF";
  std::string_view text = constant.bytes;
  if (constant.kind == Kind::Numeric && (text[0] == '+' || text[0] == '-')) text.remove_prefix(1);
  const Encoding& encoding = model.sources.encoding(where.start.buffer);
  const auto units = encoding.toUtf16(text);
  if (!units) model.diagnostics.report(Diag::NationalEncoding, where, encoding.name());
  std::string bytes;
  for (const char16_t unit : units.value_or(u" ")) {
    bytes += {static_cast<char>(unit >> 8U), static_cast<char>(unit & 0xFFU)};
  }
  return bytes;
}

std::optional<std::int64_t> evaluateInteger(const Scope& scope, Range range) {
  return IntegerEvaluator(scope, range, nullptr).evaluate();
}

std::optional<std::int64_t> evaluateConstantEntry(const DataItem& constant) {
  return IntegerEvaluator(*constant.scope, valueOfConstant(constant), &constant).evaluate();
}

Range valueOfConstant(const DataItem& item) {
  Range value = item.entry->range.skip(2);
  while (!value.empty() &&
         isAny(item.scope->tokens[value.begin], {"CONSTANT", "IS", "GLOBAL", "AS", "VALUE"})) {
    ++value.begin;
  }
  return value;
}

}  // namespace coboo
