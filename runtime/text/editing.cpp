#include "text/editing.hpp"

#include <algorithm>
#include <vector>

namespace coboo::text {
namespace {

enum class Role {
  Digit,         ///< 9
  Suppressible,  ///< Z, *, or a floating symbol other than the first.
  Scaling,       ///< P
  FloatStart,    ///< The first floating symbol, which never holds a digit.
  Point,
  AssumedPoint,  ///< V
  Insertion,
  Sign,    ///< A fixed + or -.
  Credit,  ///< A letter of CR or DB.
  Currency,
};

struct Position {
  Role role;
  char symbol;

  [[nodiscard]] bool hasDigit() const {
    return role == Role::Digit || role == Role::Suppressible || role == Role::Scaling;
  }
  [[nodiscard]] bool isStored() const {
    return role != Role::Scaling && role != Role::AssumedPoint;
  }
};

bool isTextInsertion(char symbol) { return symbol == 'B' || symbol == '0' || symbol == '/'; }
char inserted(char symbol) { return symbol == 'B' ? ' ' : symbol; }

/// What a sign or currency symbol shows.
char shown(char symbol, bool negative) {
  if (symbol != '+' && symbol != '-') return symbol;
  if (negative) return '-';
  return symbol == '+' ? '+' : ' ';
}

/// A numeric-edited picture.
struct Picture {
  explicit Picture(const abi::Shape& shape) {
    std::string_view text = shape.detail;
    const std::string_view credit =
        text.ends_with("CR") || text.ends_with("DB") ? text.substr(text.size() - 2) : "";
    text.remove_suffix(credit.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
      const Role role = roleAt(text, i, shape.has('D') ? ',' : '.');
      if (role == Role::FloatStart) floating = text[i];
      if (text[i] == '*') fill = '*';
      positions.push_back({role, text[i]});
    }
    for (const char letter : credit) positions.push_back({Role::Credit, letter});
    countDigits();
  }

  static Role roleAt(std::string_view text, std::size_t i, char point) {
    const char symbol = text[i];
    if (symbol == '9') return Role::Digit;
    if (symbol == 'Z' || symbol == '*') return Role::Suppressible;
    if (symbol == 'P') return Role::Scaling;
    if (symbol == 'V') return Role::AssumedPoint;
    if (symbol == point) return Role::Point;
    if (symbol == ',' || symbol == '.' || isTextInsertion(symbol)) return Role::Insertion;
    if (text.find(symbol) < i) return Role::Suppressible;
    if (text.rfind(symbol) > i) return Role::FloatStart;
    return symbol == '+' || symbol == '-' ? Role::Sign : Role::Currency;
  }

  void countDigits() {
    bool afterPoint = false;
    for (const Position& position : positions) {
      afterPoint = afterPoint || position.role == Role::Point ||
                   position.role == Role::AssumedPoint ||
                   (position.role == Role::Scaling && digits == 0);
      if (!position.hasDigit()) continue;
      ++digits;
      if (afterPoint) ++scale;
    }
  }

  /// The digits of `number` for each position that has one. A P holds zero.
  [[nodiscard]] std::string digitsOf(const Number& number) const {
    std::string result = number.window(digits, scale);
    auto digit = result.begin();
    for (const Position& position : positions) {
      if (position.role == Role::Scaling) *digit = '0';
      if (position.hasDigit()) ++digit;
    }
    return result;
  }

  std::vector<Position> positions;
  std::size_t digits = 0;
  int scale = 0;
  char fill = ' ';
  char floating = '\0';
};

/// Zero, in an item that has no digit to show it with.
std::string blank(const Picture& picture) {
  std::string text;
  for (const Position& position : picture.positions) {
    if (!position.isStored()) continue;
    text += position.role == Role::Point && picture.fill == '*' ? position.symbol : picture.fill;
  }
  return text;
}

std::string layOut(const Picture& picture, std::string_view digits, bool negative) {
  enum class Zeros { NotReached, Suppressing, Past };
  Zeros zeros = Zeros::NotReached;
  std::string text;
  const auto stopSuppressing = [&] {
    if (zeros == Zeros::Suppressing && picture.floating != '\0') {
      text.back() = shown(picture.floating, negative);
    }
    zeros = Zeros::Past;
  };
  for (const Position& position : picture.positions) {
    const char digit = position.hasDigit() ? digits.front() : '0';
    if (position.hasDigit()) digits.remove_prefix(1);
    switch (position.role) {
      case Role::FloatStart:
      case Role::Suppressible:
        if (digit != '0') stopSuppressing();
        if (zeros == Zeros::NotReached) zeros = Zeros::Suppressing;
        text += zeros == Zeros::Past ? digit : picture.fill;
        break;
      case Role::Digit:
      case Role::Point:
        stopSuppressing();
        text += position.role == Role::Digit ? digit : position.symbol;
        break;
      case Role::Scaling:
      case Role::AssumedPoint:
        stopSuppressing();
        break;
      case Role::Insertion:
        text += zeros == Zeros::Suppressing ? picture.fill : inserted(position.symbol);
        break;
      case Role::Sign:
      case Role::Currency:
        text += shown(position.symbol, negative);
        break;
      case Role::Credit:
        text += negative ? position.symbol : ' ';
        break;
    }
  }
  return text;
}

}  // namespace

std::string editNumber(const Number& number, const abi::Shape& shape) {
  const Picture picture(shape);
  const std::string digits = picture.digitsOf(number);
  const bool zero = allZeros(digits);
  if (zero && (shape.has('Z') || shape.detail.find('9') == std::string::npos))
    return blank(picture);
  return layOut(picture, digits, number.negative && !zero);
}

Number deEdit(std::string_view text, const abi::Shape& shape) {
  const Picture picture(shape);
  Number number{{}, picture.scale};
  for (const Position& position : picture.positions) {
    char c = ' ';
    if (position.isStored() && !text.empty()) {
      c = text.front();
      text.remove_prefix(1);
    }
    if (position.hasDigit()) number.digits += c >= '0' && c <= '9' ? c : '0';
    if (c == '-' || (position.role == Role::Credit && c == position.symbol)) number.negative = true;
  }
  return number;
}

std::size_t textPositions(const abi::Shape& shape) {
  return shape.detail.size() - std::ranges::count_if(shape.detail, isTextInsertion);
}

std::string editText(std::string_view text, const abi::Shape& shape) {
  std::string result = shape.detail;
  std::size_t next = 0;
  for (char& symbol : result) symbol = isTextInsertion(symbol) ? inserted(symbol) : text[next++];
  return result;
}

}  // namespace coboo::text
