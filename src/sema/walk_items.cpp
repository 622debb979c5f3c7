#include "sema/walk_items.hpp"

namespace coboo {

void forEachItemNamed(const Scope& home, Range range, const DataItem* near,
                      const std::function<void(const DataItem&, Range)>& visit) {
  const Tokens tokens = home.tokens;
  for (Index at = range.begin; at < range.end; ++at) {
    if (tokens[at].kind == TokenKind::Picture) {
      for (std::string_view rest = tokens[at].text(); abi::takeField(rest, '('), !rest.empty();) {
        if (const DataItem* constant = home.find(abi::takeField(rest, ')')))
          visit(*constant, Range::of(at));
      }
    }
    if (tokens[at].kind != TokenKind::Word) continue;
    std::vector<std::string_view> names = {tokens[at].text()};
    Index end = at + 1;
    for (; end + 1 < range.end && isAny(tokens[end], {"OF", "IN"}); end += 2)
      names.push_back(tokens[end + 1].text());
    const std::vector<const DataItem*> items = home.lookup(names);
    if (items.empty()) continue;
    const auto nearest = std::ranges::find_if(items, [&](const DataItem* item) {
      return near != nullptr && (item->record == near || item->file() == near);
    });
    visit(nearest != items.end() ? **nearest : *items.front(), {at, end});
    at = end - 1;
  }
}

}  // namespace coboo
