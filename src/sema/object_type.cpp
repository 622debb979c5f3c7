#include "sema/object_type.hpp"

namespace coboo {

bool Method::isFromLibrary() const {
  return declaration->owner->origin != ObjectType::Origin::Source;
}

std::string displayName(std::string_view methodName) {
  if (!methodName.starts_with(kGetPrefix) && !methodName.starts_with(kSetPrefix))
    return std::string(methodName);
  return upper(methodName.substr(0, kGetPrefix.size() - 1)) + " PROPERTY " +
         std::string(methodName.substr(kGetPrefix.size()));
}

Note declaredNote(const Method& method) {
  std::string text = fmt::format("'{}' declares {}", method.owner->name, displayName(method.name));
  for (const Formal& formal : method.formals) {
    text += &formal == &method.formals.front() ? " USING " : ", ";
    if (formal.passing == abi::Passing::Value) text += "BY VALUE ";
    if (formal.passing == abi::Passing::Optional) text += "OPTIONAL ";
    text += describe(formal.type);
  }
  if (method.result) text += " RETURNING " + describe(method.result->type);
  if (method.formals.empty() && !method.result) text += " with no arguments and no result";
  return {method.where.start, text};
}

bool sameFormals(const Method& a, const Method& b) {
  return std::ranges::equal(a.formals, b.formals, [](const Formal& x, const Formal& y) {
    return sameRepresentation(x.type, y.type) && x.type.shape == y.type.shape;
  });
}

std::vector<const Method*> methodsNamed(const ObjectType& type, bool factory,
                                        std::string_view name) {
  std::vector<const Method*> all;
  for (const ObjectType* ancestor : type.lineage) {
    const auto& table = ancestor->side(factory).methodsByName;
    if (const auto found = table.find(name); found != table.end()) {
      all.insert(all.end(), found->second.begin(), found->second.end());
    }
  }
  std::vector<const Method*> visible;
  for (const Method* method : all) {
    const auto same = [&](const Method* other) {
      return other->declaration == method->declaration || sameFormals(*other, *method);
    };
    const bool overridden = std::ranges::any_of(all, [&](const Method* other) {
      return other->owner != method->owner && same(other) && other->owner->inherits(*method->owner);
    });
    // Interfaces that declare the same method agree on it; classes would have two bodies.
    if (!overridden && !(type.isInterface && std::ranges::any_of(visible, same))) {
      visible.push_back(method);
    }
  }
  return visible;
}

std::vector<std::string> methodNames(const ObjectType& type, bool factory) {
  std::vector<std::string> names;
  for (const ObjectType* ancestor : type.lineage) {
    for (const Method& method : ancestor->side(factory).methods) names.push_back(method.name);
  }
  return names;
}

std::vector<const ObjectType*> interfacesOf(const ObjectType& type, bool factory) {
  if (type.isInterface) return type.lineage;
  std::vector<const ObjectType*> all;
  for (const ObjectType* ancestor : type.lineage) {
    for (const ObjectType* named : ancestor->side(factory).interfaces) {
      for (const ObjectType* interface : named->lineage) {
        if (std::ranges::find(all, interface) == all.end()) all.push_back(interface);
      }
    }
  }
  return all;
}

Type referenceType(const ObjectType* type, ReferenceFlags flags) {
  Type result{
      .shape = {.kind = Kind::Object, .size = 8}, .objectType = type, .clauses = "USAGE POINTER"};
  if (type == nullptr) return result;
  if (flags.activeClass) result.shape.flags += 'A';
  if (flags.factory) result.shape.flags += 'F';
  if (type->isInterface) result.shape.flags += 'I';
  if (flags.only) result.shape.flags += 'O';
  if (!flags.activeClass) result.shape.detail = type->key;
  return result;
}

abi::Shape runtimeShape(const Type& type) {
  if (type.isHostUtf16) return asRuntimeText(type).shape;
  if (!type.known()) return {.kind = Kind::Group, .size = abi::Shape::kAnyLength};
  abi::Shape shape = type.shape;
  if (type.certainty != Certainty::Exact) shape.size = abi::Shape::kAsCompiled;
  if (type.objectType != nullptr && type.objectType->checkedAs != nullptr && !type.isFactory()) {
    return referenceType(type.objectType->checkedAs).shape;
  }
  return shape;
}

std::string describe(const Type& type) {
  const int size = type.shape.size;
  switch (type.kind()) {
    case Kind::Object:
      if (type.isUniversal()) return "a universal reference";
      return fmt::format("a reference to {}{}{}", type.isFactory() ? "the factory of " : "",
                         type.isActiveClass() ? "ACTIVE-CLASS" : type.objectType->name,
                         type.isOnly() ? " ONLY" : "");
    case Kind::Group:
      return fmt::format("a group of {} bytes", size);
    case Kind::National:
      return type.anyLength() ? "national text" : fmt::format("PIC N({})", size / 2);
    case Kind::Boolean:
      return type.anyLength() ? "boolean" : fmt::format("PIC 1({})", size);
    case Kind::Omitted:
      return "an item of unknown description";
    default:
      return type.anyLength() ? "alphanumeric text" : type.clauses;
  }
}

bool isClassName(const Scope& scope, std::string_view word) {
  for (const Scope* level = &scope; level != nullptr; level = level->outer) {
    if (level->classes.contains(word)) return true;
  }
  const ObjectType* owner = scope.owner;
  return owner != nullptr && owner->file->tokens[owner->unit->header.name].is(word);
}

}  // namespace coboo
