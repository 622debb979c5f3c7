#pragma once

// What the preprocessor takes, and what it gives.

#include <cstdint>
#include <deque>
#include <string>
#include <vector>

#include "preprocess/token.hpp"
#include "source/diagnostics.hpp"
#include "source/source_manager.hpp"

namespace coboo {

enum class ReferenceFormat : std::uint8_t { Auto, Fixed, Free, Variable };

struct PreprocessOptions {
  ReferenceFormat format = ReferenceFormat::Auto;
  std::string encoding;                 ///< --encoding, for copybooks; or empty.
  std::vector<std::string> copyPaths;   ///< -I, then COB_COPY_DIR and COBCPY.
  std::vector<std::string> extensions;  ///< --ext, tried before the usual ones.
  std::vector<std::string> defines;     ///< -D, as NAME or NAME=VALUE.
};

/// Text between tokens that the output keeps.
struct Trivia {
  enum class Kind : std::uint8_t {
    Comment,    ///< `text` is what follows the comment indicator.
    Directive,  ///< One that the preprocessor does not consume, from its `>>` or `$`: >>TURN.
  };
  Kind kind = Kind::Comment;
  bool ownLine = true;       ///< Otherwise it ends the line of the token before it.
  std::uint8_t spaces = 0;   ///< As in Token.
  std::uint32_t before = 0;  ///< The index of the token that follows it.
  Location location;
  std::string_view text;
};

struct MissingCopybook {
  Span where;
  std::string name;
  std::vector<std::string> tried;
};

struct TokenStream {
  BufferId buffer = 0;
  Encoding encoding;
  std::vector<Token> tokens;
  std::vector<Trivia> trivia;          ///< Ordered by `before`.
  std::vector<std::string> copybooks;  ///< The paths read, each once.
  /// Not yet reported: they are warnings in a file without object syntax, and errors otherwise.
  std::vector<MissingCopybook> missingCopybooks;
  /// The text of tokens that stand nowhere in the source, such as continued literals.
  std::deque<std::string> storage;
};

}  // namespace coboo
