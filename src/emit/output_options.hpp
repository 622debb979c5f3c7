#pragma once

#include <cstdint>

#include "emit/target/target.hpp"

namespace coboo {

enum class OutputFormat : std::uint8_t { Free, Fixed };

/// Whom COBOL text is written for, and how it is laid out.
struct OutputOptions {
  Target target;
  OutputFormat format = OutputFormat::Free;
  bool lineMarkers = true;

  /// Whether the compiler will report the user's lines, and not those of the generated text.
  [[nodiscard]] bool marksLines() const {
    return lineMarkers && format == OutputFormat::Free && !target.has(Quirk::NoLineMarkers);
  }
};

}  // namespace coboo
