#pragma once

// Where source elements start and end.

#include <optional>
#include <string_view>

#include "syntax/ast.hpp"

namespace coboo {

/// The word that follows END in a unit's end marker.
std::string_view keywordOf(UnitKind kind);

struct UnitStart {
  UnitKind kind{};
  Index keyword = 0;  ///< PROGRAM-ID, OBJECT and so on.
};

/// The source element that starts here, with or without an IDENTIFICATION DIVISION header.
/// FACTORY and OBJECT start one only `inClass`.
std::optional<UnitStart> unitStartAt(Tokens tokens, Index at, bool inClass);

/// The kind of source element that an end marker here closes.
std::optional<UnitKind> endMarkerAt(Tokens tokens, Index at);

}  // namespace coboo
