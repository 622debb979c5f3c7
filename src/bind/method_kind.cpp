#include "bind/method_kind.hpp"

#include "bind/needs.hpp"
#include "sema/walk_items.hpp"

namespace coboo {
namespace {

/// Whether the clauses of a method's files name nothing but its own static data.
bool keepsFilesToItself(const Scope& method) {
  std::vector<Range> clauses;
  for (const Select& select : method.unit.environment.selects) clauses.push_back(select.range);
  for (const DataEntry& entry : method.unit.data) {
    if (entry.section == Section::File) clauses.push_back(entry.range);
  }
  bool own = true;
  for (const Range range : clauses) {
    forEachItemNamed(method, range, nullptr, [&](const DataItem& item, Range) {
      const bool isStatic =
          item.section() <= Section::WorkingStorage || item.section() == Section::Report;
      own &= item.role == DataItem::Role::Constant || (item.scope == &method && isStatic);
    });
  }
  return own;
}

/// Whether its statements can lead to another activation of the method.
bool activates(Model& model, const BoundElement& body) {
  const Range range = body.scope->unit.body;
  return body.callsFunctions ||
         body.scope->tokens.contains(range, {"INVOKE", "CALL", "RAISE", "LAST"}) ||
         (TokenNeeds(model, body).of(range) & kActivation) != 0;
}

bool hasExec(const Scope& method) {
  for (Index at = method.unit.range.begin; at < method.unit.range.end; ++at) {
    if (method.tokens[at].kind == TokenKind::Exec) return true;
  }
  return false;
}

}  // namespace

void classifyMethod(Model& model, const Target& target, const Method& method, BoundElement& body) {
  if (method.scope == nullptr) return;
  const Scope& scope = *body.scope;
  body.isSeparate = method.scope->unit.header.isPrototype;
  body.callsFunctions = namesFunction(scope, scope.unit.body);
  if (body.repeatsIncludes || hasExec(scope)) {
    body.kind = BoundElement::Kind::WithExec;
    return;
  }
  // The compiler binds the items that a file's clauses name once, which an object's cannot be.
  body.sharesOwnData = !scope.unit.environment.selects.empty() && !keepsFilesToItself(scope);
  if (!activates(model, body)) return;
  body.kind = BoundElement::Kind::Reentrant;
  body.sharesOwnData |= target.has(Quirk::RecursiveIsInitial);
}

bool needsNoProgram(const DataItem& property) {
  const DataItem& record = *property.record;
  const DataItem& base = record.redefines != nullptr ? *record.redefines : record;
  const UnitKind home = property.scope->unit.kind;
  return (home == UnitKind::Factory || home == UnitKind::Object) && isSharable(property) &&
         property.role == DataItem::Role::Data && !base.has(Clause::Based) && !record.variable &&
         record.occurs == 0 && property.type->shape.size > 0;
}

bool namesFunction(const Scope& scope, Range range) {
  const auto hasPrototypes = [](const Scope* level) {
    return !level->unit.environment.prototypes.empty();
  };
  if (std::ranges::none_of(scope.chain(), hasPrototypes)) return false;
  for (Index at = range.begin; at < range.end; ++at) {
    const Token& token = scope.tokens[at];
    if (token.kind == TokenKind::Word && scope.isFunctionName(token.text())) return true;
  }
  return false;
}

}  // namespace coboo
