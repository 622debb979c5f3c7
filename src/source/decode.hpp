#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "source/encoding.hpp"

namespace coboo {

/// A file's text: a superset of ASCII, with lines that end in LF or CR LF.
struct DecodedText {
  std::string_view original;             ///< The part of the file's bytes that is text.
  std::optional<std::string> rewritten;  ///< Stands for `original` if that had to change.
  Encoding encoding;
  bool isConverted = false;

  [[nodiscard]] std::string_view text() const { return rewritten ? *rewritten : original; }
};

/// `declared` is the value of --encoding, or empty; what the bytes show to be otherwise wins.
/// The result is in the encoding `wanted`, unless that is null. Throws SourceError.
DecodedText decode(std::string_view path, std::string_view bytes, std::string_view declared,
                   const Encoding* wanted);

}  // namespace coboo
