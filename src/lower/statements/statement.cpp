#include "lower/statements/statement.hpp"

#include <fmt/format.h>

#include "lower/data/spelling.hpp"
#include "lower/statements/activations.hpp"
#include "lower/statements/allocation.hpp"
#include "lower/statements/arithmetic.hpp"
#include "lower/statements/assignment.hpp"
#include "lower/statements/control.hpp"
#include "lower/statements/files.hpp"
#include "lower/statements/ordinary.hpp"
#include "lower/statements/perform.hpp"
#include "lower/statements/text_statements.hpp"

namespace coboo {
namespace {

/// Some statements are bound only in case this program's layout keeps them from being copied.
struct CanBeCopied {
  const Context& context;
  const BoundStatement& statement;

  bool operator()(const bound::Corresponding& operation) const {
    return operation.isPlain && !hasRenamedParts(context, operation);
  }
  bool operator()(const bound::Search& search) const {
    return search.isPlain && !context.isRelocated(*search.table);
  }
  bool operator()(const bound::Perform& perform) const {
    return perform.isPlain && !context.procedure.resumes;
  }
  bool operator()(const bound::Leave& leave) const {
    return !context.writeEpilogue && !leave.raising && leave.status.operands.empty() &&
           (statement.verb == Verb::Goback || !context.element.isMethod());
  }
  bool operator()(const auto& /*other*/) const { return false; }
};

/// Whether no other statement of the same activation can run before this one is done.
bool isBrief(const Context& context, const BoundStatement& statement) {
  constexpr std::array kVerbs = {Verb::Invoke,    Verb::Move,   Verb::Set,      Verb::Display,
                                 Verb::Compute,   Verb::Add,    Verb::Subtract, Verb::Multiply,
                                 Verb::Divide,    Verb::String, Verb::Unstring, Verb::Inspect,
                                 Verb::Initialize};
  return statement.branches.empty() && context.procedure.declaratives.empty() &&
         !context.procedure.debugs && std::ranges::count(kVerbs, statement.verb) > 0;
}

void copyStatement(Context& context, const BoundStatement& statement, bool afterGenerated) {
  Code& code = context.code;
  code.beforeStatement();
  const int indent = code.inBlock() ? code.indentation() : kAreaB;
  const auto copy = [&](Range range, bool startsLine) {
    copyTokens(context.output, code.out, context.scope.file, range,
               {.startsLine = startsLine, .leastIndent = indent}, respellings(context, range));
  };
  copy(statement.head, afterGenerated);
  for (const BoundBranch& branch : statement.branches) {
    copy(branch.head.range, std::exchange(context.afterGenerated, false));
    writeStatements(context, branch.body);
  }
  if (statement.terminated) {
    copy(Range::of(statement.range.end - 1), std::exchange(context.afterGenerated, false));
  } else if (code.inBlock() && !statement.branches.empty()) {
    code.out.line(indent, terminatorOf(context, statement));
  }
}

void rewriteStatement(Context& context, const BoundStatement& statement) {
  Code& code = context.code;
  const Token& verb = context.tokens[statement.head.begin];
  Code::Saved outer =
      code.beginStatement(verb.location, verb.startsLine ? verb.spaces : 2 * kAreaB);
  StatementState outerState = std::exchange(context.statement, {statement.head.begin});
  showTokens(context.output, code.out, context.scope.file, statement.head, code.indentation());
  Temporaries& temporaries = context.storage.temporaries;
  const bool brief = isBrief(context, statement);
  if (brief) temporaries.beginBriefStatement();
  statement.operation.visit([&]<typename Operation>(const Operation& operation) {
    // A file that has an invalid statement is not lowered.
    if constexpr (!std::is_same_v<Operation, bound::Invalid>)
      lower(context, Branches(context, statement, writeStatements), operation);
  });
  code.endGuards();
  if (!code.abandonFlag().empty()) code.emit("SET {} TO 0", code.abandonFlag());
  if (!context.statement.references.empty())
    code.emit("SET {} TO NULL", fmt::join(context.statement.references, " "));
  if (brief) {
    temporaries.endBriefStatement(context.statement.activates || !context.element.isMethod() ||
                                  context.element.callsFunctions);
  }
  context.output.writeTrivia(code.out, context.scope.file, statement.range);
  context.statement = std::move(outerState);
  code.endStatement(std::move(outer));
}

}  // namespace

void writeStatements(Context& context, std::span<const BoundStatement> statements) {
  for (const BoundStatement& statement : statements) {
    const bool afterGenerated = std::exchange(context.afterGenerated, false);
    if (!statement.operation || statement.operation.visit(CanBeCopied{context, statement})) {
      copyStatement(context, statement, afterGenerated);
    } else {
      rewriteStatement(context, statement);
      context.afterGenerated = true;
    }
  }
}

}  // namespace coboo
