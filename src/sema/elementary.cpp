#include "sema/elementary.hpp"

#include <fmt/core.h>

#include <array>
#include <cmath>

#include "syntax/literal.hpp"

namespace coboo {
namespace {

constexpr std::int64_t kLargestItem = 1 << 28;
constexpr std::size_t kLongestEdited = 4096;

/// What a PICTURE character-string says.
struct Picture {
  std::array<std::int64_t, 256> counts{};
  std::string expanded;  ///< Without repeat counts, if that is short.
  std::int64_t total = 0;
  std::int64_t scale = 0;
  bool resolved = true;

  [[nodiscard]] std::int64_t count(std::string_view symbols) const {
    std::int64_t sum = 0;
    for (const char symbol : symbols) sum += counts[static_cast<unsigned char>(symbol)];
    return sum;
  }
  [[nodiscard]] bool only(std::string_view symbols) const { return count(symbols) == total; }
  [[nodiscard]] std::int32_t positions() const {
    return static_cast<std::int32_t>(std::min(total - count("SVP"), kLargestItem));
  }
};

Picture analyze(std::string_view text) {
  Picture picture;
  bool afterPoint = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char symbol = text[i];
    std::int64_t count = 1;
    if (i + 1 < text.size() && text[i + 1] == '(') {
      const std::size_t close = std::min(text.find(')', i), text.size());
      const auto repeat = integerOf(text.substr(i + 2, close - std::min(close, i + 2)));
      picture.resolved &= repeat.has_value();
      count = std::min(repeat.value_or(1), kLargestItem);
      i = close;
    }
    // P before any digit puts the point to its left; after the digits, to its right.
    afterPoint |= symbol == 'V' || (symbol == 'P' && picture.count("9") == 0);
    if (afterPoint && (symbol == '9' || symbol == 'P')) picture.scale += count;
    if (!afterPoint && symbol == 'P') picture.scale -= count;
    picture.counts[static_cast<unsigned char>(symbol)] += count;
    picture.total += count;
    if (picture.total <= static_cast<std::int64_t>(kLongestEdited))
      picture.expanded.append(count, symbol);
  }
  return picture;
}

UsageInfo usageOf(const ElementaryDescription& description) {
  const UsageInfo* info = findUsage(description.usage);
  return info != nullptr ? *info : UsageInfo{};
}

int binarySize(int digits) {
  if (digits <= 4) return digits <= 2 ? 1 : 2;
  return digits <= 9 ? 4 : 8;
}

void storeNumber(const ElementaryDescription& description, const Picture& picture, Type& type) {
  using abi::Storage;
  abi::Shape& shape = type.shape;
  const auto bytes = static_cast<int>(std::min<std::int64_t>(picture.count("X"), 8));
  shape.digits =
      bytes > 0 ? static_cast<int>(std::ceil(bytes * std::log10(256))) : picture.positions();
  shape.scale = static_cast<int>(std::clamp(picture.scale, -kLargestItem, kLargestItem));
  shape.isSigned = picture.count("S") > 0;
  switch (const Usage usage = usageOf(description).usage) {
    case Usage::Display:
      if (shape.isSigned && description.signSeparate) {
        ++shape.size;
        shape.storage =
            description.signLeading ? Storage::LeadingSeparate : Storage::TrailingSeparate;
      } else if (shape.isSigned && description.signLeading) {
        shape.storage = Storage::LeadingSign;
      }
      break;
    case Usage::Binary:
    case Usage::Native:
      shape.storage = usage == Usage::Binary ? Storage::Binary : Storage::Native;
      if (usage == Usage::Native && bytes > 0 && description.compiler.reversesXComp5)
        shape.storage = Storage::BigEndian;
      shape.size = bytes > 0 ? bytes : binarySize(shape.digits);
      type.certainty = Certainty::ByDialect;
      break;
    case Usage::BigEndian:
      shape.storage = Storage::BigEndian;
      shape.size = bytes > 0 ? bytes : static_cast<int>(std::ceil(shape.digits / std::log10(256)));
      break;
    case Usage::Packed:
    case Usage::PackedNoSign: {
      const bool hasSign = usage == Usage::Packed || shape.isSigned;
      shape.storage = hasSign ? Storage::Packed : Storage::PackedNoSign;
      shape.size = (shape.digits + (hasSign ? 2 : 1)) / 2;
      break;
    }
    default:
      shape.storage = Storage::Other;
      type.certainty = Certainty::Unknown;
  }
}

Type typeWithoutPicture(const ElementaryDescription& description) {
  const UsageInfo info = usageOf(description);
  Type type{.shape = {Kind::Numeric, info.size, abi::Storage::Other, true},
            .clauses = "USAGE " + description.usage + (description.isUnsigned ? " UNSIGNED" : "")};
  if (info.size == 0) return {.certainty = Certainty::Unknown};
  if (info.usage == Usage::IndexItem) return indexType();
  if (info.usage == Usage::Pointer) type.shape = {Kind::Pointer, info.size};
  if (info.usage == Usage::Float) type.shape.storage = abi::Storage::Float;
  if (info.usage == Usage::Integer) {
    type.shape.storage = abi::Storage::Native;
    type.shape.isSigned = info.isSigned && !description.isUnsigned;
    type.shape.digits = static_cast<int>(std::ceil(info.size * std::log10(256)));
  }
  return type;
}

std::string clausesOf(const ElementaryDescription& description, const abi::Shape& shape) {
  std::string clauses = "PIC " + description.picture;
  if (!description.usage.empty()) clauses += " USAGE " + description.usage;
  if (shape.isSigned && usageOf(description).usage == Usage::Display &&
      (description.signLeading || description.signSeparate)) {
    clauses += description.signLeading ? " SIGN LEADING" : " SIGN TRAILING";
    if (description.signSeparate) clauses += " SEPARATE";
  }
  if (description.justified) clauses += " JUSTIFIED";
  if (description.blankWhenZero) clauses += " BLANK WHEN ZERO";
  return clauses;
}

}  // namespace

