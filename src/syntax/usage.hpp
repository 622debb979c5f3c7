#pragma once

#include <cstdint>
#include <string_view>

namespace coboo {

enum class Usage : std::uint8_t {
  Display,
  National,
  Bit,
  Binary,
  Native,     ///< COMP-5
  BigEndian,  ///< COMP-X
  Packed,
  PackedNoSign,
  Integer,  ///< BINARY-LONG and its kin, which have no picture.
  Float,
  IndexItem,
  Pointer,
  Other,
};

struct UsageInfo {
  Usage usage = Usage::Display;
  int size = 0;  ///< Zero where the picture decides.
  bool isSigned = true;
};

/// What a word of the USAGE clause means; null if it is not one.
const UsageInfo* findUsage(std::string_view word);

}  // namespace coboo
