#include "sema/exact_conformance.hpp"

#include "sema/conformance.hpp"

namespace coboo {
namespace {

Kind categoryOf(const Type& type) { return type.isHostNational ? Kind::National : type.kind(); }

/// The runtime treats PIC A as PIC X, so only the clauses tell them apart.
bool isAlphabetic(const Type& type) {
  constexpr std::string_view kPicture = "PIC ";
  if (!type.is(Kind::Alphanumeric) || !type.clauses.starts_with(kPicture)) return false;
  bool inCount = false;
  for (const char symbol : std::string_view(type.clauses).substr(kPicture.size())) {
    if (symbol == ' ') break;
    if (symbol == '(' || symbol == ')') {
      inCount = symbol == '(';
    } else if (!inCount && symbol != 'A') {
      return false;
    }
  }
  return true;
}

bool isUnknown(const Type& type) {
  return !type.known() || (type.objectType != nullptr && type.objectType->isUnknown());
}

bool haveSameStrongType(const Type& a, const Type& b) {
  const DataItem* first = strongTypeOf(a);
  const DataItem* second = strongTypeOf(b);
  if (first == nullptr || second == nullptr) return first == second;
  return sameName(first->name, second->name);
}

/// What is left of a shape when all that need not match is taken out.
abi::Shape comparedShape(const Type& type, bool withLength) {
  abi::Shape shape = type.shape;
  shape.kind = categoryOf(type);
  if (!withLength) shape.size = 0;
  if (shape.detail.find_first_of(".,") == std::string::npos) std::erase(shape.flags, 'D');
  return shape;
}

std::vector<Type> objectsRaisedBy(Model& model, const Method& method) {
  std::vector<Type> types;
  if (method.scope == nullptr || !method.scope->unit.procedure) return types;
  for (const TypeSyntax& listed : method.scope->unit.procedure->raising)
    types.push_back(model.referenceTo(*method.scope, listed, method.where));
  return types;
}

/// The first exception that `method` may raise and `wanted` may not; or empty.
std::string firstUnlisted(Model& model, const Method& method, const Method& wanted) {
  // The library's declaration does not say what its methods raise.
  if (method.scope == nullptr || wanted.owner->origin != ObjectType::Origin::Source) return {};
  const std::vector<Index> allowed =
      wanted.scope != nullptr ? conditionsRaisedBy(*wanted.scope) : std::vector<Index>();
  for (const Index condition : conditionsRaisedBy(*method.scope)) {
    const std::string_view name = method.scope->tokens[condition].text();
    if (allowed.empty() || !listsWord(wanted.scope->tokens, allowed, name))
      return std::string(name);
  }
  const std::vector<Type> allowedTypes = objectsRaisedBy(model, wanted);
  for (const Type& raised : objectsRaisedBy(model, method)) {
    const auto covers = [&](const Type& listed) { return isValidSet(model, raised, listed); };
    if (raised.objectType != nullptr && std::ranges::none_of(allowedTypes, covers))
      return raised.objectType->name;
  }
  return {};
}

}  // namespace

bool isInStrongType(const DataItem& item) {
  const DataItem& record = *item.record;
  return record.has(Clause::Typedef) &&
         record.scope->tokens.contains(record.entry->range, {"STRONG"});
}

const DataItem* strongTypeOf(const Type& type) {
  return type.group != nullptr && isInStrongType(*type.group) ? type.group : nullptr;
}

bool isDescribedAlike(const Type& a, const Type& b) {
  if (isUnknown(a) || isUnknown(b)) return true;
  if (a.isActiveClass() && b.isActiveClass()) return a.isFactory() == b.isFactory();
  if (a.is(Kind::Object) || b.is(Kind::Object)) return a.shape == b.shape;
  if (!haveSameStrongType(a, b)) return false;
  const bool withLength =
      !a.anyLength() && !b.anyLength() && std::max(a.certainty, b.certainty) != Certainty::Unknown;
  if (a.is(Kind::Group) || b.is(Kind::Group)) {
    const auto isBytes = [](const Type& type) {
      return type.is(Kind::Group) ||
             (categoryOf(type) == Kind::Alphanumeric && !isAlphabetic(type));
    };
    return isBytes(a) && isBytes(b) && (!withLength || a.shape.size == b.shape.size);
  }
  if (a.is(Kind::Pointer) && b.is(Kind::Pointer)) return a.clauses == b.clauses;
  return a.isIndex == b.isIndex && isAlphabetic(a) == isAlphabetic(b) &&
         comparedShape(a, withLength) == comparedShape(b, withLength);
}

bool isValidSet(Model& model, const Type& from, const Type& to) {
  if (isUnknown(from) || isUnknown(to)) return true;
  if (!from.is(Kind::Object) || !to.is(Kind::Object)) return false;
  // Even for a FINAL class, the standard wants ONLY on both sides.
  return conformance(model, from, to) == Conformance::Yes && (from.isOnly() || !to.isOnly());
}

bool isValidMove(const Type& from, const Type& to) {
  if (isUnknown(from) || isUnknown(to)) return true;
  if (strongTypeOf(to) != nullptr) return haveSameStrongType(from, to);
  if (from.isIndex || to.isIndex) return false;
  if (from.is(Kind::Group) || to.is(Kind::Group)) return true;
  const Kind receiver = categoryOf(to);
  const bool toNumber = receiver == Kind::Numeric || receiver == Kind::NumericEdited;
  switch (categoryOf(from)) {
    case Kind::National:
      return toNumber || receiver == Kind::National || receiver == Kind::Boolean;
    case Kind::Boolean:
      return !toNumber && !isAlphabetic(to);
    case Kind::Numeric:
      if (from.shape.scale > 0 || from.shape.storage == abi::Storage::Float ||
          from.clauses.starts_with("USAGE BINARY-")) {
        return toNumber;
      }
      [[fallthrough]];
    case Kind::NumericEdited:
      return receiver != Kind::Boolean && !isAlphabetic(to);
    default:
      return (from.is(Kind::Alphanumeric) && !isAlphabetic(from)) ||
             (!toNumber && receiver != Kind::Boolean);
  }
}

std::vector<Index> conditionsRaisedBy(const Scope& scope) {
  std::vector<Index> names;
  if (!scope.unit.procedure) return names;
  const Range header = scope.unit.procedure->range;
  for (Index at = scope.tokens.find(header, {"RAISING"}); at < header.end; ++at) {
    if (upper(scope.tokens[at].text()).starts_with("EC-")) names.push_back(at);
  }
  return names;
}

std::string whyNotConforming(Model& model, const Method& method, const Method& wanted) {
  for (std::size_t i = 0; i < method.formals.size(); ++i) {
    if (method.formals[i].passing != wanted.formals[i].passing ||
        !isDescribedAlike(method.formals[i].type, wanted.formals[i].type)) {
      return fmt::format("its argument {} is described otherwise", i + 1);
    }
  }
  if (method.result.has_value() != wanted.result.has_value()) return "its result differs";
  if (method.result) {
    const Type& given = method.result->type;
    const Type& promised = wanted.result->type;
    if (promised.is(Kind::Object) ? !isValidSet(model, given, promised)
                                  : !isDescribedAlike(given, promised)) {
      return "its result differs";
    }
  }
  const std::string unlisted = firstUnlisted(model, method, wanted);
  return unlisted.empty() ? "" : fmt::format("it may raise {}, which that one may not", unlisted);
}

bool interfaceConforms(Model& model, const ObjectType& interface, const ObjectType& wanted) {
  if (model.complete(interface).inherits(model.complete(wanted)) || interface.isOpenEnded())
    return true;
  for (const std::string& name : methodNames(wanted, false)) {
    for (const Method* promised : methodsNamed(wanted, false, name)) {
      if (std::ranges::none_of(methodsNamed(interface, false, name), [&](const Method* method) {
            return sameFormals(*method, *promised) &&
                   whyNotConforming(model, *method, *promised).empty();
          })) {
        return false;
      }
    }
  }
  return true;
}

}  // namespace coboo
