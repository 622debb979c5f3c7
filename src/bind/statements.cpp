#include "bind/statements.hpp"

#include "bind/activations.hpp"
#include "bind/allocation.hpp"
#include "bind/arithmetic.hpp"
#include "bind/assignment.hpp"
#include "bind/conditions.hpp"
#include "bind/control.hpp"
#include "bind/exceptions.hpp"
#include "bind/file_statements.hpp"
#include "bind/ordinary.hpp"
#include "bind/positions.hpp"
#include "bind/text_statements.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

bool namesFile(const Binding& binding, Range range) {
  for (Index at = range.begin; at < range.end; ++at) {
    const DataItem* item = binding.itemNamedAt(at);
    if (item != nullptr && item->role == DataItem::Role::File) return true;
  }
  return false;
}

}  // namespace

std::vector<BoundStatement> StatementBinder::bind(std::span<const Statement> statements) {
  std::vector<BoundStatement> bound;
  bound.reserve(statements.size());
  for (const Statement& statement : statements) bound.push_back(bind(statement));
  return bound;
}

BoundStatement StatementBinder::bind(const Statement& statement) {
  BoundStatement result{statement.verb, statement.range, statement.head, statement.terminated};
  resolveItems(statement, statement.head);
  binding_.failed = false;
  binding_.identifyBeforeActivations(statement.head);
  MaybeOperation operation = bindHead(statement);
  const bool keepsPhrases = operation && std::holds_alternative<bound::Ordinary>(*operation);
  result.branches.reserve(statement.branches.size());
  for (const Branch& branch : statement.branches) {
    result.branches.push_back(
        {branch.kind, keepsPhrases ? bindText(binding_, branch.head) : Text{branch.head}});
  }
  if (binding_.failed) operation = bound::Invalid{};
  if (operation) {
    foundInvalid_ |= std::holds_alternative<bound::Invalid>(*operation);
    result.operation = bound::OperationBox(std::move(*operation));
  }

  for (std::size_t i = 0; i < statement.branches.size(); ++i) {
    const Branch& branch = statement.branches[i];
    if (branch.kind == Branch::Kind::When) resolveItems(statement, branch.head);
    const bool wasInHandler = binding_.inHandler;
    binding_.inHandler |= statement.verb == Verb::Invoke && branch.kind == Branch::Kind::On;
    result.branches[i].body = bind(branch.body);
    binding_.inHandler = wasInHandler;
  }
  return result;
}

/// First come the verbs that may be rewritten whatever their operands are.
StatementBinder::MaybeOperation StatementBinder::bindHead(const Statement& statement) {
  const Tokens tokens = binding_.tokens;
  const Index first = statement.head.begin;
  BoundProcedure& procedure = binding_.element.procedure;
  switch (statement.verb) {
    case Verb::Exec:
    case Verb::Use:
      return std::nullopt;
    case Verb::Invoke:
      procedure.usesRuntime = true;
      return bindInvoke(binding_, statement);
    case Verb::Raise:
      return bindRaise(binding_, statement);
    case Verb::Resume:
      return bindResume(binding_, statement);
    case Verb::Exit:
    case Verb::Goback:
      return bindLeave(binding_, statement);
    case Verb::Entry:
      return bindEntry(binding_, statement);
    case Verb::Search:
      procedure.hasSearchAll |= tokens[first + 1].is("ALL");
      break;
    case Verb::Stray:
      if (tokens[first].is("WHEN") && upper(tokens[first + 1].text()).starts_with("EC-"))
        return binding_.unsupported(statement.head, "the exception-checking form of PERFORM");
      break;
    default:
      break;
  }
  const Needs needs = needsOfHeads(statement);
  if ((needs & kReference) != 0) checkReferenceTests(binding_, statement);
  return bindByOperands(statement, needs);
}

