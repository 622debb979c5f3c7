#include "syntax/arithmetic.hpp"

namespace coboo {
namespace {

/// The ROUNDED phrase that the range starts with; empty if there is none.
Range roundingAt(Tokens tokens, Range range) {
  Index end = range.begin;
  if (tokens[end].is("ROUNDED")) ++end;
  if (tokens.startsWith(range.begin, {"ROUNDED", "MODE"})) end += tokens[end + 1].is("IS") ? 3 : 2;
  return range.upTo(std::min(end, range.end));
}

}  // namespace

std::optional<ArithmeticSyntax> parseArithmetic(Grammar& grammar, Tokens tokens, Range head) {
  ArithmeticSyntax syntax;
  Range rest = head.skip(1);
  if (tokens[head.begin].is("COMPUTE")) {
    syntax.after = rest.from(tokens.find(rest, {"=", "EQUAL", "EQUALS"}));
    rest.end = syntax.after.begin;
  } else {
    const Index giving = tokens.find(rest, {"GIVING"});
    syntax.updates = giving == rest.end;
    const Index last = syntax.updates ? tokens.find(rest, {"TO", "FROM", "BY", "INTO"}) : giving;
    syntax.before = rest.upTo(std::min(last + 1, rest.end));
    rest.begin = syntax.before.end;
  }
  do {
    const bool isRemainder = !syntax.receivers.empty() && tokens[rest.begin].is("REMAINDER");
    MaybeOperand operand = grammar.operandAt(rest.skip(isRemainder ? 1 : 0));
    if (!operand) return std::nullopt;
    const Range rounding = roundingAt(tokens, rest.from(operand->range.end));
    rest.begin = rounding.end;
    if (isRemainder) {
      syntax.remainder = std::move(operand);
    } else {
      syntax.receivers.push_back({std::move(*operand), rounding});
    }
  } while (!rest.empty());
  return syntax;
}

}  // namespace coboo
