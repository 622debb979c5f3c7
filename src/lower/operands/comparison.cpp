#include "lower/operands/comparison.hpp"

#include "lower/operands/conversion.hpp"

namespace coboo {
namespace {

/// Booleans compare as if the shorter were padded with zeros.
Operand paddedBits(Context& context, const Operand& bits, const Operand& other) {
  if (!bits.type.is(Kind::Boolean) || !other.type.is(Kind::Boolean) || bits.type.anyLength() ||
      bits.type.shape.size >= other.type.shape.size || (bits.constant && bits.constant->repeats)) {
    return bits;
  }
  Operand padded = context.temporary(other.type);
  move(context, bits, padded);
  return padded;
}

/// cobc cannot compare a pointer that has its description from a type, but can compare a copy.
Operand comparable(Context& context, const Operand& operand) {
  return operand.item != nullptr && isTypedReference(*operand.item) ? copyOf(context, operand)
                                                                    : operand;
}

}  // namespace

std::string compare(Context& context, const Operand& left, std::string_view relation,
                    const Operand& right) {
  const bool national = left.type.is(Kind::National) || right.type.is(Kind::National);
  if (!national || left.type.is(Kind::Group) || right.type.is(Kind::Group)) {
    const Operand first = comparable(context, paddedBits(context, left, right));
    const Operand second = comparable(context, paddedBits(context, right, left));
    return fmt::format("{} {} {}", first.text(), relation, second.text());
  }
  const auto side = [&](const Operand& operand) {
    const bool keepsClass = !operand.constant && !operand.type.is(Kind::National);
    return textOperand(context,
                       asText(context, operand, keepsClass ? Kind::Alphanumeric : Kind::National));
  };
  const std::string first = side(left);
  const std::string second = side(right);
  const std::string order = context.storage.integer();
  context.code.call("text_compare",
                    fmt::format("{} {} {} BY REFERENCE {}", context.codec(), first, second, order));
  return fmt::format("{} {} 0", order, relation);
}

}  // namespace coboo
