#include "bind/allocation.hpp"

#include <array>

#include "bind/ordinary.hpp"
#include "bind/uses.hpp"

namespace coboo {

bool mayAllocateReferences(const Scope& scope) {
  return std::ranges::any_of(scope.chain(), [](const Scope* level) {
    return std::ranges::any_of(level->itemOfEntry, [](const DataItem* item) {
      return item->holdsReferences &&
             (item->section() == Section::Linkage || item->has(Clause::Based));
    });
  });
}

bound::Operation bindAllocate(Binding& binding, const Statement& statement,
                              bool mayHoldReferences) {
  const auto syntax = binding.grammar.allocate(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  if (mayHoldReferences && !syntax->characters.empty() && syntax->pointer) {
    return bound::AllocateCharacters{
        bindText(binding, syntax->subject), bindText(binding, syntax->characters),
        use(binding, binding.binder.bind(*syntax->pointer), {.access = Access::Write})};
  }
  const std::array receivers = {Receivers{syntax->pointer ? syntax->pointer->range : Range{}}};
  bound::Ordinary ordinary = bindOrdinary(binding, statement, receivers);
  const DataItem* record = binding.scope.find(binding.tokens[syntax->subject.begin].text());
  if (!mayHoldReferences || record == nullptr || !record->holdsReferences) return ordinary;
  return bound::AllocateRecord{std::move(ordinary), record};
}

bound::Operation bindFree(Binding& binding, const Statement& statement, bool mayHoldReferences) {
  if (!mayHoldReferences) {
    return bindOrdinary(binding, statement,
                        std::array{Receivers{statement.operands(), Access::Update}});
  }
  const auto syntax = binding.grammar.free(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  bound::Free result;
  for (const OperandSyntax& operand : *syntax) {
    result.operands.push_back(
        useInText(binding, binding.binder.bind(operand), {.access = Access::Update}));
  }
  result.relocated = relocatedBy(statement, result.operands);
  return result;
}

}  // namespace coboo
