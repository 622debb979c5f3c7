#include "lower/statement.hpp"

#include <fmt/format.h>

#include "lower/arithmetic.hpp"
#include "lower/assignment.hpp"
#include "lower/based.hpp"
#include "lower/conditions.hpp"
#include "lower/control.hpp"
#include "lower/exceptions.hpp"
#include "lower/files.hpp"
#include "lower/initialize.hpp"
#include "lower/invocation.hpp"
#include "lower/needs.hpp"
#include "lower/ordinary.hpp"
#include "lower/perform.hpp"
#include "lower/programs.hpp"
#include "lower/text_statements.hpp"

namespace coboo {
namespace {

using Lowering = void (*)(Context&, const Statement&);

std::string terminatorOf(const Context& context, const Statement& statement) {
  return "END-" + upper(context.tokens[statement.head.begin].text());
}

void checkConditions(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  const auto check = [&](Range range) {
    for (const Range part : tokens.split(range, "ALSO")) {
      checkReferenceTests(context,
                          conditionOf(context, part.upTo(tokens.find(part, {"THEN", "AFTER"}))));
    }
  };
  if (statement.verb == Verb::If || statement.verb == Verb::Evaluate) check(statement.operands());
  if (statement.verb == Verb::Perform) {
    const std::vector<Range> phrases = tokens.split(statement.head, "UNTIL");
    std::for_each(phrases.begin() + 1, phrases.end(), check);
  }
  for (const Branch& branch : statement.branches) {
    if (branch.kind == Branch::Kind::When) check(branch.head.skip(1));
  }
}

/// The statements that are rewritten whatever their operands are.
Lowering loweringByVerb(Context& context, const Statement& statement) {
  switch (statement.verb) {
    case Verb::Invoke:
      return lowerInvoke;
    case Verb::Raise:
      return raisesOwn(context, statement) ? lowerRaise : nullptr;
    case Verb::Resume:
      return lowerResume;
    case Verb::Exit:
    case Verb::Goback:
      return isRewrittenReturn(context, statement) ? lowerReturn : nullptr;
    case Verb::Stray:
      if (context.tokens[statement.head.begin].is("WHEN") &&
          upper(context.tokens[statement.head.begin + 1].text()).starts_with("EC-")) {
        context.unsupported(statement.head, "the exception-checking form of PERFORM");
      }
      return nullptr;
    case Verb::Entry:
      return lowerEntry;
    case Verb::Call:
      return watchesCalls(context) ? lowerCall : nullptr;
    case Verb::Allocate:
    case Verb::Free:
      return mayAllocateReferences(context) ? lowerAllocation : nullptr;
    case Verb::Perform:
      return context.declaratives.inside && context.declaratives.resumes &&
                     statement.branches.empty()
                 ? lowerPerform
                 : nullptr;
    default:
      return nullptr;
  }
}

Lowering loweringFor(Context& context, const Statement& statement) {
  if (const Lowering lowering = loweringByVerb(context, statement)) return lowering;
  if (statement.verb == Verb::Exec || statement.verb == Verb::Use) return nullptr;
  const Needs needs = needsOfHeads(context, statement);
  if ((needs & kReference) != 0) checkConditions(context, statement);
  const auto when = [&](Needs wanted, Lowering lowering) {
    return (needs & wanted) != 0 ? lowering : nullptr;
  };
  switch (statement.verb) {
    case Verb::If:
      return when(kRewriting, lowerIf);
    case Verb::Evaluate:
      return when(kRewriting, lowerEvaluate);
    case Verb::Search:
      return when(kRewriting | kRelocatedIndex, lowerSearch);
    case Verb::Perform:
      return when(kRewriting, lowerPerform);
    case Verb::Set:
      return when(kRewriting | kReference, lowerSet);
    case Verb::Move:
      return isRewrittenMove(context, statement, needs) ? lowerMove : nullptr;
    case Verb::Add:
    case Verb::Subtract:
      return isRenamedCorresponding(context, statement)
                 ? lowerCorrespondingArithmetic
                 : when(kRewriting | kReference, lowerArithmetic);
    case Verb::Multiply:
    case Verb::Divide:
    case Verb::Compute:
      return when(kRewriting | kReference, lowerArithmetic);
    case Verb::Accept:
      return when(kRewriting | kReference, lowerOrdinary);
    case Verb::Initialize:
      return context.tokens.contains(statement.head, {"NATIONAL", "BOOLEAN", "OBJECT-REFERENCE"})
                 ? lowerInitialize
                 : when(kRewriting | kConverted, lowerInitialize);
    case Verb::String:
      return when(kRewriting | kReference, lowerString);
    case Verb::Unstring:
      return when(kRewriting | kReference, lowerUnstring);
    case Verb::Inspect:
      return when(kRewriting | kReference, lowerInspect);
    case Verb::Call:
      return when(kRewriting | (context.tokens.contains(statement.head,
                                                        {"RETURNING", "GIVING", "CONTENT", "VALUE"})
                                    ? kReference
                                    : 0),
                  lowerCall);
    case Verb::Display:
      return when(kRewriting | kBooleanLiteral | kConverted, lowerOrdinary);
    case Verb::Go:
      return context.tokens.contains(statement.head, {"DEPENDING"})
                 ? when(kRewriting, lowerOrdinary)
                 : nullptr;
    default:
      if (isFileStatement(statement.verb))
        return when(kRewriting | kSharedFile, lowerFileStatement);
      if (context.tokens[statement.head.begin].is("ALTER")) return nullptr;
      return when(
          kRewriting |
              (isAny(context.tokens[statement.head.begin], {"XML", "JSON"}) ? kConverted : 0),
          lowerOrdinary);
  }
}

void copyStatement(Context& context, const Statement& statement, bool afterGenerated) {
  Code& code = context.code;
  code.beforeStatement();
  const int indent = code.inBlock() ? code.indentation() : kAreaB;
  const auto copy = [&](Range range, bool startsLine) {
    copyTokens(context.output, code.out, context.scope.file, range,
               {.startsLine = startsLine, .leastIndent = indent});
  };
  copy(statement.head, afterGenerated);
  for (const Branch& branch : statement.branches) {
    copy(branch.head, std::exchange(context.afterGenerated, false));
    writeStatements(context, branch.body);
  }
  if (statement.terminated) {
    copy(Range::of(statement.range.end - 1), std::exchange(context.afterGenerated, false));
  } else if (code.inBlock() && !statement.branches.empty()) {
    code.out.line(indent, terminatorOf(context, statement));
  }
}

void rewriteStatement(Context& context, const Statement& statement, Lowering lowering) {
  Code& code = context.code;
  const Token& verb = context.tokens[statement.head.begin];
  Code::Saved outer =
      code.beginStatement(verb.location, verb.startsLine ? verb.spaces : 2 * kAreaB);
  StatementState outerState = std::exchange(context.statement, {statement.head.begin});
  context.statement.identifiedUpTo =
      statement.verb == Verb::Invoke ? statement.head.end : lastActivation(context, statement.head);
  showTokens(context.output, code.out, context.scope.file, statement.head, code.indentation());
  lowering(context, statement);
  storeBasedAddresses(context, statement);
  code.endGuards();
  if (!code.abandonFlag().empty()) code.emit("SET {} TO 0", code.abandonFlag());
  if (!context.statement.references.empty())
    code.emit("SET {} TO NULL", fmt::join(context.statement.references, " "));
  context.output.writeTrivia(code.out, context.scope.file, statement.range);
  context.statement = std::move(outerState);
  code.endStatement(std::move(outer));
}

void writeBranchesInPlace(Context& context, const Statement& statement) {
  for (const Branch& branch : statement.branches) {
    context.code.emit("{}", rewrite(context, branch.head));
    // Several WHEN phrases may share the statements after the last.
    if (branch.body.empty() && branch.kind == Branch::Kind::When &&
        &branch != &statement.branches.back())
      continue;
    writeBranch(context, &branch);
    context.code.dedent();
  }
}

}  // namespace

Needs needsOfHeads(const Context& context, const Statement& statement) {
  Needs needs =
      needsOf(context, statement.verb == Verb::Perform ? performOperands(context, statement)
                                                       : statement.head);
  for (const Branch& branch : statement.branches) {
    if (branch.kind == Branch::Kind::When) needs |= needsOf(context, branch.head);
  }
  return needs;
}

void writeStatements(Context& context, std::span<const Statement> statements) {
  for (const Statement& statement : statements) {
    const bool afterGenerated = std::exchange(context.afterGenerated, false);
    if (const Lowering lowering = loweringFor(context, statement)) {
      rewriteStatement(context, statement, lowering);
      context.afterGenerated = true;
    } else {
      copyStatement(context, statement, afterGenerated);
    }
  }
}

void writeBranch(Context& context, const Branch* branch) {
  context.code.indent();
  if (branch == nullptr) return;
  context.output.writeTrivia(context.code.out, context.scope.file, branch->head);
  context.afterGenerated = true;
  writeStatements(context, branch->body);
}

void finishStatement(Context& context, const Statement& statement, const std::string& head,
                     Ending ending) {
  Code& code = context.code;
  const Branch* failure = statement.find(Branch::Kind::On);
  const Branch* success = statement.find(Branch::Kind::NotOn);
  const bool addsPhrase =
      !ending.onSuccess.empty() && !ending.successPhrase.empty() && success == nullptr;
  const bool defers =
      (!ending.always.empty() || !ending.onSuccess.empty() || !ending.last.empty()) &&
      (addsPhrase || !statement.branches.empty());
  const std::string outcome = defers ? context.storage.integer() : "";
  if (defers) code.emit("SET {} TO 0", outcome);
  code.emit("{}", head);
  const auto numberOf = [&](const Branch* branch) {
    return branch != nullptr ? branch - statement.branches.data() + 1 : -1;
  };
  if (!defers) {
    writeBranchesInPlace(context, statement);
  } else {
    for (const Branch& branch : statement.branches) {
      code.emit("    {} SET {} TO {}", rewrite(context, branch.head), outcome, numberOf(&branch));
    }
    if (addsPhrase)
      code.emit("    {} SET {} TO {}", ending.successPhrase, outcome, numberOf(nullptr));
  }
  if (defers || statement.terminated || !statement.branches.empty())
    code.close(terminatorOf(context, statement), false);

  complete(ending.always);
  const bool tested = defers && !ending.onSuccess.empty();
  if (tested) {
    success != nullptr || addsPhrase ? code.emit("IF {} = {}", outcome, numberOf(success))
                                     : code.emit("IF {} NOT = {}", outcome, numberOf(failure));
    code.indent();
  }
  complete(ending.onSuccess);
  if (tested) code.close("END-IF");
  complete(ending.last);
  if (!defers || statement.branches.empty()) return;
  code.emit("EVALUATE {}", outcome);
  for (const Branch& branch : statement.branches) {
    code.emit("WHEN {}", numberOf(&branch));
    writeBranch(context, &branch);
    code.dedent();
  }
  code.close("END-EVALUATE", false);
}

void writePhrases(Context& context, const Statement& statement, const std::string& flag) {
  if (statement.branches.empty()) return;
  context.code.emit("IF {} NOT = 0", flag);
  writeBranch(context, statement.find(Branch::Kind::On));
  context.code.dedent();
  context.code.emit("ELSE");
  writeBranch(context, statement.find(Branch::Kind::NotOn));
  context.code.close("END-IF");
}

}  // namespace coboo