StatementBinder::MaybeOperation StatementBinder::bindByOperands(const Statement& statement,
                                                                Needs needs) {
  const auto has = [&](Needs wanted) { return (needs & (kRewriting | wanted)) != 0; };
  const auto mentions = [&](Words words) {
    return binding_.tokens.contains(statement.head, words);
  };
  const auto when = [&](bool wanted, auto bindVerb, auto... more) {
    return wanted ? MaybeOperation(bindVerb(binding_, statement, more...)) : std::nullopt;
  };
  switch (statement.verb) {
    case Verb::If:
      return when(has(0), bindIf);
    case Verb::Evaluate:
      return when(has(0), bindEvaluate, needs);
    case Verb::Search:
      return when(has(0) || searchesCopiedIndex(binding_, statement), bindSearch, !has(0));
    case Verb::Perform:
      // A RESUME leaves the declaratives through each PERFORM of a procedure.
      return when(has(0) || (binding_.inDeclaratives && statement.branches.empty()), bindPerform);
    case Verb::Go:
      return when(has(0), bindGo);
    case Verb::Set:
      return when(has(kReference), bindSet);
    case Verb::Move:
    case Verb::Add:
    case Verb::Subtract:
      return bindCorrespondingOrNot(statement, needs);
    case Verb::Multiply:
    case Verb::Divide:
    case Verb::Compute:
      return when(has(kReference), bindArithmetic);
    case Verb::Initialize:
      return when(has(kConverted) || mentions({"NATIONAL", "BOOLEAN", "OBJECT-REFERENCE"}),
                  bindInitialize);
    case Verb::String:
      return when(has(kReference), bindString);
    case Verb::Unstring:
      return when(has(kReference), bindUnstring);
    case Verb::Inspect:
      return when(has(kReference), bindInspect);
    case Verb::Accept:
      return when(has(kReference), bindWithFirstReceiver, Access::Write);
    case Verb::Display:
      return when(has(kBooleanLiteral | kConverted), bindDisplay);
    case Verb::Call:
      return when(watchesCalls(binding_) || has(0) ||
                      (has(kSharedFile) && namesFile(binding_, statement.head)) ||
                      (has(kReference) && mentions({"RETURNING", "GIVING", "CONTENT", "VALUE"})),
                  bindCall);
    case Verb::Allocate:
      return when(has(0) || allocatesReferences(), bindAllocate, allocatesReferences());
    case Verb::Free:
      return when(has(0) || allocatesReferences(), bindFree, allocatesReferences());
    default:
      return isFileStatement(statement.verb) ? when(has(kSharedFile), bindFileStatement)
                                             : bindOtherVerb(statement, needs);
  }
}

StatementBinder::MaybeOperation StatementBinder::bindOtherVerb(const Statement& statement,
                                                               Needs needs) {
  const Token& verb = binding_.tokens[statement.head.begin];
  const bool isMarkup = isAny(verb, {"XML", "JSON"});
  const bool rewritten = (needs & (kRewriting | (isMarkup ? kConverted : 0))) != 0;
  if (isMarkup && binding_.tokens[statement.head.begin + 1].is("GENERATE") &&
      (rewritten || binding_.element.isMethod())) {
    return bindGenerate(binding_, statement);
  }
  if (!rewritten || verb.is("ALTER")) return std::nullopt;
  if (verb.is("TRANSFORM")) return bindWithFirstReceiver(binding_, statement, Access::Update);
  return bindOrdinary(binding_, statement);
}

/// The compiler pairs items by name, which it cannot do for any that lose their names in the
/// output. So CORRESPONDING is bound even where nothing else calls for that.
StatementBinder::MaybeOperation StatementBinder::bindCorrespondingOrNot(const Statement& statement,
                                                                        Needs needs) {
  const bool isMove = statement.verb == Verb::Move;
  bool rewritten = (needs & (kRewriting | kReference)) != 0;
  if (isCorresponding(binding_, statement)) {
    rewritten = (needs & (kRewriting | (isMove ? kReference | kConverted : 0))) != 0;
    if (auto paired = bindCorresponding(binding_, statement)) {
      paired->isPlain = !rewritten;
      return std::move(*paired);
    }
    rewritten |= (needs & kReference) != 0;
  }
  if (!rewritten) return std::nullopt;
  return isMove ? bindMove(binding_, statement) : bindArithmetic(binding_, statement);
}

Needs StatementBinder::needsOfHeads(const Statement& statement) const {
  Needs needs =
      binding_.needsOf(statement.verb == Verb::Perform ? performPhrases(binding_.tokens, statement)
                                                       : statement.head);
  for (const Branch& branch : statement.branches) {
    if (branch.kind == Branch::Kind::When) needs |= binding_.needsOf(branch.head);
  }
  return needs;
}

bool StatementBinder::allocatesReferences() {
  if (!allocatesReferences_) allocatesReferences_ = mayAllocateReferences(binding_.scope);
  return *allocatesReferences_;
}

/// Adds the data-names in the statement's head, or in one of its WHEN phrases, to the procedure's.
void StatementBinder::resolveItems(const Statement& statement, Range range) {
  const Tokens tokens = binding_.tokens;
  const Scope& scope = binding_.scope;
  for (Index at = range.begin + 1; at < range.end; ++at) {
    const DataItem* item = binding_.itemNamedAt(at);
    if (item == nullptr || isNoOperand(tokens, at) || namesProcedure(tokens, statement, at))
      continue;
    const Range name = qualifiedNameAt(tokens, range.from(at));
    if (name.size() > 1) item = scope.find(name);
    // Otherwise it is a property, and the next name is that of its object.
    if (item == nullptr) continue;
    binding_.element.procedure.items.push_back({name, item});
    at = name.end - 1;
  }
}

}  // namespace coboo
