#include "bind/procedure.hpp"

#include "bind/exceptions.hpp"
#include "bind/procedure_rules.hpp"
#include "bind/statements.hpp"

namespace coboo {
namespace {

using Part = Sentence::Kind;

std::vector<BoundSentence> sentencesOf(Binding& binding, const StatementScanner& scanner) {
  const Tokens tokens = binding.tokens;
  std::vector<BoundSentence> sentences;
  for (Range rest = binding.scope.unit.body; !rest.empty();) {
    const auto [kind, range] = scanner.takeSentence(rest);
    if (range.empty()) continue;
    if (tokens[range.end].kind != TokenKind::Period &&
        tokens[range.end - 1].kind != TokenKind::Exec) {
      binding.diagnostics.report(Diag::MissingPeriod, tokens[range.end - 1].span(),
                                 "this statement");
    }
    sentences.push_back({kind, range, kind == Part::Statements && tokens[range.begin].is("USE")});
  }
  return sentences;
}

/// This comes first, because a declarative bears on the statements of those before it too.
void bindDeclaratives(Binding& binding, std::span<const BoundSentence> sentences) {
  if (sentences.empty() || sentences.front().kind != Part::Declaratives) return;
  Index section = kNone;
  for (const BoundSentence& sentence : sentences) {
    if (sentence.kind == Part::EndDeclaratives) break;
    if (sentence.kind == Part::Section) section = sentence.range.begin;
    if (sentence.isUse) bindUse(binding, section, sentence.range);
  }
}

}  // namespace

bool bindProcedure(Binding& binding) {
  BoundProcedure& procedure = binding.element.procedure;
  const SourceUnit& unit = binding.scope.unit;
  StatementScanner scanner(binding.tokens, binding.diagnostics, [&](std::string_view word) {
    return binding.scope.find(word) != nullptr;
  });
  procedure.sentences = sentencesOf(binding, scanner);
  procedure.usesRuntime = binding.needs(unit.body, kReference | kStatements);
  bindDeclaratives(binding, procedure.sentences);

  StatementBinder statements(binding);
  for (BoundSentence& sentence : procedure.sentences) {
    if (sentence.isUse) {
      binding.inCompilersUse = !binding.inHandler;
    } else if (sentence.kind == Part::Statements) {
      sentence.statements = statements.bind(scanner.scan(sentence.range));
    } else if (sentence.kind != Part::Paragraph) {
      if (sentence.kind != Part::Section)
        binding.inDeclaratives = sentence.kind == Part::Declaratives;
      binding.inHandler = procedure.declarativeAt(sentence.range.begin) != nullptr;
      binding.inCompilersUse = false;
    }
  }
  checkProcedureRules(binding, scanner);
  if (binding.mayRaise && binding.element.checking->propagatesIn(unit.range))
    checkCanRaiseInCaller(binding, unit.range.begin);
  return !statements.foundInvalid();
}

}  // namespace coboo
