#include "bound/procedure.hpp"

namespace coboo {

bool BoundProcedure::abandonsStatements() const {
  return resumes || std::ranges::any_of(declaratives, [](const Declarative& declarative) {
           return !declarative.conditions.empty();
         });
}

const Declarative* BoundProcedure::declarativeAt(Index section) const {
  const auto found = std::ranges::find(declaratives, section, &Declarative::section);
  return found == declaratives.end() ? nullptr : &*found;
}

std::span<const NamedItem> BoundProcedure::itemsIn(Range range) const {
  if (range.empty()) return {};
  const auto start = [](const NamedItem& named) { return named.range.begin; };
  return {std::ranges::lower_bound(items, range.begin, {}, start),
          std::ranges::lower_bound(items, range.end, {}, start)};
}

}  // namespace coboo
