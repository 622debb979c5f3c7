#include "sema/integers.hpp"

namespace coboo {
namespace {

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

bool measuresData(const DataItem& constant) {
  const Range value = valueOfConstant(constant);
  for (Index at = value.begin; at < value.end; ++at) {
    if (isAny(constant.scope->tokens[at], {"LENGTH", "BYTE-LENGTH"})) return true;
  }
  return false;
}

}  // namespace coboo
