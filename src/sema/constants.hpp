#pragma once

// Values that are known at translation.

#include <optional>
#include <string>

#include "sema/integers.hpp"
#include "syntax/literal.hpp"

namespace coboo {

class Model;

/// A literal, a figurative constant, a concatenation of them, or the name of one.
struct Constant {
  /// Alphanumeric, National, Boolean or Numeric; Object for NULL.
  Kind kind = Kind::Alphanumeric;
  std::string bytes;  ///< UTF-16BE if national; as written if numeric.
  bool repeats = false;
  std::optional<Figurative> figurative;
};

/// Nothing if the range is none of those. A bad literal is reported.
std::optional<Constant> constantOf(Model& model, const Scope& scope, Range range);

/// The constant as national text; nothing if it is not valid text in the encoding.
std::optional<std::string> nationalBytes(const Encoding& encoding, const Constant& constant);
/// The same, reporting a failure at `where`.
std::string nationalBytes(Model& model, const Constant& constant, Span where);

}  // namespace coboo
