#pragma once

// The parts of an ADD, SUBTRACT, MULTIPLY, DIVIDE or COMPUTE statement.

#include <optional>
#include <vector>

#include "syntax/grammar.hpp"

namespace coboo {

struct ArithmeticSyntax {
  struct Receiver {
    OperandSyntax operand;
    Range rounding;  ///< Its ROUNDED phrase.
  };

  Range before;  ///< What stands between the verb and the first receiver.
  std::vector<Receiver> receivers;
  MaybeOperand remainder;
  Range after;           ///< Of COMPUTE: the equal sign and the expression.
  bool updates = false;  ///< Each receiver is also an operand of the calculation.
};

/// `head` starts with the verb, and has no CORRESPONDING. On failure the grammar can report it.
std::optional<ArithmeticSyntax> parseArithmetic(Grammar& grammar, Tokens tokens, Range head);

}  // namespace coboo
