#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "source/diagnostics.hpp"
#include "source/encoding.hpp"

namespace coboo {

/// The value of an expression in a directive.
struct DirectiveValue {
  enum class Kind : std::uint8_t { Undefined, Number, Text, Truth };

  Kind kind = Kind::Undefined;
  long double number = 0;  ///< Also 1 or 0 for a truth.
  std::string text;        ///< Or the name that is undefined.
  std::string literal;     ///< How a program would spell it.

  /// A number or a quoted literal as it stands; any other text is a literal without its quotes.
  static DirectiveValue from(std::string_view spelling);
  [[nodiscard]] bool equals(const DirectiveValue& other) const;
};

struct Variable {
  DirectiveValue value;
  bool isConstant = false;  ///< Whether the program may use its name too.
};

/// The compilation variables, by their upper-case names.
using Variables = std::map<std::string, Variable, std::less<>>;

/// A fault in a directive, which is then ignored.
struct DirectiveError {
  std::string text;
};

/// Reads the text of one directive. Every member may throw DirectiveError.
class DirectiveParser {
 public:
  DirectiveParser(std::string_view text, Span where, const Variables& variables,
                  const Encoding& encoding, Diagnostics& diagnostics);

  [[nodiscard]] Span where() const { return where_; }
  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool atEnd() const { return rest_.empty() || rest_ == "."; }
  void expectEnd() const;
  /// Takes the given word or symbol if it is next.
  bool accept(std::string_view spelling);
  /// A word, in upper case.
  std::string name();
  /// What is in the quotes or parentheses that come next, with the quotes; empty if none do.
  std::string_view argument();

  /// An arithmetic expression or a literal.
  DirectiveValue value();
  bool condition();
  /// False if either is undefined.
  static bool isAtMost(const DirectiveValue& a, const DirectiveValue& b);

 private:
  [[nodiscard]] std::string_view peek() const;
  std::string_view take(std::size_t size);
  DirectiveValue disjunction();
  DirectiveValue conjunction();
  DirectiveValue negation();
  DirectiveValue relation();
  DirectiveValue comparison(const DirectiveValue& left, bool isNegated);
  DirectiveValue product();
  DirectiveValue operand();
  bool isSet(const std::string& flag);
  void descend();

  std::string_view rest_;
  Span where_;
  const Variables& variables_;
  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  std::size_t depth_ = 0;
};

}  // namespace coboo
