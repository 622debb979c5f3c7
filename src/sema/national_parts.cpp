#include "sema/national_parts.hpp"

namespace coboo {
namespace {

constexpr std::size_t kMostParts = 60;

void findParts(const DataItem& item, int start, std::vector<std::pair<int, int>>& found) {
  if (item.type->is(Kind::National)) {
    if (found.empty() || found.back().second != start) found.emplace_back(start, start);
    found.back().second += item.type->shape.size;
    return;
  }
  for (const DataItem* part : item.children) {
    if (!part->holdsConverted || part->redefines != nullptr) continue;
    for (int i = 0; i < std::max(part->occurs, 1) && found.size() <= kMostParts; ++i)
      findParts(*part, start + part->offset - item.offset + i * part->type->shape.size, found);
  }
}

}  // namespace

std::optional<std::vector<std::pair<int, int>>> nationalPartsOf(const DataItem& group) {
  std::vector<std::pair<int, int>> parts;
  findParts(group, 0, parts);
  const bool isFixed = !group.variable && group.type->certainty == Certainty::Exact;
  if (!parts.empty() && (parts.size() > kMostParts || !isFixed)) return std::nullopt;
  return parts;
}

}  // namespace coboo
