#pragma once

#include <string>
#include <string_view>

#include "sema/type.hpp"
#include "syntax/usage.hpp"

namespace coboo {

/// The clauses that decide how an elementary item is stored, its groups' included.
struct ElementaryDescription {
  std::string picture;      ///< In upper case, with constants replaced by their values.
  std::string usage;        ///< In upper case; empty for the default.
  bool isUnsigned = false;  ///< BINARY-LONG UNSIGNED.
  bool signLeading = false;
  bool signSeparate = false;
  bool justified = false;
  bool blankWhenZero = false;
  bool anyLength = false;
  bool decimalComma = false;
  bool hostNational = false;
  CompilerStorage compiler;

  /// Differs between descriptions that differ.
  [[nodiscard]] std::string key() const;
};

/// Why coboo cannot lower such an item; empty if it can.
std::string_view whyUnsupported(const ElementaryDescription& description);

Type elementaryType(const ElementaryDescription& description);

}  // namespace coboo
