// The built-in classes and interfaces, from the declaration that the runtime shares.

#include "coboo/library.hpp"

#include "sema/model.hpp"

namespace coboo {
namespace {

constexpr std::string_view kParam = "Param";
constexpr std::string_view kInterface = "Interface";

template <typename Table>
const auto* rowNamed(const Table& table, std::string_view name) {
  const auto found =
      std::ranges::find_if(table, [&](const auto& row) { return sameName(row.name, name); });
  return found == table.end() ? nullptr : &*found;
}

/// The plain class or interface behind ParamCollection or ParamCollectionInterface.
std::string_view plainName(const ObjectType& generic) {
  return std::string_view(generic.name).substr(kParam.size());
}

}  // namespace

const ObjectType* Model::findInLibrary(std::string_view name) {
  if (const auto known = libraryTypes_.find(name); known != libraryTypes_.end())
    return known->second;
  ObjectType type{.origin = ObjectType::Origin::Library};
  if (const auto* row = rowNamed(abi::kLibraryClasses, name)) type.name = row->name;
  for (const auto& row : abi::kLibraryInterfaces) {
    if (sameName(row.name, name) || (!name.empty() && sameName(row.alias, name))) {
      type.name = row.name;
    }
  }
  for (const std::string_view plain : abi::kParameterizedClasses) {
    for (const std::string_view suffix : {std::string_view(), kInterface}) {
      const std::string candidate = fmt::format("{}{}{}", kParam, plain, suffix);
      if (!sameName(candidate, name)) continue;
      type.name = candidate;
      type.parameterCount = 1;
      if (plain == "Iterator") type.checkedAs = &libraryType("IteratorInterface");
    }
  }
  if (type.name.empty()) return nullptr;
  type.isInterface = type.name.ends_with(kInterface);
  type.externalName = type.name;
  type.key = std::string(abi::kLibraryPrefix) + type.name;
  // It may have been asked for by its other spelling.
  if (const auto known = libraryTypes_.find(type.name); known != libraryTypes_.end())
    return known->second;
  const ObjectType& made = newType(std::move(type));
  return libraryTypes_[made.name] = &made;
}

const ObjectType& Model::libraryType(std::string_view name) { return *findInLibrary(name); }

void Model::completeFromLibrary(ObjectType& type) {
  const auto* asClass = rowNamed(abi::kLibraryClasses, type.name);
  const auto* asInterface = rowNamed(abi::kLibraryInterfaces, type.name);
  if (asClass == nullptr && asInterface == nullptr) return;
  const std::string_view parent = asClass != nullptr ? asClass->parent : asInterface->parent;
  if (!parent.empty()) type.parents = {&complete(libraryType(parent))};
  link(type);
  if (asClass == nullptr) return addLibraryMethods(type, false, type.name);
  for (const bool factory : {false, true}) {
    const std::string_view interface =
        factory ? asClass->factoryInterface : asClass->objectInterface;
    if (interface.empty()) continue;
    (factory ? type.factory : type.object).interfaces = {&complete(libraryType(interface))};
    addLibraryMethods(type, factory, interface);
  }
}

void Model::addLibraryMethods(ObjectType& type, bool factory, std::string_view interface) {
  for (const abi::LibraryMethod& row : abi::kLibraryMethods) {
    if (row.interface != interface) continue;
    Method method{.name = std::string(row.name), .factory = factory, .member = row.member};
    for (std::string_view rest = row.formals; !rest.empty();) {
      const std::string_view formal = abi::takeField(rest, ' ');
      method.formals.push_back(
          {static_cast<abi::Passing>(formal.front()), typeOfShape(formal.substr(1), type)});
    }
    if (!row.result.empty()) method.result = Formal{.type = typeOfShape(row.result, type)};
    addMethod(type, std::move(method));
  }
}

Type Model::typeOfShape(std::string_view text, const ObjectType& owner) {
  const abi::Shape shape = abi::parseShape(text).value();
  if (shape.kind == Kind::Numeric) return {.shape = shape, .clauses = "USAGE BINARY-LONG"};
  if (shape.kind != Kind::Object) return textType(shape.kind, shape.size);
  if (shape.has('A'))
    return referenceType(&owner, {.factory = shape.has('F'), .activeClass = true});
  if (shape.detail.empty()) return referenceType();
  return referenceType(&libraryType(shape.detail.substr(abi::kLibraryPrefix.size())));
}

/// An expansion is a subtype of the plain form, whose members are narrowed to the argument.
void Model::completeLibraryExpansion(ObjectType& type) {
  const ObjectType& plain = complete(libraryType(plainName(*type.generic)));
  const auto expandedInterface = [&](const std::string& interface) -> const ObjectType* {
    const ObjectType* generic = findInLibrary(std::string(kParam) + interface);
    if (generic == nullptr) return nullptr;
    const std::string name = fmt::format("{} of {}", generic->name, type.arguments.front()->name);
    return &complete(expansionOf(*generic, type.arguments, name, name, type.expandedAt));
  };
  type.parents = {&plain};
  if (!type.isInterface) {
    type.object.interfaces = {expandedInterface(plain.name + std::string(kInterface))};
  } else if (const ObjectType* wider = expandedInterface(plain.parents.front()->name)) {
    type.parents.push_back(wider);
  }
  link(type);

  const Type member = referenceType(type.arguments.front());
  for (const ObjectType* ancestor : plain.lineage) {
    for (Method method : ancestor->object.methods) {
      if (!method.member) continue;
      const bool takes = !method.formals.empty() && method.formals.front().type.is(Kind::Object);
      (takes ? method.formals.front() : *method.result).type = member;
      addMethod(type, std::move(method));
    }
  }
}

}  // namespace coboo
