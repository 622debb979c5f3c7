#pragma once

// Carries the user's text into the output.

#include <span>
#include <string>

#include "lower/data/output.hpp"

namespace coboo {

/// Text to write in place of some tokens; before the next one, if the range is empty.
struct Edit {
  Range range;
  std::string text;
};

struct CopyStyle {
  bool startsInAreaA = false;
  bool startsLine = false;
  int leastIndent = kAreaB;
};

/// cobc would take a line marker after PICTURE or FUNCTION for the word that it expects there
/// (Quirk::NoMarkerAfterFunction).
bool mayStartLine(std::span<const Token> tokens, std::size_t at);

/// Writes tokens with their spacing and comments. `edits` are in order and do not overlap.
void copyTokens(Output& output, Writer& out, const SourceFile& file, Range range,
                CopyStyle style = {}, std::span<const Edit> edits = {});

/// Ends a sentence or an entry whose period, if it has one, is at `at`.
void writePeriod(Output& output, Writer& out, const SourceFile& file, Index at);

/// Writes tokens as a comment, line by line.
void showTokens(Output& output, Writer& out, const SourceFile& file, Range range, int indent);

}  // namespace coboo
