#pragma once

// The logical structure of a condition. Its operands stay tokens.

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/tokens.hpp"

namespace coboo {

struct Condition {
  enum class Kind : std::uint8_t {
    And,
    Or,
    Not,
    Relation,  ///< `subject` is empty if it is abbreviated; `object` may be a list in parentheses.
    Test,      ///< A class, sign or OMITTED condition: `object` is that word.
    Bare,      ///< `object` alone: a condition-name, or the object of an abbreviated relation.
  };
  Kind kind = Kind::Bare;
  std::vector<Condition> parts;
  Range subject;
  Range object;
  std::string_view relation;  ///< One of = < > <= >=
  bool negated = false;       ///< NOT before the relation or the test.
};

/// `classNames` are those of SPECIAL-NAMES.
Condition parseCondition(Tokens tokens, Range range,
                         const std::vector<std::string_view>& classNames);

}  // namespace coboo
