#pragma once

#include <deque>
#include <string>
#include <unordered_map>

#include "sema/object_type.hpp"

namespace coboo {

/// Owns the types of data items, and finds the classes that their descriptions name.
class TypeStore {
 public:
  TypeStore(Diagnostics& sink, bool nationalIsHost)
      : diagnostics(sink), hostNational(nationalIsHost) {}
  virtual ~TypeStore() = default;

  Diagnostics& diagnostics;
  const bool hostNational;
  CompilerStorage compilerStorage;
  /// Shares one Type among the items that have the same description.
  std::unordered_map<std::string, const Type*> elementaryTypes;

  const Type* keep(Type type) { return &types_.emplace_back(std::move(type)); }
  virtual Type referenceTo(const Scope& scope, const TypeSyntax& syntax, Span where) = 0;

 private:
  std::deque<Type> types_;
};

/// Makes the items of a scope from its data entries, and works out their types and sizes.
void buildData(Scope& scope, TypeStore& types);

}  // namespace coboo
