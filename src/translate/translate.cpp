#include "translate/translate.hpp"

#include "bind/file.hpp"
#include "lower/units/file.hpp"
#include "sema/declaration_rules.hpp"

namespace coboo {

Translation translate(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                      const TranslateOptions& options, Diagnostics& diagnostics, Goal goal) {
  const Target& target = options.target;
  Model model(sources, finder, diagnostics, options.hostNational);
  model.compilerStorage = {target.surelyHas(Quirk::XComp5IsBigEndian),
                           target.surelyHas(Quirk::NationalIsUtf16),
                           target.surelyHas(Quirk::TrailingSignYieldsToGroup)};
  const BoundFile bound = bindFile(model, file, target);
  if (diagnostics.policy().strict) checkDeclarationRules(model, file, bound.scopes);
  if (goal.checksAllNames) checkNames(bound, diagnostics);
  Translation translation{.classFiles = model.filesRead()};
  if (goal.text && !diagnostics.hasErrors() && !bound.hasInvalid)
    translation.text = lowerFile(bound, sources, options);
  return translation;
}

}  // namespace coboo
