#pragma once

// The statements that the grammar parses, and their operands.

#include <cstdint>
#include <optional>
#include <vector>

#include "syntax/ast.hpp"

namespace coboo {

/// `::"method"` or `AS type`.
struct Suffix {
  Index end = 0;
  Index method = kNone;  ///< kNone for a view.
  std::vector<Range> groups;
  TypeSyntax view;
};

struct OperandSyntax {
  enum class Kind : std::uint8_t { Name, Literal, Function, AddressOf, LengthOf, Expression };
  Kind kind = Kind::Name;
  Range range;
  Index baseEnd = 0;                    ///< Where the suffixes start.
  QualifiedName names;                  ///< Of a function: its name.
  std::vector<Range> groups;            ///< The inside of each pair of parentheses after the names.
  std::vector<OperandSyntax> measured;  ///< The one operand of ADDRESS OF or LENGTH OF.
  std::vector<Suffix> suffixes;
};

using MaybeOperand = std::optional<OperandSyntax>;

enum class ByPhrase : std::uint8_t { None, Reference, Content, Value };

struct ArgumentSyntax {
  ByPhrase by = ByPhrase::None;  ///< Written before this argument or an earlier one.
  Range range;
  MaybeOperand value;  ///< Nothing for OMITTED.
};

struct InvokeSyntax {
  OperandSyntax receiver;
  OperandSyntax method;
  std::vector<ArgumentSyntax> arguments;
  MaybeOperand result;
};

struct RaisedSyntax {
  MaybeOperand object;
  Index condition = kNone;  ///< With neither, it is LAST EXCEPTION.
};

struct UseSyntax {
  std::vector<Index> conditions;
  std::vector<TypeSyntax> types;
  bool lacksObject = false;
  bool isGlobal = false;
  bool isForCompiler = false;  ///< It is for files, reports or debugging.
  bool isForDebugging = false;
};

/// MOVE and SET.
struct AssignmentSyntax {
  OperandSyntax sender;
  std::vector<OperandSyntax> receivers;
  bool corresponding = false;
};

struct InitializeSyntax {
  struct Replacement {
    Index category = kNone;
    OperandSyntax value;
  };
  std::vector<OperandSyntax> targets;
  std::vector<Replacement> replacements;
  Index valueOf = kNone;  ///< The ALL or category before TO VALUE.
  bool withFiller = false;
  bool toDefault = false;
};

struct StringSyntax {
  struct Part {
    std::vector<OperandSyntax> senders;
    MaybeOperand delimiter;
  };
  std::vector<Part> parts;
  OperandSyntax receiver;
  MaybeOperand pointer;
};

struct UnstringSyntax {
  struct Delimiter {
    OperandSyntax text;
    bool all = false;
  };
  struct Field {
    OperandSyntax receiver;
    MaybeOperand delimiter;
    MaybeOperand count;
  };
  OperandSyntax sender;
  std::vector<Delimiter> delimiters;
  std::vector<Field> fields;
  MaybeOperand pointer;
  MaybeOperand tally;
};

struct InspectSyntax {
  struct Limit {
    OperandSyntax text;
    bool after = false;
  };
  struct Phrase {
    MaybeOperand counter;
    Index adjective = kNone;  ///< kNone for CONVERTING.
    MaybeOperand pattern;
    MaybeOperand replacement;
    std::vector<Limit> limits;
  };
  OperandSyntax subject;
  std::vector<Phrase> tallies;
  std::vector<Phrase> replacements;
};

}  // namespace coboo
