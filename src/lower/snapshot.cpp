#include "lower/snapshot.hpp"

#include <fmt/format.h>

#include "lower/conversion.hpp"
#include "sema/intrinsics.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

/// Whether it is an intrinsic function of numbers whose result depends on their values alone.
bool isCalculation(const Context& context, const Value& function) {
  const Token& name = context.tokens[function.names.front()];
  if (!findIntrinsic(name.text()) || !function.type.is(Kind::Numeric)) return false;
  if (function.operands.empty()) return isAny(name, {"E", "PI"});
  return !isAny(name, {"RANDOM", "LENGTH", "BYTE-LENGTH", "LENGTH-AN"}) &&
         std::ranges::all_of(function.operands,
                             [](const Value& argument) { return argument.type.is(Kind::Numeric); });
}

}  // namespace

Operand snapshotOf(Context& context, const Value& value) {
  if (value.is(Form::Expression)) {
    const auto copyTerm = [&](const Value& term) {
      return term.type.is(Kind::Numeric) ? snapshotOf(context, term).text() : "";
    };
    return {.nature = Operand::Nature::Arithmetic,
            .name = rewrite(context, value.range, copyTerm),
            .type = value.type};
  }
  if (value.is(Form::Function) && isCalculation(context, value)) {
    std::vector<std::string> arguments;
    for (const Value& argument : value.operands)
      arguments.push_back(snapshotOf(context, argument).text());
    std::string text = context.tokens.spelling(value.range.upTo(value.names.front() + 1));
    if (!arguments.empty()) text += fmt::format(" ({})", fmt::join(arguments, ", "));
    return {.nature = Operand::Nature::Function, .name = std::move(text), .type = value.type};
  }
  Operand operand = evaluate(context, value);
  return operand.constant || !operand.type.known() ? operand : copyOf(context, operand);
}

}  // namespace coboo
