#include "bind/activations.hpp"

#include "bind/conversions.hpp"
#include "bind/exceptions.hpp"
#include "bind/invocation_rules.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

bool definesProgram(std::span<const SourceUnit> units, Tokens tokens, std::string_view name) {
  return std::ranges::any_of(units, [&](const SourceUnit& unit) {
    return unit.kind == UnitKind::Program && (nameText(tokens[unit.header.name]) == name ||
                                              nameText(tokens[unit.header.external]) == name ||
                                              definesProgram(unit.children, tokens, name));
  });
}

}  // namespace

bound::Operation bindInvoke(Binding& binding, const Statement& statement) {
  if (!statement.branches.empty()) {
    binding.diagnostics.report(Diag::VendorSyntax,
                               binding.tokens.span(statement.branches.front().head),
                               "ON EXCEPTION on INVOKE");
  }
  const auto syntax = binding.grammar.invoke(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  Binder& binder = binding.binder;
  std::unique_ptr<Value> result;
  if (syntax->result) result = std::make_unique<Value>(binder.bindDeclared(*syntax->result));
  const auto invocation = binder.bindInvoke(*syntax, result.get());
  if (!invocation) return bound::Invalid{};
  // The method runs after all the operands, the RETURNING item too, have been identified.
  binding.identifiedUpTo = statement.head.end;
  if (result) {
    const Value returned{.form = Form::Invocation, .type = *invocation->result};
    if (!binder.checkReceiver(*result) || !binder.checkAssignment(returned, *result, true)) {
      binding.diagnostics.cite({Diag::NonConforming}, binding.tokens.span(result->range),
                               "14.9.23.3 rule 5c and 14.8.3");
      return bound::Invalid{};
    }
    const bool checksClass = needsClassCheck(binding, returned, result->type);
    *result =
        use(binding, std::move(*result), {.access = Access::Write, .checksClass = checksClass});
  }
  checkInvokeRules(binding.model, binding.scope, *syntax, *invocation, result.get());
  useOperandsOf(binding, *invocation);
  return bound::Invoke{invocation, std::move(result)};
}

bool watchesCalls(const Binding& binding) {
  const BoundElement& element = binding.element;
  return !binding.target.has(Quirk::NoCallDepth) &&
         (!element.procedure.declaratives.empty() || !element.checking->changes.empty());
}

bound::Operation bindCall(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.call(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  bound::Call call{.isWatched = watchesCalls(binding)};
  binding.mayRaise |= call.isWatched;
  call.program = bindText(binding, syntax->program, [](const Value&) { return Use{}; });
  call.arguments = bindText(binding, syntax->arguments, [&](const Value& argument) {
    const bool isCopied = std::ranges::any_of(syntax->copied, [&](Range phrase) {
      return phrase.begin <= argument.range.begin && argument.range.begin < phrase.end;
    });
    if (argument.is(Form::Data) && argument.item->role == DataItem::Role::File &&
        binding.element.shares(*argument.item)) {
      binding.unsupported(argument.range,
                          "a file of an object or of a re-entrant method, as an argument of CALL,");
    }
    // The program gets an item of its own for what has none, and so cannot change SELF.
    return Use{.access = argument.hasAddress() && !isCopied ? Access::Update : Access::Read,
               .isKept = argument.is(Form::Self) || argument.is(Form::Factory),
               .isCopiedByCall = isCopied};
  });
  call.result =
      bindText(binding, syntax->result, [](const Value&) { return Use{.access = Access::Write}; });
  const Token& program = binding.tokens[statement.head.begin + 1];
  call.isInSameFile = !syntax->result.empty() && program.kind == TokenKind::Literal &&
                      definesProgram(binding.scope.file.units, binding.tokens, nameText(program));
  return call;
}

bound::Operation bindEntry(Binding& binding, const Statement& statement) {
  if (binding.element.isMethod()) return binding.unsupported(statement.head, "ENTRY in a method");
  return bound::Entry{bindText(binding, statement.head)};
}

std::optional<bound::Operation> bindLeave(Binding& binding, const Statement& statement) {
  const Range head = statement.head;
  const Token& second = binding.tokens[head.begin + 1];
  const bool isExit = statement.verb == Verb::Exit;
  if (isExit && (head.size() < 2 || !isAny(second, {"METHOD", "PROGRAM", "FUNCTION"})))
    return std::nullopt;
  bound::Leave leave{.verb = head.upTo(head.begin + (isExit ? 2 : 1))};
  if (isExit && second.is("METHOD") && !binding.element.isMethod())
    binding.fail(Diag::Misplaced, leave.verb, "EXIT METHOD", "outside a method");
  const Range phrases = head.from(leave.verb.end);
  if (phrases.empty()) return leave;
  const auto raising = binding.grammar.raisingPhrase(phrases);
  if (!raising) return binding.syntaxError(statement);
  leave.status = bindText(binding, phrases.upTo(*raising));
  if (*raising < head.end) {
    leave.raising =
        std::make_unique<bound::Raise>(bindRaising(binding, statement, head.from(*raising + 1)));
    checkCanRaiseInCaller(binding, head.begin);
  }
  return leave;
}

}  // namespace coboo
