#pragma once

#include <cstdint>
#include <memory>
#include <string_view>
#include <vector>

#include "bound/value.hpp"

namespace coboo {

/// A condition with its abbreviations written out.
struct BoundCondition {
  enum class Kind : std::uint8_t {
    Written,  ///< No operand needs statements, so the compiler can read its `text`.
    And,
    Or,
    Not,
    Relation,
    Test,  ///< A class, sign or OMITTED condition.
    Name,  ///< A condition-name or a boolean item, as `object`.
  };

  Kind kind = Kind::Written;
  Text text;
  std::vector<BoundCondition> parts;
  /// Abbreviated relations share one subject. Null stands for the selection subject of EVALUATE.
  std::shared_ptr<const Value> subject;
  /// Of a Test: what it tests, unless that is the subject.
  std::unique_ptr<const Value> object;
  std::string_view relation;  ///< One of = < > <= >=
  Index test = kNone;         ///< The word that names a Test.
  bool negated = false;
};

}  // namespace coboo
