#pragma once

// Where the operands and phrases lie in statements that the compiler still carries out.

#include <vector>

#include "syntax/operand.hpp"

namespace coboo {

/// ADD, SUBTRACT, MULTIPLY, DIVIDE and COMPUTE.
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
  Range group;           ///< The sender after CORRESPONDING; empty without that word.
};

/// The UNTIL phrase of a PERFORM, or its VARYING and AFTER phrases.
struct LoopSyntax {
  struct Level {
    Range variable;  ///< Empty without VARYING.
    Range first;
    Range step;
    Range until;
  };
  std::vector<Level> levels;
  bool testsAfter = false;
};

/// A selection subject or a selection object of EVALUATE.
struct SelectionSyntax {
  Range first;
  Range last;  ///< After THROUGH.
};

struct SearchSyntax {
  OperandSyntax table;
  MaybeOperand varying;
  bool all = false;
};

/// The three ranges follow one another, and each starts with its keyword.
struct CallSyntax {
  Range program;
  Range arguments;
  Range result;
  std::vector<Range> copied;  ///< The BY CONTENT and BY VALUE phrases.
};

struct AllocateSyntax {
  Range subject;     ///< A record, or a number of characters.
  Range characters;  ///< The word CHARACTERS and the INITIALIZED phrase; empty for a record.
  MaybeOperand pointer;
};

struct SetReceiversSyntax {
  Range receivers;
  bool steps = false;  ///< UP BY or DOWN BY.
};

/// XML GENERATE and JSON GENERATE.
struct GenerateSyntax {
  Range receiver;
  Range source;
  Range count;
};

/// An input-output statement on one file or record.
struct RecordSyntax {
  OperandSyntax subject;
  Index transfer = kNone;  ///< FROM or INTO.
  MaybeOperand other;      ///< The operand after that.
};

/// The first three ranges follow one another.
struct SortSyntax {
  Range keys;    ///< The file or table, and all that says how to order it.
  Range source;  ///< The USING or INPUT PROCEDURE phrase.
  Range sink;    ///< The GIVING or OUTPUT PROCEDURE phrase.
  Range inputProcedure;
  Range outputProcedure;
};

}  // namespace coboo
