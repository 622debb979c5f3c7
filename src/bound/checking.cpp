#include "bound/checking.hpp"

#include "coboo/shape.hpp"

namespace coboo {

Checking CheckingDirectives::at(Index token) const {
  const auto after =
      std::ranges::upper_bound(changes, token, {}, &std::pair<Index, Checking>::first);
  return after == changes.begin() ? Checking{} : std::prev(after)->second;
}

bool CheckingDirectives::propagatesIn(Range range) const {
  return at(range.begin).propagate || std::ranges::any_of(changes, [&](const auto& change) {
           return change.second.propagate && range.begin < change.first && change.first < range.end;
         });
}

bool isOwnCondition(std::string_view name) {
  const std::string word = upper(name);
  return word == "EC-ALL" || word.starts_with("EC-OO") || word.starts_with("EC-USER");
}

std::vector<std::string> wordsOf(const Trivia& directive) {
  std::string text = upper(directive.text.substr(0, directive.text.find("*>")));
  std::ranges::replace_if(
      text, [](char c) { return c == '>' || c == ',' || c == '.' || c == '\t'; }, ' ');
  std::vector<std::string> words;
  for (std::string_view rest = text; !rest.empty();) {
    if (const std::string_view word = abi::takeField(rest, ' '); !word.empty())
      words.emplace_back(word);
  }
  if (words.empty()) words.emplace_back();
  return words;
}

}  // namespace coboo
