#pragma once

#include <optional>
#include <span>
#include <string>

#include "preprocess/replacement.hpp"
#include "preprocess/text_word.hpp"

namespace coboo {

struct CopyStatement {
  Span where;  ///< Of the name.
  std::string name;
  std::string library;
  std::optional<ReplacementList> replacing;
};

/// `words` are those between COPY and the period at `end`, without comments. Nothing if they name
/// no copybook.
std::optional<CopyStatement> parseCopy(std::span<const TextWord> words, Span end,
                                       Diagnostics& diagnostics);

}  // namespace coboo
