#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

#include "source/encoding.hpp"
#include "source/location.hpp"
#include "source/source_error.hpp"

namespace coboo {

struct Position {
  std::string_view file;  ///< The path as the user or the COPY search spelled it.
  std::uint32_t line = 0;
  std::uint32_t column = 0;  ///< In characters, from 1.
};

/// Owns the text of every file read. Safe to share between threads; what it returns stays valid
/// for as long as it lives.
class SourceManager {
 public:
  SourceManager();
  ~SourceManager();

  /// Adds a file's content, and decodes it. `encoding` is the value of --encoding, or empty.
  /// A copybook's text is converted to the encoding of the file that it is included from.
  /// Throws SourceError if the bytes cannot be decoded.
  BufferId add(std::string path, std::string bytes, std::string_view encoding = {},
               Location includedFrom = {});
  /// Reads a file and adds it. Throws SourceError if it cannot be read.
  BufferId load(const std::string& path, std::string_view encoding = {},
                Location includedFrom = {});
  /// Another reading of a copybook, which shares the text of the first.
  BufferId includeAgain(BufferId buffer, Location includedFrom);

  [[nodiscard]] std::string_view path(BufferId buffer) const;
  /// The file's bytes, untouched.
  [[nodiscard]] std::string_view bytes(BufferId buffer) const;
  /// The decoded text, which locations point into.
  [[nodiscard]] std::string_view text(BufferId buffer) const;
  [[nodiscard]] const Encoding& encoding(BufferId buffer) const;
  /// Whether the file is stored in another encoding than its text.
  [[nodiscard]] bool isConverted(BufferId buffer) const;
  /// The COPY statement that brought the buffer in; invalid for a main file.
  [[nodiscard]] Location includedFrom(BufferId buffer) const;

  [[nodiscard]] Position position(Location location) const;
  /// The line number alone, which is cheaper.
  [[nodiscard]] std::uint32_t line(Location location) const;
  /// The whole line, without its line end.
  [[nodiscard]] std::string_view lineText(Location location) const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace coboo
