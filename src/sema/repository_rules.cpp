#include "sema/repository_rules.hpp"

#include "sema/breach.hpp"
#include "sema/header_rules.hpp"
#include "sema/model.hpp"

namespace coboo {
namespace {

using EntryKind = RepositoryEntry::Kind;

bool areIdentical(Tokens tokens, const RepositoryEntry& a, const RepositoryEntry& b) {
  const auto same = [&](Index x, Index y) {
    return x == kNone || y == kNone ? x == y : sameName(nameText(tokens[x]), nameText(tokens[y]));
  };
  return a.kind == b.kind && same(a.external, b.external) && same(a.generic, b.generic) &&
         std::ranges::equal(a.arguments, b.arguments, same);
}

void checkExpansion(Diagnostics& diagnostics, const Scope& scope, const RepositoryEntry& entry) {
  const Tokens tokens = scope.tokens;
  if (!scope.unit.header.parameters.empty()) {
    reportBreach(diagnostics, tokens[entry.generic - 1].span(), "12.3.8.3 rule 3",
                 "a parameterized class or interface cannot have EXPANDS in its REPOSITORY");
  }
  const std::string_view rule =
      entry.kind == EntryKind::Class ? "12.3.8.3 rule 4" : "12.3.8.3 rule 7";
  diagnostics.cite({Diag::NotInRepository}, tokens[entry.generic].span(), rule);
  for (const Index name : entry.arguments)
    diagnostics.cite({Diag::NotInRepository}, tokens[name].span(), rule);
}

void checkProperty(Model& model, const Scope& scope, const RepositoryEntry& property) {
  const std::string name =
      model.nameOf(scope.tokens[property.external != kNone ? property.external : property.name]);
  const auto mayHaveIt = [&](const ObjectType& type) {
    if (model.complete(type).isOpenEnded() || (type.unit != nullptr && type.unit->damaged))
      return true;
    for (const bool factory : {false, true}) {
      for (const std::string_view prefix : {kGetPrefix, kSetPrefix}) {
        if (!methodsNamed(type, factory, std::string(prefix) + name).empty()) return true;
      }
    }
    return false;
  };
  // A class is known in its own REPOSITORY without an entry.
  if (scope.owner != nullptr && mayHaveIt(*scope.owner)) return;
  for (const RepositoryEntry& entry : scope.unit.environment.repository) {
    if (entry.kind != EntryKind::Property && mayHaveIt(model.typeListed(scope, entry))) return;
  }
  reportBreach(model.diagnostics, scope.tokens[property.name].span(), "12.3.8.3 rule 16",
               fmt::format("no class or interface of this REPOSITORY has a property '{}'", name));
}

}  // namespace

void checkRepositoryRules(Model& model, const Scope& scope) {
  if (scope.unit.environment.classControl) return;
  Diagnostics& diagnostics = model.diagnostics;
  const Tokens tokens = scope.tokens;
  NameMap<const RepositoryEntry*> seen;
  for (const RepositoryEntry& entry : scope.unit.environment.repository) {
    const Token& name = tokens[entry.name];
    const RepositoryEntry& first = *seen.try_emplace(name.text(), &entry).first->second;
    if (!areIdentical(tokens, first, entry)) {
      reportBreach(diagnostics, name.span(), "12.3.8.3 rule 1",
                   fmt::format("'{}' is listed twice, in different ways", name.text()))
          .notes.push_back({tokens[first.name].location, "the other one is here"});
    }
    checkExternalName(diagnostics, tokens, entry.external, "12.3.8.3 rule 2");
    if (entry.external == entry.name + 1)
      reportBreach(diagnostics, tokens[entry.external].span(), "12.3.8.2", "AS is missing");
    if (entry.kind != EntryKind::Property) {
      if (entry.generic != kNone) checkExpansion(diagnostics, scope, entry);
    } else if (entry.generic != kNone) {
      reportBreach(diagnostics, name.span(), "12.3.8.2", "a property cannot have EXPANDS");
    } else {
      checkProperty(model, scope, entry);
    }
  }
}

}  // namespace coboo
