#include "lower/based.hpp"

namespace coboo {

void loadBasedAddress(Context& context, const DataItem& item) {
  if (const DataItem* record = context.sharedBaseOf(item)) {
    context.code.emit("SET ADDRESS OF {} TO {}", context.names.of(*record),
                      context.names.pointerTo(*record));
  }
}

void storeBasedAddresses(Context& context, const Statement& statement) {
  const Verb verb = statement.verb;
  if (verb != Verb::Set && verb != Verb::Allocate && verb != Verb::Free) return;
  const Tokens tokens = context.tokens;
  const Range operands = statement.operands();
  const Range changed = operands.upTo(tokens.find(operands, {"TO", "UP", "DOWN", "RETURNING"}));
  for (Index at = changed.begin; at < changed.end; ++at) {
    const DataItem* item = context.scope.find(tokens[at].text());
    const DataItem* record =
        item != nullptr && item->isRecord() ? context.sharedBaseOf(*item) : nullptr;
    const bool afterAddress =
        tokens[at - 1].is("ADDRESS") || tokens.startsWith(at - 2, {"ADDRESS", "OF"});
    const bool isOperand = verb != Verb::Set && !isAny(tokens[at - 1], {"OF", "IN"});
    if (record != nullptr && (afterAddress || isOperand)) {
      context.code.emit("SET {} TO ADDRESS OF {}", context.names.pointerTo(*record),
                        context.names.of(*record));
    }
  }
}

}  // namespace coboo
