#include "lower/data/spelling.hpp"

namespace coboo {

std::vector<Edit> respellings(const Context& context, Range range) {
  std::vector<Edit> edits;
  if (!context.names.anyRenamed()) return edits;
  for (const auto& [written, item] : context.procedure.itemsIn(range)) {
    bool renamed = context.names.isRenamed(*item);
    for (const DataItem* above = item->parent; written.size() > 1 && above != nullptr;
         above = above->parent) {
      renamed |= context.names.isRenamed(*above);
    }
    if (renamed) edits.push_back({written, context.names.qualified(*item)});
  }
  return edits;
}

std::string spell(const Context& context, Range range) {
  std::string text;
  appendSpelling(context, text, range, range);
  return text;
}

void appendSpelling(const Context& context, std::string& text, Range whole, Range part) {
  const std::vector<Edit> edits = respellings(context, part);
  auto edit = edits.begin();
  for (Index at = part.begin; at < part.end;) {
    appendSeparator(context, text, whole, at);
    if (edit != edits.end() && edit->range.begin == at) {
      text += edit->text;
      at = edit++->range.end;
    } else {
      text += context.tokens[at++].text();
    }
  }
}

void appendSeparator(const Context& context, std::string& text, Range whole, Index token) {
  if (token == whole.begin) return;
  const Token& next = context.tokens[token];
  if (next.separator != 0) text += next.separator;
  if (next.spaces > 0 || next.startsLine || next.separator != 0) text += ' ';
}

}  // namespace coboo
