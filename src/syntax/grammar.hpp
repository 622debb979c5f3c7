#pragma once

// Parses one construct with the ANTLR grammar. A range leaves out the construct's first keywords
// and its period. On failure the result is empty, and `failedAt` is the token that does not fit.

#include <optional>
#include <string_view>
#include <vector>

#include "syntax/ast.hpp"
#include "syntax/operand.hpp"
#include "syntax/phrases.hpp"

namespace coboo {

class Grammar {
 public:
  explicit Grammar(Tokens tokens) : tokens_(tokens) {}

  /// The name and the external name that a header starts with.
  std::optional<UnitHeader> definedName(Range range);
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

  std::optional<ArithmeticSyntax> arithmetic(Range range);
  std::optional<ArithmeticSyntax> compute(Range range);
  std::optional<LoopSyntax> loop(Range range);
  std::optional<std::vector<SelectionSyntax>> selections(Range range);
  std::optional<SearchSyntax> search(Range range);
  /// What follows DEPENDING ON; an empty range if the GO TO has no such phrase.
  std::optional<Range> goSelector(Range range);
  std::optional<CallSyntax> call(Range range);
  /// Where the RAISING phrase of a GOBACK or an EXIT starts; the end of the range if it has none.
  std::optional<Index> raisingPhrase(Range range);
  std::optional<AllocateSyntax> allocate(Range range);
  std::optional<std::vector<OperandSyntax>> free(Range range);
  std::optional<SetReceiversSyntax> setReceivers(Range range);
  std::optional<Range> firstReceiver(Range range);
  std::optional<GenerateSyntax> generate(Range range);
  /// Each open mode of an OPEN statement, with its phrases and files.
  std::optional<std::vector<Range>> openModes(Range range);
  std::optional<RecordSyntax> record(Range range);
  std::optional<SortSyntax> sort(Range range);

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
};

}  // namespace coboo
