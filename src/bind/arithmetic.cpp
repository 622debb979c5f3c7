// The standard has the senders read once, and then each receiver identified, read and stored in its
// turn (ISO 14.7.7). The compiler does that for data items. Where a receiver needs statements of
// its own, the senders are kept and the receivers are stored one by one.

#include "bind/arithmetic.hpp"

#include <array>

#include "bind/method_kind.hpp"
#include "bind/ordinary.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

/// A division by zero, or a power that is undefined, changes no receiver even without a phrase.
bool mayHaveNoResult(Tokens tokens, const Statement& statement) {
  const Range head = statement.head;
  const bool isDivide = statement.verb == Verb::Divide;
  for (Index at = head.begin; at < head.end; ++at) {
    const bool beforeDivisor = tokens[at].is("/") || (isDivide && tokens[at].is("BY")) ||
                               (isDivide && at == head.begin && tokens.contains(head, {"INTO"}));
    const std::int64_t next = integerOf(tokens[at + 1].text()).value_or(0);
    if ((beforeDivisor && next == 0) || (isAny(tokens[at], {"**", "^"}) && next <= 0)) return true;
  }
  return false;
}

Value useReceiver(Binding& binding, const Statement& statement, const OperandSyntax& syntax,
                  Use how) {
  binding.identifyBeforeActivations(syntax.range);
  Value value = binding.binder.bind(syntax);
  refuseReference(binding, statement, value);
  if (value.type.is(Kind::National))
    binding.unsupported(value.range, "a national receiver in this statement");
  how.standsAsWritten =
      !value.is(Value::Form::Property) && !binding.needs(syntax.range, kRewriting);
  return use(binding, std::move(value), how);
}

}  // namespace

bound::Operation bindArithmetic(Binding& binding, const Statement& statement) {
  if (binding.tokens.contains(statement.head, {"B-AND", "B-OR", "B-XOR", "B-NOT"}))
    return binding.unsupported(statement.head, "a boolean expression");
  const auto syntax = statement.verb == Verb::Compute
                          ? binding.grammar.compute(statement.operands())
                          : binding.grammar.arithmetic(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  const Range receivers = {syntax->receivers.front().operand.range.begin,
                           syntax->after.empty() ? statement.head.end : syntax->after.begin};
  if (!syntax->group.empty())
    return bindOrdinary(binding, statement, std::array{Receivers{receivers, Access::Update}});

  bound::Arithmetic result{.storesInTurn = binding.needs(receivers, kStatements)};
  result.dividesTwice = result.storesInTurn && syntax->remainder &&
                        !syntax->remainder->groups.empty() &&
                        binding.binder.bind(syntax->receivers.front().operand).type.known();
  const bool keepsSenders =
      result.dividesTwice || (result.storesInTurn && syntax->receivers.size() > 1);
  const auto useOfSender = [&](const Value& value) {
    refuseReference(binding, statement, value);
    return Use{.isKept = keepsSenders && value.type.is(Kind::Numeric)};
  };
  result.before = bindText(binding, syntax->before, useOfSender);
  result.after = bindText(binding, syntax->after, useOfSender);

  // A SIZE ERROR phrase tells whether a receiver was changed. But it cannot tell which of a
  // quotient and its remainder had the size error.
  const Use how{.access = syntax->updates ? Access::Update : Access::Write,
                .mayStayUnchanged = statement.branches.empty()
                                        ? mayHaveNoResult(binding.tokens, statement)
                                        : syntax->remainder.has_value(),
                .isUpdatedAtOnce = syntax->updates && !syntax->remainder &&
                                   !namesFunction(binding.scope, statement.head)};
  for (const auto& [operand, rounding] : syntax->receivers)
    result.receivers.push_back({useReceiver(binding, statement, operand, how), rounding});
  if (syntax->remainder)
    result.remainder = useReceiver(binding, statement, *syntax->remainder, how);
  return result;
}

}  // namespace coboo
