#include "lower/statements/arithmetic.hpp"

#include "lower/statements/ordinary.hpp"

namespace coboo {
namespace {

using Receiver = bound::Arithmetic::Receiver;

void add(std::string& text, std::string_view part) {
  if (!part.empty()) text.append(text.empty() ? "" : " ").append(part);
}

class ArithmeticWriter {
 public:
  ArithmeticWriter(Context& context, const Branches& branches, const bound::Arithmetic& arithmetic)
      : context_(context),
        code_(context.code),
        branches_(branches),
        arithmetic_(arithmetic),
        before_(senders(arithmetic.before)),
        after_(senders(arithmetic.after)) {}

  void writeTogether() {
    Ending ending;
    std::string receivers;
    for (const Receiver& each : arithmetic_.receivers) add(receivers, rounded(each, ending.always));
    add(receivers, remainder(ending.always));
    branches_.finish(head(receivers), std::move(ending));
  }

  /// Each receiver gets a statement of its own. With either SIZE ERROR phrase, one that has a size
  /// error keeps its value.
  void writeEachInTurn() {
    if (!branches_.empty()) {
      anyFailed_ = context_.storage.integer();
      code_.emit("SET {} TO 0", anyFailed_);
    }
    for (const Receiver& each : arithmetic_.receivers) {
      Completions stores;
      std::string receivers = rounded(each, stores);
      if (!arithmetic_.dividesTwice) add(receivers, remainder(stores));
      writeOne(receivers, each.value.use, stores);
      if (!arithmetic_.dividesTwice) continue;
      // The remainder depends on the picture of the quotient.
      receivers = context_.temporary(each.value.type).name;
      add(receivers, context_.tokens.spelling(each.rounding));
      add(receivers, remainder(stores));
      writeOne(receivers, each.value.use, stores);
    }
    branches_.writePhrases(anyFailed_);
  }

 private:
  void writeOne(const std::string& receivers, const Use& use, Completions& stores) {
    code_.emit("{}", head(receivers));
    if (anyFailed_.empty()) return complete(stores);
    code_.emit("    ON SIZE ERROR SET {} TO 1", anyFailed_);
    if (use.access == Access::Update || use.mayStayUnchanged || stores.empty()) {
      code_.emit("END-{}", upper(branches_.verb()));
      return complete(stores);
    }
    const std::string succeeded = context_.storage.integer();
    code_.emit("        SET {} TO 0", succeeded);
    code_.emit("    NOT ON SIZE ERROR SET {} TO 1", succeeded);
    code_.emit("END-{}", upper(branches_.verb()));
    code_.emit("IF {} = 1", succeeded);
    code_.indent();
    complete(stores);
    code_.close("END-IF");
  }

  std::string senders(const Text& text) {
    return textOf(context_, text,
                  [&](const Value& value) { return convertedIfNational(context_, value); });
  }

  std::string receiver(const Value& value, Completions& stores) {
    return value.use.standsAsWritten ? textOf(context_, value)
                                     : evaluateReceiver(context_, value, stores).text();
  }

  std::string rounded(const Receiver& each, Completions& stores) {
    std::string text = receiver(each.value, stores);
    add(text, context_.tokens.spelling(each.rounding));
    return text;
  }

  std::string remainder(Completions& stores) {
    return arithmetic_.remainder ? "REMAINDER " + receiver(*arithmetic_.remainder, stores) : "";
  }

  [[nodiscard]] std::string head(const std::string& receivers) const {
    std::string text(branches_.verb());
    for (const std::string_view part : {before_, receivers, after_}) add(text, part);
    return text;
  }

  Context& context_;
  Code& code_;
  const Branches& branches_;
  const bound::Arithmetic& arithmetic_;
  std::string before_;
  std::string after_;
  std::string anyFailed_;  ///< The flag for the SIZE ERROR phrases, if there are any.
};

}  // namespace

void lower(Context& context, const Branches& branches, const bound::Arithmetic& arithmetic) {
  ArithmeticWriter writer(context, branches, arithmetic);
  arithmetic.storesInTurn ? writer.writeEachInTurn() : writer.writeTogether();
}

}  // namespace coboo
