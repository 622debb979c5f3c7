#pragma once

// The user's tokens in a procedure, with the names that items have in the generated program.

#include "lower/data/context.hpp"

namespace coboo {

/// An edit for each data-name in the range that cannot stay as it is written.
std::vector<Edit> respellings(const Context& context, Range range);

/// The tokens on one line.
std::string spell(const Context& context, Range range);
/// Adds a part of `whole` to the text of what comes before it.
void appendSpelling(const Context& context, std::string& text, Range whole, Range part);
/// Adds only what separates the token from the one before it in `whole`.
void appendSeparator(const Context& context, std::string& text, Range whole, Index token);

}  // namespace coboo
