#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace coboo {

/// Valid UTF-8 in which nothing can steer a terminal: a control character becomes `<U+001B>`, and
/// a stray byte `<FF>`.
std::string printable(std::string_view text);
/// The columns that printable text takes.
std::size_t displayWidth(std::string_view text);

/// Whether standard error is a terminal that can redraw a line.
bool onTerminal();
bool wantsColour();

/// Writes to standard error in one piece.
void printToStandardError(std::string_view text);
/// Prints "coboo: <text>" as a line of standard error.
void printRemark(std::string_view text);

}  // namespace coboo