std::string ElementaryDescription::key() const {
  std::string text = picture + ' ' + usage;
  for (const bool flag :
       {isUnsigned, signLeading, signSeparate, justified, blankWhenZero, anyLength, decimalComma}) {
    text += flag ? '1' : '0';
  }
  return text;
}

std::string_view whyUnsupported(const ElementaryDescription& description) {
  const Picture picture = analyze(description.picture);
  const bool national = picture.count("N") > 0 || usageOf(description).usage == Usage::National;
  if (!national || description.hostNational) return {};
  if (!picture.only("N")) {
    return picture.count("N") > 0 ? "a national-edited item"
                                  : "USAGE NATIONAL with a picture other than N";
  }
  return picture.resolved ? "" : "a national item whose length is not known at translation";
}

Type elementaryType(const ElementaryDescription& description) {
  if (description.picture.empty()) return typeWithoutPicture(description);
  const Picture picture = analyze(description.picture);
  const Usage usage = usageOf(description).usage;
  const std::int32_t size = picture.positions();
  Type type{.shape = {Kind::Alphanumeric, size}};
  if (picture.count("N") > 0 && description.hostNational) {
    type = textType(Kind::Alphanumeric, 2 * size);
    type.isHostNational = true;
    type.isHostUtf16 = description.compiler.nationalIsUtf16;
  } else if (picture.only("N")) {
    type = textType(Kind::National, 2 * size);
  } else if (picture.only("1")) {
    type = textType(Kind::Boolean, size);
  } else if ((picture.only("9SVP") && !description.blankWhenZero) ||
             (usage != Usage::Display && usage != Usage::National)) {
    type.shape.kind = Kind::Numeric;
    storeNumber(description, picture, type);
  } else if (!picture.only("XA9") || picture.count("XA") == 0) {
    type.shape.kind = picture.count("XA") > 0 ? Kind::AlphanumericEdited : Kind::NumericEdited;
    type.shape.detail = picture.expanded;
    if (description.blankWhenZero) type.shape.flags += 'Z';
    if (description.decimalComma) type.shape.flags += 'D';
  }
  if (description.justified) type.shape.flags += 'J';
  if (type.clauses.empty()) type.clauses = clausesOf(description, type.shape);
  if (description.anyLength) type.shape.size = abi::Shape::kAnyLength;
  if (!picture.resolved) type.certainty = Certainty::Unknown;
  return type;
}

}  // namespace coboo
