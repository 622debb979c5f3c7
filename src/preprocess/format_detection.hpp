#pragma once

#include <cstdint>
#include <string_view>

#include "preprocess/card.hpp"
#include "preprocess/token_stream.hpp"

namespace coboo {

/// A reference format, and whether the user chose it.
struct FormatChoice {
  ReferenceFormat format = ReferenceFormat::Fixed;
  bool isExplicit = false;
};

struct FormatGuess {
  FormatChoice choice;
  std::string_view doubtfulText;  ///< Text that another format would read differently, if any.
  std::string_view doubt;         ///< How it was read.
};

/// Judges the lines before the first directive that sets the format. `fallback` decides where they
/// fit several formats; for a copybook it is the format at the COPY statement.
FormatGuess detectFormat(std::string_view text, CardCutter cutter, FormatChoice fallback);

}  // namespace coboo
