#pragma once

#include <cstdint>

namespace coboo {

/// Names one reading of one file. Zero is no buffer.
using BufferId = std::uint32_t;

/// A byte of a buffer. SourceManager turns it into a file, line and column.
struct Location {
  BufferId buffer = 0;
  std::uint32_t offset = 0;

  [[nodiscard]] bool valid() const { return buffer != 0; }
  friend bool operator==(Location, Location) = default;
};

}  // namespace coboo
