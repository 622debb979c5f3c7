#include "bind/binding.hpp"

namespace coboo {

void checkTarget(Diagnostics& diagnostics, const Target& target, Quirk lack, Span where,
                 std::string_view what) {
  if (!target.has(lack)) return;
  Diagnostic& diagnostic = diagnostics.report(Diag::UnsupportedByTarget, where, what, target.name);
  if (target.isAuto()) {
    diagnostic.notes.push_back(
        {{}, "no compiler was found, so the output is for all of GnuCOBOL 2.2 to 4; name one"});
  }
}

Binding::Binding(Model& types, const Target& compiler, BoundElement& bound, TokenNeeds needs)
    : model(types),
      diagnostics(types.diagnostics),
      target(compiler),
      element(bound),
      scope(*bound.scope),
      tokens(scope.tokens),
      grammar(tokens),
      binder(model, scope),
      needs_(std::move(needs)) {}

Needs Binding::needsOf(Range range) const {
  const Needs found = needs_.of(range);
  return inHandler && (found & kExceptionStatus) != 0 ? found | kStatements : found;
}

bound::Invalid Binding::syntaxError(std::string_view construct) {
  grammar.report(diagnostics, construct);
  failed = true;
  return {};
}

bound::Invalid Binding::syntaxError(const Statement& statement) {
  return syntaxError(fmt::format("the {} statement", verbOf(statement)));
}

}  // namespace coboo
