#include "core/native_class.hpp"

#include "coboo/library.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

template <class Table>
const auto& entryNamed(const Table& table, std::string_view name) {
  return *std::find_if(table.begin(), table.end(),
                       [&](const auto& entry) { return entry.name == name; });
}

std::string keyOf(std::string_view name) { return std::string(abi::kLibraryPrefix).append(name); }

Signature signatureOf(const abi::LibraryMethod& declared) {
  Signature signature;
  for (std::string_view formals = declared.formals; !formals.empty();) {
    signature.parameters.push_back(readParameter(abi::takeField(formals, ' ')));
  }
  if (!declared.result.empty()) signature.result = readShape(declared.result);
  return signature;
}

/// Looks in the interface, then in those that it inherits.
const abi::LibraryMethod& declarationOf(std::string_view interface, std::string_view name) {
  for (;; interface = entryNamed(abi::kLibraryInterfaces, interface).parent) {
    for (const abi::LibraryMethod& method : abi::kLibraryMethods) {
      if (method.interface == interface && method.name == name) return method;
    }
  }
}

void declare(Declarations& own, std::string_view interface,
             std::initializer_list<NativeMethod> methods) {
  static auto& programs = *new std::deque<Program>;
  if (interface.empty()) return;
  own.interfaces.push_back(intern(keyOf(interface)));
  const std::string_view alias = entryNamed(abi::kLibraryInterfaces, interface).alias;
  if (!alias.empty()) own.interfaces.push_back(intern(keyOf(alias)));
  for (const NativeMethod& method : methods) {
    own.methods.push_back({.name = std::string(method.name),
                           .signature = signatureOf(declarationOf(interface, method.name)),
                           .program = &programs.emplace_back(Program{.runner = method.code}),
                           .takesAnything = method.takesAnything});
  }
}

}  // namespace

Class& defineNativeClass(const NativeClass& definition) {
  if (Class* defined = findClass(keyOf(definition.name))) return *defined;
  const abi::LibraryClass& declared = entryNamed(abi::kLibraryClasses, definition.name);
  auto cls = std::make_unique<Class>();
  cls->key = intern(keyOf(declared.name));
  cls->name = declared.name;
  cls->externalName = declared.name;
  if (!declared.parent.empty()) cls->parents.push_back(findClass(keyOf(declared.parent)));
  if (definition.state != nullptr) {
    cls->objectDeclarations.native = definition.state;
    cls->objectDeclarations.image.resize(definition.state->size);
  }
  declare(cls->objectDeclarations, declared.objectInterface, definition.objectMethods);
  declare(cls->factoryDeclarations, declared.factoryInterface, definition.factoryMethods);
  return addClass(std::move(cls));
}

void Call::returnText(std::string_view national) const {
  moveNational(national, result(), sizeOf(0));
}

void Call::returnNothing() const {
  const std::optional<abi::Shape>& shape = bindingOf(frame_).method->signature.result;
  if (!shape) return;
  switch (shape->kind) {
    case abi::Kind::Object:
      return returnObject(0);
    case abi::Kind::Numeric:
      return returnNumber(0);
    case abi::Kind::Boolean:
      return returnTruth(false);
    default:
      return returnText({});
  }
}

}  // namespace coboo::rt
