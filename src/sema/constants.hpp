#pragma once

// Values that are known at translation.

#include <optional>
#include <string>

#include "sema/model.hpp"
#include "syntax/literal.hpp"

namespace coboo {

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

/// The constant as national text. Text that cannot be converted is reported at `where`.
std::string nationalBytes(Model& model, const Constant& constant, Span where);

/// The value of an integer expression of literals, constants and LENGTH OF.
std::optional<std::int64_t> evaluateInteger(const Scope& scope, Range range);
/// The same for the value of a constant entry. Level 78 has no precedence of operators.
std::optional<std::int64_t> evaluateConstantEntry(const DataItem& constant);

/// What a constant entry gives as its value.
Range valueOfConstant(const DataItem& item);

}  // namespace coboo
