#pragma once

#include <cstdint>
#include <string_view>

#include "source/diagnostics.hpp"
#include "source/location.hpp"
#include "source/names.hpp"

namespace coboo {

enum class TokenKind : std::uint8_t {
  Word,
  Number,   ///< With its sign, decimal point and exponent. Level numbers too.
  Literal,  ///< Quoted, with its prefix (X, N, NX, NC, B, BX, Z, H...) and both quotes.
  Picture,  ///< The character-string after PIC or PICTURE [IS].
  Period,   ///< A separator period.
  Symbol,   ///< One of ( ) : :: & + - * / ** ^ = < > <= >= <>, or a stray character.
  Exec,     ///< EXEC ... END-EXEC, whole, with '\n' between its lines.
  End,      ///< The last token of every stream.
};

/// A token after continuation, COPY and REPLACE. Writing the tokens out in free format, with their
/// spacing, gives a program that means what the source does.
struct Token {
  const char* data = "";
  Location location;
  std::uint32_t size = 0;
  TokenKind kind = TokenKind::End;
  /// Columns of space before it: its indentation in the program text if it starts a line.
  std::uint8_t spaces = 0;
  bool startsLine = false;
  /// The separator comma or semicolon before it, which is not a token; or 0.
  char separator = 0;

  [[nodiscard]] std::string_view text() const { return {data, size}; }
  [[nodiscard]] Span span() const { return {location, size}; }
  /// Whether this is the given word, in any case, or the given symbol.
  [[nodiscard]] bool is(std::string_view spelling) const {
    return size == spelling.size() && (kind == TokenKind::Word || kind == TokenKind::Symbol) &&
           sameName(text(), spelling);
  }
};

}  // namespace coboo
