#include "text/convert.hpp"

#include <algorithm>

#include "text/editing.hpp"
#include "text/entry_point.hpp"
#include "text/move.hpp"
#include "text/national.hpp"
#include "text/number.hpp"

namespace coboo::text {
namespace {

using abi::Kind;
using abi::Shape;
using abi::Storage;

bool isPlainText(const Shape& shape) {
  return shape.kind == Kind::Alphanumeric || shape.kind == Kind::National;
}

bool isInteger(const Shape& shape) { return shape.storage != Storage::Float && shape.scale <= 0; }

bool isDisplay(const Shape& shape) {
  return shape.storage == Storage::Display || shape.storage == Storage::LeadingSign ||
         shape.storage == Storage::LeadingSeparate || shape.storage == Storage::TrailingSeparate;
}

/// Whether only the compiler knows what its bytes mean.
bool isOpaque(const Shape& shape) {
  if (shape.kind == Kind::NumericEdited) return shape.detail.find('E') != std::string::npos;
  if (shape.kind != Kind::Numeric) return shape.kind == Kind::Pointer;
  if (shape.storage == Storage::Float) return shape.size != 4 && shape.size != 8;
  return shape.storage == Storage::Other;
}

bool repeats(const Shape& shape) { return shape.kind == Kind::Zero || shape.has('K'); }

/// An operand with a value.
struct Value {
  const Shape& shape;
  std::string_view bytes;

  [[nodiscard]] Sender text() const {
    return {shape.kind == Kind::Zero ? "0" : bytes, shape.kind == Kind::National, repeats(shape)};
  }
};

std::string alphanumericOf(const Codec& codec, const Value& from) {
  if (from.shape.kind != Kind::National) return std::string(from.text().bytes);
  return codec.encode(loadNational(from.bytes.data(), from.bytes.size()));
}

/// The text of an integer: a digit for each 9 and P, and no sign.
std::string digitsOf(const Value& from) {
  const Number number = loadNumber(from.shape, from.bytes);
  // An item that is limited by its size can hold more digits than its picture has.
  const std::size_t significant =
      number.digits.size() - std::min(number.digits.find_first_not_of('0'), number.digits.size());
  return number.window(std::max<std::size_t>(from.shape.digits, significant) - from.shape.scale, 0);
}

Number numberOf(const Codec& codec, const Value& from, const Shape& to) {
  if (from.shape.kind == Kind::Numeric) return loadNumber(from.shape, from.bytes);
  if (from.shape.kind == Kind::NumericEdited) return deEdit(from.bytes, from.shape);
  const std::string text = alphanumericOf(codec, from);
  if (!repeats(from.shape)) return parseNumber(text);
  const std::size_t length = to.kind == Kind::Numeric ? to.digits : to.detail.size();
  Number number = parseNumber(repeated<char>(text, length));
  number.scale = to.scale;
  return number;
}

/// Whether it is a figurative constant such as SPACE, which fills a receiver of any category.
bool isFiller(const Codec& codec, const Value& from) {
  return repeats(from.shape) &&
         alphanumericOf(codec, from).find_first_not_of("0123456789") != std::string::npos;
}

void storeText(const Codec& codec, const Sender& from, const Shape& toShape, const Receiver& to) {
  if (toShape.kind != Kind::AlphanumericEdited) return moveText(codec, from, to);
  std::string text(textPositions(toShape), ' ');
  moveText(codec, from, {text.data(), text.size()});
  storeBytes(editText(text, toShape), to);
}

/// A move to or from a group converts nothing.
void moveGroup(std::string_view bytes, const Receiver& to) {
  if (!to.national) return storeBytes(bytes, to);
  std::string whole(bytes);
  if (whole.size() % kNationalSize != 0) whole += ' ';
  storeNational(loadNational(whole.data(), whole.size()), to.address, to.size, to.justified);
}

}  // namespace

bool movable(const Shape& from, const Shape& to) {
  for (const Kind kind : {from.kind, to.kind}) {
    if (kind == Kind::Object || kind == Kind::Omitted) return false;
  }
  if (isOpaque(from) || isOpaque(to)) return from == to;
  const bool anywhere = isPlainText(from) || from.kind == Kind::Zero;
  switch (to.kind) {
    case Kind::Group:
      return true;
    case Kind::Alphanumeric:
    case Kind::AlphanumericEdited:
    case Kind::National:
      return from.kind != Kind::Numeric || isInteger(from);
    case Kind::Numeric:
    case Kind::NumericEdited:
      return anywhere || from.kind == Kind::Numeric || from.kind == Kind::NumericEdited ||
             (from.kind == Kind::Group && isDisplay(to));
    case Kind::Boolean:
      return anywhere || from.kind == Kind::Boolean || from.kind == Kind::Group;
    default:
      return false;
  }
}

bool convertible(const Shape& from, const Shape& to) {
  const bool isText = isPlainText(from) || from.kind == Kind::Group;
  return movable(from, to) && !(isText && to.kind == Kind::Numeric);
}

void convertValue(const Codec& codec, const Shape& fromShape, const void* from,
                  std::int32_t fromSize, const Shape& toShape, void* to, std::int32_t toSize) {
  const Value value{fromShape, bytesAt(from, sizeFrom(fromSize))};
  const Receiver receiver{static_cast<char*>(to), sizeFrom(toSize), toShape.kind == Kind::National,
                          toShape.has('J')};
  const bool group = fromShape.kind == Kind::Group || toShape.kind == Kind::Group;
  const bool numeric = toShape.kind == Kind::Numeric || toShape.kind == Kind::NumericEdited;
  if (isOpaque(toShape) || (group && !repeats(fromShape))) {
    moveGroup(value.bytes, receiver);
  } else if (numeric && !isFiller(codec, value)) {
    const Number number = numberOf(codec, value, toShape);
    if (toShape.kind == Kind::Numeric) {
      storeNumber(number, toShape, {receiver.address, receiver.size});
    } else {
      storeBytes(editNumber(number, toShape), receiver);
    }
  } else if (toShape.kind == Kind::Boolean && !repeats(fromShape)) {
    storeBytes(alphanumericOf(codec, value), receiver, '0');
  } else if (fromShape.kind == Kind::Numeric) {
    storeText(codec, {digitsOf(value)}, toShape, receiver);
  } else {
    // HIGH-VALUES is the highest character of either class, and no text in any encoding.
    const bool highest =
        toShape.kind == Kind::National && repeats(value.shape) && value.bytes == "\xFF";
    storeText(codec, highest ? Sender{"\xFF\xFF", true, true} : value.text(), toShape, receiver);
  }
}

}  // namespace coboo::text
