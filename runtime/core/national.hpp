#pragma once

// National text kept as COBOL stores it, in UTF-16BE bytes, which memcmp orders by code unit.

#include <cstddef>
#include <cstring>
#include <string>
#include <string_view>

#include "text/codec.hpp"

namespace coboo::rt {

/// Without trailing spaces.
inline std::string_view trimNational(std::string_view text) {
  constexpr char kFourSpaces[] = {0, ' ', 0, ' ', 0, ' ', 0, ' '};
  const auto endsWithSpaces = [&](std::size_t size) {
    return text.size() >= size &&
           std::memcmp(text.data() + text.size() - size, kFourSpaces, size) == 0;
  };
  while (endsWithSpaces(sizeof kFourSpaces)) text.remove_suffix(sizeof kFourSpaces);
  while (endsWithSpaces(2)) text.remove_suffix(2);
  return text;
}

/// How text compares with as many spaces.
int compareWithSpaces(std::string_view text);

/// As COBOL compares, padding the shorter with spaces.
inline int compareNational(std::string_view left, std::string_view right) {
  const std::size_t common = left.size() < right.size() ? left.size() : right.size();
  const int order = common == 0 ? 0 : std::memcmp(left.data(), right.data(), common);
  if (order != 0) return order;
  return left.size() > common ? compareWithSpaces(left.substr(common))
                              : -compareWithSpaces(right.substr(common));
}

/// Pads with spaces, or truncates without parting a surrogate pair.
void moveNational(std::string_view text, void* to, std::size_t size);

std::string toNational(std::string_view text, const text::Codec& codec = text::Codec::utf8());
std::string toUtf8(std::string_view national);

}  // namespace coboo::rt
