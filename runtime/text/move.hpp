#pragma once

// MOVE and comparison of text.

#include <cstddef>
#include <string>
#include <string_view>

#include "text/codec.hpp"

namespace coboo::text {

struct Sender {
  std::string_view bytes;
  bool national = false;
  bool repeats = false;  ///< A figurative constant.
};

struct Receiver {
  char* address;
  std::size_t size;
  bool national = false;
  bool justified = false;
};

/// `pattern` over and over, for exactly `length` positions. Nothing repeats as spaces.
template <typename Char>
std::basic_string<Char> repeated(std::basic_string_view<Char> pattern, std::size_t length) {
  std::basic_string<Char> text(length, ' ');
  for (std::size_t i = 0; i < length && !pattern.empty(); ++i)
    text[i] = pattern[i % pattern.size()];
  return text;
}

/// Pads or truncates by byte. The operands may overlap.
void storeBytes(std::string_view bytes, const Receiver& to, char padding = ' ');

/// The operands may overlap.
void moveText(const Codec& codec, const Sender& from, const Receiver& to);

/// Gives -1, 0 or 1. Two alphanumeric operands compare by byte, and others as national text.
int compareText(const Codec& codec, const Sender& left, const Sender& right);

}  // namespace coboo::text
