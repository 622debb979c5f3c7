#pragma once

// What the >>TURN and >>PROPAGATE directives of a file say.

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "preprocess/token_stream.hpp"
#include "syntax/tokens.hpp"

namespace coboo {

/// The settings that hold at some place.
struct Checking {
  bool checked = false;  ///< For EC-OO-EXCEPTION.
  bool propagate = false;
};

struct CheckingDirectives {
  /// The first token that each directive governs, in order.
  std::vector<std::pair<Index, Checking>> changes;

  [[nodiscard]] Checking at(Index token) const;
  /// Whether >>PROPAGATE ON holds anywhere in the range.
  [[nodiscard]] bool propagatesIn(Range range) const;
};

/// Whether coboo, and not the compiler, handles an exception condition.
bool isOwnCondition(std::string_view name);

/// A directive's words in upper case; at least one.
std::vector<std::string> wordsOf(const Trivia& directive);

}  // namespace coboo
