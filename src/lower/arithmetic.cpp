// The standard has the senders read once, and then each receiver identified, read and stored in its
// turn (ISO 14.7.7). The compiler does that for data items. Where a receiver needs statements of
// its own, the senders are copied and each receiver gets an arithmetic statement of its own.

#include "lower/arithmetic.hpp"

#include <fmt/format.h>

#include "lower/conversion.hpp"
#include "lower/ordinary.hpp"
#include "lower/snapshot.hpp"
#include "lower/statement.hpp"
#include "syntax/arithmetic.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

class ArithmeticStatement {
 public:
  ArithmeticStatement(Context& context, const Statement& statement, ArithmeticSyntax syntax)
      : context_(context),
        code_(context.code),
        tokens_(context.tokens),
        statement_(statement),
        syntax_(std::move(syntax)),
        verb_(tokens_[statement.head.begin].text()) {}

  void lower() {
    const Range receivers = {syntax_.receivers.front().operand.range.begin,
                             syntax_.after.empty() ? statement_.head.end : syntax_.after.begin};
    const bool inTurn = (needsOf(context_, receivers) & kLowering) != 0;
    const bool copies = inTurn && syntax_.receivers.size() > 1;
    before_ = senders(syntax_.before, copies);
    after_ = senders(syntax_.after, copies);
    inTurn ? writeEachInTurn() : writeTogether();
  }

 private:
  std::string senders(Range range, bool copies) {
    return rewrite(context_, range, [&](const Value& value) -> std::string {
      refuseReference(context_, statement_, value);
      if (value.type.is(Kind::National))
        return asText(context_, evaluate(context_, value), Kind::Alphanumeric).text();
      return copies && value.type.is(Kind::Numeric) ? snapshotOf(context_, value).text() : "";
    });
  }

  /// `mayStay` says that the receiver will be stored though the statement may not have changed it.
  std::string receiver(const OperandSyntax& syntax, bool mayStay, Completions& stores) {
    context_.statement.identifiedUpTo = lastActivation(context_, syntax.range);
    const Value value = context_.binder.bind(syntax);
    refuseReference(context_, statement_, value);
    if (value.type.is(Kind::National))
      context_.unsupported(value.range, "a national receiver in this statement");
    if (!value.is(Form::Property) && (needsOf(context_, syntax.range) & kRewriting) == 0)
      return tokens_.spelling(syntax.range);
    const bool reads = syntax_.updates || (mayStay && value.invocation);
    return evaluateReceiver(context_, value, reads, stores).text();
  }

  std::string rounded(const ArithmeticSyntax::Receiver& each, bool mayStay, Completions& stores) {
    return receiver(each.operand, mayStay, stores) + ' ' + tokens_.spelling(each.rounding);
  }

  [[nodiscard]] std::string head(const std::string& receivers) const {
    std::string text(verb_);
    for (const std::string_view part : {before_, receivers, after_}) {
      if (!part.empty()) text.append(" ").append(part.substr(0, part.find_last_not_of(' ') + 1));
    }
    return text;
  }

  void writeTogether() {
    Completions stores;
    std::vector<std::string> receivers;
    for (const auto& each : syntax_.receivers) receivers.push_back(rounded(each, false, stores));
    if (syntax_.remainder)
      receivers.push_back("REMAINDER " + receiver(*syntax_.remainder, false, stores));
    finishStatement(context_, statement_, head(fmt::format("{}", fmt::join(receivers, " "))),
                    {.always = std::move(stores)});
  }

  /// With either SIZE ERROR phrase, a receiver that has a size error keeps its value.
  void writeEachInTurn() {
    const bool tested = !statement_.branches.empty();
    const std::string anyFailed = tested ? context_.storage.integer() : "";
    if (tested) code_.emit("SET {} TO 0", anyFailed);
    for (const auto& each : syntax_.receivers) {
      // What was read first is always stored. That goes for a quotient and its remainder too,
      // because one phrase cannot tell which of them had the size error.
      const bool storesAnyway =
          syntax_.updates || (tested ? syntax_.remainder.has_value() : mayHaveNoResult());
      Completions stores;
      std::string receivers = rounded(each, storesAnyway, stores);
      if (syntax_.remainder)
        receivers += " REMAINDER " + receiver(*syntax_.remainder, storesAnyway, stores);
      code_.emit("{}", head(receivers));
      if (tested) code_.emit("    ON SIZE ERROR SET {} TO 1", anyFailed);
      const std::string succeeded =
          tested && !storesAnyway && !stores.empty() ? context_.storage.integer() : "";
      if (!succeeded.empty()) {
        code_.emit("        SET {} TO 0", succeeded);
        code_.emit("    NOT ON SIZE ERROR SET {} TO 1", succeeded);
      }
      if (tested) code_.emit("END-{}", upper(verb_));
      if (!succeeded.empty()) {
        code_.emit("IF {} = 1", succeeded);
        code_.indent();
      }
      complete(stores);
      if (!succeeded.empty()) code_.close("END-IF");
    }
    writePhrases(context_, statement_, anyFailed);
  }

  /// A division by zero, or a power that is undefined, changes no receiver even without a phrase.
  [[nodiscard]] bool mayHaveNoResult() const {
    const Range head = statement_.head;
    const bool isDivide = statement_.verb == Verb::Divide;
    for (Index at = head.begin; at < head.end; ++at) {
      const bool beforeDivisor = tokens_[at].is("/") || (isDivide && tokens_[at].is("BY")) ||
                                 (isDivide && at == head.begin && tokens_.contains(head, {"INTO"}));
      const std::int64_t next = integerOf(tokens_[at + 1].text()).value_or(0);
      if ((beforeDivisor && next == 0) || (isAny(tokens_[at], {"**", "^"}) && next <= 0))
        return true;
    }
    return false;
  }

  Context& context_;
  Code& code_;
  Tokens tokens_;
  const Statement& statement_;
  ArithmeticSyntax syntax_;
  std::string_view verb_;
  std::string before_;
  std::string after_;
};

}  // namespace

void lowerArithmetic(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  if (tokens.contains(statement.head, {"CORR", "CORRESPONDING", "B-AND", "B-OR", "B-XOR", "B-NOT"}))
    return lowerOrdinary(context, statement);
  auto syntax = parseArithmetic(context.grammar, tokens, statement.head);
  if (!syntax) {
    return context.grammar.report(
        context.model.diagnostics,
        fmt::format("the {} statement", upper(tokens[statement.head.begin].text())));
  }
  ArithmeticStatement(context, statement, std::move(*syntax)).lower();
}

}  // namespace coboo
