#pragma once

// Where a line of COBOL can be broken, and where a line marker can stand.

#include <cstddef>
#include <string_view>

namespace coboo {

/// The length of the text up to the first space outside a literal at which a line may be broken.
std::size_t wordSize(std::string_view text);

/// Where to break a CALL of which `fits` bytes fit on the line: before a phrase, if one is near and
/// the rest then needs no more lines of `room` bytes.
std::size_t phraseBreak(std::string_view text, std::size_t fits, std::size_t room);

/// Whether a word has no literal, or one that every compiler can join from pieces with `&`.
bool canBeConcatenated(std::string_view word);

/// Whether a line marker can come between the last word of one line and the text of the next. cobc
/// reads some pairs of words as one token, such as ON OVERFLOW.
bool markerFitsBetween(std::string_view lastWord, std::string_view next);

}  // namespace coboo
