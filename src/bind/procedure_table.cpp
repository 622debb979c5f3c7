#include "bind/procedure_table.hpp"

namespace coboo {

ProcedureTable::ProcedureTable(Tokens tokens, std::span<const Sentence> sentences)
    : tokens_(tokens) {
  Index section = kNone;
  for (const auto& [kind, range] : sentences) {
    if (kind == Sentence::Kind::EndDeclaratives) section = kNone;
    if (kind == Sentence::Kind::Section) section = range.begin;
    if (kind != Sentence::Kind::Section && kind != Sentence::Kind::Paragraph) continue;
    all_.push_back({range.begin, section});
    byName_[tokens[range.begin].text()].push_back(all_.back());
  }
}

Index ProcedureTable::find(Range reference) const {
  const auto entry = byName_.find(tokens_[reference.begin].text());
  if (entry == byName_.end()) return kNone;
  const std::vector<ProcedureName>& namesakes = entry->second;
  if (reference.size() > 1) {
    const auto found = std::ranges::find_if(namesakes, [&](const ProcedureName& header) {
      return sameName(tokens_[header.section].text(), tokens_[reference.end - 1].text());
    });
    return found == namesakes.end() ? kNone : found->name;
  }
  // A paragraph of the section that the reference stands in needs no qualifier.
  const auto next = std::ranges::upper_bound(all_, reference.begin, {}, &ProcedureName::name);
  const Index section = next == all_.begin() ? kNone : std::prev(next)->section;
  const auto found = std::ranges::find(namesakes, section, &ProcedureName::section);
  return (found == namesakes.end() ? namesakes.front() : *found).name;
}

}  // namespace coboo
