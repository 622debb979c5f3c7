#include "sema/declaration_rules.hpp"

#include "sema/division_rules.hpp"
#include "sema/entry_rules.hpp"
#include "sema/header_rules.hpp"
#include "sema/member_rules.hpp"
#include "sema/model.hpp"
#include "sema/repository_rules.hpp"

namespace coboo {
namespace {

void checkElement(Model& model, const Scope& scope) {
  // What a syntax error has left of a source element says little about the rules.
  if (scope.isDamaged()) return;
  checkHeaderRules(model.diagnostics, scope);
  checkDivisionRules(model.diagnostics, scope);
  checkRepositoryRules(model, scope);
  checkEntryRules(model.diagnostics, scope);
}

void checkClassOrInterface(Model& model, const ObjectType& type) {
  checkElement(model, *type.scope);
  for (const Side* side : {&type.factory, &type.object}) {
    if (side->scope != nullptr) checkElement(model, *side->scope);
    for (const Method& method : side->methods) {
      if (method.scope != nullptr) checkElement(model, *method.scope);
    }
  }
  if (!type.scope->isDamaged()) checkMemberRules(model, type);
}

}  // namespace

void checkDeclarationRules(Model& model, const SourceFile& file,
                           std::span<const Scope* const> scopes) {
  for (const SourceUnit& unit : file.units) {
    const bool isType = unit.kind == UnitKind::Class || unit.kind == UnitKind::Interface;
    if (isType && unit.header.name != kNone)
      checkClassOrInterface(model, model.complete(model.typeOf(file, unit)));
  }
  for (const Scope* scope : scopes) {
    if (scope->isProgram()) checkElement(model, *scope);
  }
}

}  // namespace coboo
