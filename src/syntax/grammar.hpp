#pragma once

// Parses one construct with the ANTLR grammar. A range leaves out the construct's first keywords
// and its period. On failure the result is empty, and `failedAt` is the token that does not fit.

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/ast.hpp"
#include "syntax/operand.hpp"

namespace coboo {

class Grammar {
 public:
  explicit Grammar(Tokens tokens) : tokens_(tokens) {}

  std::optional<UnitHeader> typeHeader(Range range);
  std::optional<UnitHeader> methodHeader(Range range);
  std::optional<std::vector<Index>> implementsClause(Range range);
  std::optional<RepositoryEntry> repositoryEntry(Range range);
  std::optional<std::vector<RepositoryEntry>> classControl(Range range);
  std::optional<DataEntry> dataEntry(Range range);
  std::optional<ProcedureHeader> procedureHeader(Range range);

  std::optional<UseSyntax> use(Range range);
  std::optional<InvokeSyntax> invoke(Range range);
  std::optional<RaisedSyntax> raised(Range range);
  /// The procedure-name of a RESUME; an empty range for NEXT STATEMENT.
  std::optional<Range> resume(Range range);
  std::optional<AssignmentSyntax> set(Range range);
  std::optional<AssignmentSyntax> move(Range range);
  std::optional<InitializeSyntax> initialize(Range range);
  std::optional<StringSyntax> string(Range range);
  std::optional<UnstringSyntax> unstring(Range range);
  std::optional<InspectSyntax> inspect(Range range);
  std::optional<std::vector<ArgumentSyntax>> arguments(Range range);
  /// The longest operand that the range starts with.
  MaybeOperand operandAt(Range range);
  /// The range as one operand, or else as an Expression. Never fails.
  OperandSyntax operandOrExpression(Range range);

  /// Reports the last failure.
  void report(Diagnostics& diagnostics, std::string_view construct) const;

 private:
  template <typename Rule, typename Build>
  auto parse(Range range, std::size_t ruleIndex, Rule rule, Build build, Index nameAt = kNone);

  Tokens tokens_;
  Index failedAt_ = 0;
  bool endedEarly_ = false;
  bool tooDeep_ = false;
};

}  // namespace coboo
