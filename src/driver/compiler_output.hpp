#pragma once

// Splits what cobc, the C compiler and the linker print into messages.

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace coboo {

/// One line of a tool's output, with the excerpt of source that follows it.
struct ToolLine {
  enum class Kind : std::uint8_t {
    Error,
    Warning,
    Note,
    Context,  ///< Names the paragraph, section or C function of the messages after it.
    Other,    ///< Has no label that is known, as with the linker or in another language.
  };
  Kind kind = Kind::Other;
  std::string file;        ///< Or the tool's own name; or empty.
  std::uint32_t line = 0;  ///< Zero if there is none.
  std::string heading;     ///< The place and the label, as printed.
  std::string text;        ///< The rest of the line.
  std::vector<std::string> excerpt;
};

std::vector<ToolLine> parseToolOutput(std::string_view output);

/// A numbered line of an excerpt, such as `   12 |     MOVE a TO b`.
struct ExcerptLine {
  std::uint32_t number = 0;  ///< Zero if the line has none.
  std::string_view text;
};

ExcerptLine parseExcerptLine(std::string_view line);

}  // namespace coboo
