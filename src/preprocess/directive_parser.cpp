#include "preprocess/directive_parser.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <compare>
#include <cstdlib>

#include "preprocess/budget.hpp"
#include "preprocess/lexical.hpp"
#include "source/names.hpp"

namespace coboo {
namespace {

using namespace lexical;
using Kind = DirectiveValue::Kind;

std::size_t numberSize(std::string_view text) {
  const std::size_t sign = text.starts_with('+') || text.starts_with('-') ? 1 : 0;
  std::size_t size = skipDigits(text, sign);
  if (at(text, size) == '.' && isDigit(at(text, size + 1))) {
    size = skipDigits(text, size + 1);
  }
  return size > sign ? size : 0;
}

DirectiveValue truth(bool holds) { return {Kind::Truth, holds ? 1.0L : 0.0L}; }

bool holds(const DirectiveValue& value) {
  if (isOneOf(value.literal, R"(B'0' B'1' B"0" B"1")")) {
    return value.text == "1";
  }
  if (value.kind != Kind::Truth) {
    throw DirectiveError{"expected a comparison or DEFINED"};
  }
  return value.number != 0;
}

long double numberOf(const DirectiveValue& value) {
  if (value.kind != Kind::Number) {
    throw DirectiveError{value.kind == Kind::Undefined ? "'" + value.text + "' has no value"
                                                       : "expected a number"};
  }
  return value.number;
}

/// Eighteen digits are all that the arithmetic holds exactly.
DirectiveValue computed(long double number) {
  if (!(std::fabs(number) < 1e18L)) {
    throw DirectiveError{"division by zero, or a result of more than 18 digits,"};
  }
  const int wholeDigits = static_cast<int>(fmt::format("{:.0f}", std::fabs(number)).size());
  std::string text = fmt::format("{:.{}f}", number, std::max(17 - wholeDigits, 1));
  text.erase(text.find_last_not_of('0') + 1);
  text.resize(text.size() - (text.ends_with('.') ? 1 : 0));
  return DirectiveValue::from(text);
}

std::partial_ordering compare(const DirectiveValue& a, const DirectiveValue& b) {
  if (a.kind == Kind::Undefined || b.kind == Kind::Undefined) {
    return std::partial_ordering::unordered;
  }
  if (a.kind == b.kind) {
    return a.kind == Kind::Text ? trimEnd(a.text) <=> trimEnd(b.text) : a.number <=> b.number;
  }
  // A value from the command line has lost its quotes to the shell.
  return a.text <=> b.text;
}

std::string decodeHexadecimal(std::string_view digits) {
  std::string result;
  for (std::size_t i = 0; i < digits.size(); i += 2) {
    const std::string pair(digits.substr(i, 2));
    result += static_cast<char>(std::strtol(pair.c_str(), nullptr, 16));
  }
  return result;
}

}  // namespace

DirectiveValue DirectiveValue::from(std::string_view spelling) {
  const std::string literal(spelling);
  if (!spelling.empty() && numberSize(spelling) == spelling.size()) {
    return {Kind::Number, std::strtold(literal.c_str(), nullptr), literal, literal};
  }
  const std::size_t quote = spelling.find_first_of("\"'");
  if (quote != kNowhere && (quote == 0 || isLiteralPrefix(spelling.substr(0, quote))) &&
      literalSize(spelling.substr(quote)) == spelling.size() - quote) {
    const std::string text = unquote(spelling.substr(quote));
    const bool isHexadecimal = quote == 1 && upper(spelling.front()) == 'X';
    return {Kind::Text, 0, isHexadecimal ? decodeHexadecimal(text) : text, literal};
  }
  std::string quoted = "\"";
  for (const char c : spelling) {
    quoted.append(c == '"' ? 2 : 1, isBlank(c) ? ' ' : c);
  }
  return {Kind::Text, 0, literal, quoted + (spelling.empty() ? " \"" : "\"")};
}

bool DirectiveValue::equals(const DirectiveValue& other) const {
  return std::is_eq(compare(*this, other));
}

DirectiveParser::DirectiveParser(std::string_view text, Span where, const Variables& variables,
                                 const Encoding& encoding, Diagnostics& diagnostics)
    : rest_(trim(text)),
      where_(where),
      variables_(variables),
      encoding_(encoding),
      diagnostics_(diagnostics) {}

bool DirectiveParser::isAtMost(const DirectiveValue& a, const DirectiveValue& b) {
  return std::is_lteq(compare(a, b));
}

std::string_view DirectiveParser::peek() const {
  const std::size_t size = std::max(wordSize(rest_, encoding_), numberSize(rest_));
  if (isQuote(at(rest_, size)) && (size == 0 || isLiteralPrefix(rest_.substr(0, size)))) {
    const std::size_t literal = literalSize(rest_.substr(size));
    if (literal == kNowhere) {
      throw DirectiveError{"a literal has no closing quote"};
    }
    return rest_.substr(0, size + literal);
  }
  const bool isPair = rest_.starts_with("<=") || rest_.starts_with(">=") || rest_.starts_with("<>");
  return rest_.substr(0, std::max<std::size_t>(size, isPair ? 2 : 1));
}

std::string_view DirectiveParser::take(std::size_t size) {
  const std::string_view taken = rest_.substr(0, size);
  rest_.remove_prefix(taken.size());
  while (rest_.starts_with(',') || rest_.starts_with(';') ||
         (!rest_.empty() && isBlank(rest_[0]))) {
    rest_.remove_prefix(1);
  }
  return taken;
}

void DirectiveParser::expectEnd() const {
  if (!atEnd()) {
    throw DirectiveError{fmt::format("unexpected '{}'", peek())};
  }
}

bool DirectiveParser::accept(std::string_view spelling) {
  const bool found = sameName(peek(), spelling);
  if (found) {
    take(spelling.size());
  }
  return found;
}

std::string DirectiveParser::name() {
  const std::size_t size = wordSize(rest_, encoding_);
  if (size == 0) {
    throw DirectiveError{"expected a name"};
  }
  return encoding_.upper(take(size));
}

std::string_view DirectiveParser::argument() {
  if (!rest_.starts_with('(')) {
    return isQuote(at(rest_, 0)) ? take(peek().size()) : "";
  }
  int depth = 0;
  const auto* const close = std::ranges::find_if(rest_, [&](char c) {
    depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
    return depth == 0;
  });
  if (close == rest_.end()) {
    throw DirectiveError{"expected ')'"};
  }
  const std::string_view whole = take(close - rest_.begin() + 1);
  return trim(whole.substr(1, whole.size() - 2));
}

bool DirectiveParser::condition() { return holds(disjunction()); }

DirectiveValue DirectiveParser::disjunction() {
  DirectiveValue left = conjunction();
  while (accept("OR")) {
    const bool right = holds(conjunction());
    left = truth(holds(left) || right);
  }
  return left;
}

DirectiveValue DirectiveParser::conjunction() {
  DirectiveValue left = negation();
  while (accept("AND")) {
    const bool right = holds(negation());
    left = truth(holds(left) && right);
  }
  return left;
}

DirectiveValue DirectiveParser::negation() {
  if (!accept("NOT")) {
    return relation();
  }
  descend();
  const bool result = !holds(negation());
  --depth_;
  return truth(result);
}

DirectiveValue DirectiveParser::relation() {
  const std::string first = encoding_.upper(peek());
  const DirectiveValue left = value();
  accept("IS");
  const bool isNegated = accept("NOT");
  if (accept("DEFINED")) {
    return truth((left.kind != Kind::Undefined) != isNegated);
  }
  if (accept("SET")) {
    return truth(isSet(first) != isNegated);
  }
  return comparison(left, isNegated);
}

/// Gives `left` back if no relational operator follows it.
DirectiveValue DirectiveParser::comparison(const DirectiveValue& left, bool isNegated) {
  bool less = accept("<") || accept("LESS");
  bool greater = !less && (accept(">") || accept("GREATER"));
  bool equal = false;
  if (less || greater) {
    accept("THAN");
    equal = accept("OR") && accept("EQUAL");
  } else if (accept("<>")) {
    less = greater = true;
  } else {
    less = accept("<=");
    greater = !less && accept(">=");
    equal = less || greater || accept("=") || accept("EQUAL") || accept("EQUALS");
  }
  if (!less && !greater && !equal) {
    if (isNegated) {
      throw DirectiveError{"expected a comparison or DEFINED"};
    }
    return left;
  }
  accept("TO");
  const std::partial_ordering order = compare(left, value());
  return truth(((less && std::is_lt(order)) || (greater && std::is_gt(order)) ||
                (equal && std::is_eq(order))) != isNegated);
}

DirectiveValue DirectiveParser::value() {
  DirectiveValue left = product();
  for (bool adds = false; (adds = accept("+")) || accept("-");) {
    const long double right = numberOf(product());
    left = computed(numberOf(left) + (adds ? right : -right));
  }
  return left;
}

DirectiveValue DirectiveParser::product() {
  DirectiveValue left = operand();
  for (bool multiplies = false; (multiplies = accept("*")) || accept("/");) {
    const long double right = numberOf(operand());
    left = computed(multiplies ? numberOf(left) * right : numberOf(left) / right);
  }
  return left;
}

DirectiveValue DirectiveParser::operand() {
  const std::string_view next = peek();
  if (!next.empty() && (numberSize(next) == next.size() || isQuote(next.back()))) {
    return DirectiveValue::from(take(next.size()));
  }
  descend();
  DirectiveValue result;
  if (accept("(")) {
    result = disjunction();
    if (!accept(")")) {
      throw DirectiveError{"expected ')'"};
    }
  } else if (accept("-")) {
    result = computed(-numberOf(operand()));
  } else if (wordSize(next, encoding_) == 0) {
    throw DirectiveError{"expected a name or a literal"};
  } else {
    result.text = name();
    const auto found = variables_.find(result.text);
    result = found == variables_.end() ? result : found->second.value;
  }
  --depth_;
  return result;
}

void DirectiveParser::descend() {
  if (++depth_ > limits::kExpressionDepth) {
    throw LimitExceeded{where_, "the nesting of the expression", limits::kExpressionDepth};
  }
}

/// cobc's flags, which describe the machine and its own options.
bool DirectiveParser::isSet(const std::string& flag) {
  if (const auto found = variables_.find(flag); found != variables_.end()) {
    return found->second.value.text != "0";
  }
  if (isOneOf(flag, "LITTLE-ENDIAN BIG-ENDIAN")) {
    return (flag == "BIG-ENDIAN") == (std::endian::native == std::endian::big);
  }
  if (flag == "P64") {
    return sizeof(void*) == 8;
  }
  const bool isDefault = isOneOf(flag, "EXECUTABLE TRUNC GCCOMP OCCOMP NOIBMCOMP");
  if (isDefault || isOneOf(flag, "MODULE NOTRUNC DEBUG STICKY-LINKAGE IBMCOMP")) {
    diagnostics_.report(Diag::AssumedCompilerFlag, where_, flag, isDefault ? "set" : "not set");
  }
  return isDefault;
}

}  // namespace coboo
