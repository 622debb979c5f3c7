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
  const Scope& scope = *body.scope;
  const Range range = scope.unit.body;
  for (Index at = range.begin; at < range.end; ++at) {
    const Token& token = scope.tokens[at];
    if (isAny(token, {"INVOKE", "CALL", "RAISE", "LAST"}) ||
        (token.kind == TokenKind::Word && scope.isFunctionName(token.text()))) {
      return true;
    }
  }
  return (TokenNeeds(model, body).of(range) & kActivation) != 0;
}

}  // namespace

BoundElement::Kind kindOfMethod(Model& model, const Method& method, const BoundElement& body) {
  using enum BoundElement::Kind;
  if (method.scope == nullptr) return Leaf;
  // The class is translated without the body of a prototype, and must know which programs it has.
  const SourceUnit& unit = method.scope->unit;
  if (unit.header.isPrototype) return Reentrant;
  if (body.repeatsIncludes) return WithExec;
  for (Index at = unit.range.begin; at < unit.range.end; ++at) {
    if (method.scope->tokens[at].kind == TokenKind::Exec) return WithExec;
  }
  // The compiler binds the items that a file's clauses name once, which an object's cannot be.
  if (!unit.environment.selects.empty() && !keepsFilesToItself(*method.scope)) return Reentrant;
  return activates(model, body) ? Reentrant : Leaf;
}

}  // namespace coboo
