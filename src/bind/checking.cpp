#include "bind/checking.hpp"

#include "sema/breach.hpp"
#include "sema/suggest.hpp"

namespace coboo {

CheckingDirectives bindCheckingDirectives(const SourceFile& file, Diagnostics& diagnostics) {
  CheckingDirectives directives;
  Checking state;
  for (const Trivia& trivia : file.stream.trivia) {
    if (trivia.kind != Trivia::Kind::Directive) continue;
    const std::vector<std::string> words = wordsOf(trivia);
    const auto has = [&](std::string_view word) {
      return std::ranges::find(words, word) != words.end();
    };
    for (const std::string& word : words) checkConditionName(diagnostics, word, {trivia.location});
    if (words.front() == "PROPAGATE") {
      if (words.size() > 1 && !has("ON") && !has("OFF")) {
        diagnostics.report(Diag::InvalidDirective, {trivia.location}, "expected ON or OFF",
                           ">>PROPAGATE");
      }
      if (std::ranges::any_of(file.units, [&](const SourceUnit& unit) {
            return unit.range.begin < trivia.before && trivia.before < unit.range.end;
          })) {
        reportBreach(diagnostics, {trivia.location}, "7.3.21.3 rule 1",
                     ">>PROPAGATE cannot stand inside a program or a class");
      }
      state.propagate = !has("OFF");
    } else if (words.front() == "TURN" &&
               (has("EC-OO-EXCEPTION") || has("EC-OO") || has("EC-ALL"))) {
      state.checked = !has("OFF");
    } else {
      continue;
    }
    directives.changes.emplace_back(trivia.before, state);
  }
  return directives;
}

void checkConditionName(Diagnostics& diagnostics, std::string_view name, Span where) {
  static const std::vector<std::string> kNames = {
      "EC-OO",        "EC-OO-ARG-OMITTED", "EC-OO-CONFORMANCE", "EC-OO-EXCEPTION", "EC-OO-IMP",
      "EC-OO-METHOD", "EC-OO-NULL",        "EC-OO-RESOURCE",    "EC-OO-UNIVERSAL"};
  const std::string word = upper(name);
  if (!word.starts_with("EC-OO") || std::ranges::find(kNames, word) != kNames.end()) return;
  diagnostics.report(Diag::UnknownName, where, name).suggestion = closestName(name, kNames);
}

}  // namespace coboo
