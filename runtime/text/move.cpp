#include "text/move.hpp"

#include <algorithm>
#include <cstring>

#include "coboo/coboo_text.h"
#include "text/entry_point.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

std::u16string nationalOf(const Codec& codec, const Sender& from) {
  return from.national ? loadNational(from.bytes.data(), from.bytes.size())
                       : codec.decode(from.bytes);
}

/// As many whole characters from the end of `text` as fit in `limit` bytes.
std::string encodeTail(const Codec& codec, std::u16string_view text, std::size_t limit) {
  const auto encodeFrom = [&](std::size_t start) {
    return codec.encode(text.substr(splitsPair(text, start) ? start + 1 : start));
  };
  if (std::string whole = encodeFrom(0); whole.size() <= limit) return whole;
  std::size_t fits = text.size();
  for (std::size_t tooLong = 0; fits - tooLong > 1;) {
    const std::size_t middle = tooLong + (fits - tooLong) / 2;
    (encodeFrom(middle).size() <= limit ? fits : tooLong) = middle;
  }
  return encodeFrom(fits);
}

/// The commonest move, which needs no copy of the text.
void widenNational(std::string_view bytes, const Receiver& to) {
  if (!bytes.empty()) std::memmove(to.address, bytes.data(), bytes.size());
  for (std::size_t i = bytes.size() / kNationalSize; i < to.size / kNationalSize; ++i) {
    setUnitAt(to.address, i, u' ');
  }
}

template <typename Char>
int comparePadded(std::basic_string_view<Char> left, bool leftRepeats,
                  std::basic_string_view<Char> right, bool rightRepeats) {
  const auto at = [](auto text, bool repeats, std::size_t i) -> std::make_unsigned_t<Char> {
    if (repeats && !text.empty()) return text[i % text.size()];
    return i < text.size() ? text[i] : ' ';
  };
  // A figurative constant has the length of the other operand.
  std::size_t length = std::max(left.size(), right.size());
  const std::size_t fixed = leftRepeats ? right.size() : left.size();
  if (leftRepeats != rightRepeats && fixed > 0) length = fixed;
  for (std::size_t i = 0; i < length; ++i) {
    const auto a = at(left, leftRepeats, i);
    const auto b = at(right, rightRepeats, i);
    if (a != b) return a < b ? -1 : 1;
  }
  return 0;
}

Sender senderOf(const void* address, std::int32_t size, std::int32_t flags) {
  return {bytesAt(address, sizeFrom(size)), (flags & COBOO_TEXT_NATIONAL) != 0,
          (flags & COBOO_TEXT_ALL) != 0};
}

/// Converts to the other class, and gives the size. `substitute` may be empty.
std::size_t convertText(const Codec& codec, const Sender& from, std::string_view substitute,
                        char* to, std::size_t capacity) {
  if (from.national) {
    std::optional<char> byte;
    if (!substitute.empty()) byte = substitute[0];
    return codec.encode(nationalOf(codec, from), capacity, byte).copy(to, capacity);
  }
  std::optional<char16_t> unit;
  if (substitute.size() >= kNationalSize) unit = unitAt(substitute.data(), 0);
  const std::u16string text = codec.decode(from.bytes, unit);
  std::size_t length = std::min(text.size(), capacity / kNationalSize);
  if (splitsPair(text, length)) --length;
  storeNational(text, to, length * kNationalSize);
  return length * kNationalSize;
}

}  // namespace

void storeBytes(std::string_view bytes, const Receiver& to, char padding) {
  const std::size_t size = std::min(bytes.size(), to.size);
  const std::size_t spare = to.size - size;
  if (to.justified) bytes.remove_prefix(bytes.size() - size);
  if (size > 0) std::memmove(to.address + (to.justified ? spare : 0), bytes.data(), size);
  std::fill_n(to.address + (to.justified ? 0 : size), spare, padding);
}

void moveText(const Codec& codec, const Sender& from, const Receiver& to) {
  if (!from.national && !to.national) {
    if (from.repeats) return storeBytes(repeated(from.bytes, to.size), to);
    return storeBytes(from.bytes, to);
  }
  const bool justified = to.justified && !from.repeats;
  if (from.national && to.national && !from.repeats && !justified && from.bytes.size() <= to.size) {
    return widenNational(from.bytes, to);
  }
  std::u16string text = nationalOf(codec, from);
  if (from.repeats) text = repeated<char16_t>(text, to.size + 1);
  if (to.national) return storeNational(text, to.address, to.size, justified);
  storeBytes(justified ? encodeTail(codec, text, to.size) : codec.encode(text, to.size),
             {to.address, to.size, false, justified});
}

int compareText(const Codec& codec, const Sender& left, const Sender& right) {
  if (!left.national && !right.national) {
    return comparePadded(left.bytes, left.repeats, right.bytes, right.repeats);
  }
  return comparePadded<char16_t>(nationalOf(codec, left), left.repeats, nationalOf(codec, right),
                                 right.repeats);
}

}  // namespace coboo::text

using namespace coboo::text;

COBOO_TEXT_EXPORT void coboo_text_move(coboo_site* codec, const void* from, int32_t from_size,
                                       int32_t from_flags, void* to, int32_t to_size,
                                       int32_t to_flags) {
  guarded([&] {
    moveText(Codec::of(codec), senderOf(from, from_size, from_flags),
             {static_cast<char*>(to), sizeFrom(to_size), (to_flags & COBOO_TEXT_NATIONAL) != 0,
              (to_flags & COBOO_TEXT_JUSTIFIED) != 0});
  });
}

COBOO_TEXT_EXPORT void coboo_text_convert_or(coboo_site* codec, const void* from, int32_t from_size,
                                             int32_t from_flags, const void* substitute,
                                             int32_t substitute_size, void* to, int32_t capacity,
                                             int32_t* size) {
  guarded([&] {
    storeInt(size, convertText(Codec::of(codec), senderOf(from, from_size, from_flags),
                               bytesAt(substitute, sizeFrom(substitute_size)),
                               static_cast<char*>(to), sizeFrom(capacity)));
  });
}

COBOO_TEXT_EXPORT void coboo_text_convert(coboo_site* codec, const void* from, int32_t from_size,
                                          int32_t from_flags, void* to, int32_t capacity,
                                          int32_t* size) {
  coboo_text_convert_or(codec, from, from_size, from_flags, nullptr, 0, to, capacity, size);
}

COBOO_TEXT_EXPORT void coboo_text_compare(coboo_site* codec, const void* left, int32_t left_size,
                                          int32_t left_flags, const void* right, int32_t right_size,
                                          int32_t right_flags, int32_t* order) {
  guarded([&] {
    storeInt(order, compareText(Codec::of(codec), senderOf(left, left_size, left_flags),
                                senderOf(right, right_size, right_flags)));
  });
}
