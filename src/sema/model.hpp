#pragma once

#include <deque>
#include <map>
#include <string>
#include <unordered_map>
#include <vector>

#include "sema/class_finder.hpp"
#include "sema/data_builder.hpp"
#include "source/source_manager.hpp"

namespace coboo {

/// The scopes, classes and interfaces that one translation meets, each built when first needed.
class Model final : public TypeStore {
 public:
  Model(const SourceManager& manager, ClassFinder& finder, Diagnostics& sink, bool nationalIsHost);

  const SourceManager& sources;

  /// Builds the scope of a program, or of a part of a class.
  const Scope& makeScope(const SourceFile& file, const SourceUnit& unit, const Scope* outer,
                         const ObjectType* owner);

  /// The type that a class or interface definition makes. A parameterized one has its parameters
  /// unknown.
  const ObjectType& typeOf(const SourceFile& file, const SourceUnit& unit);
  /// The type that a name means in a scope, or null, without reporting that it is missing.
  const ObjectType* findType(const Scope& scope, Index name);
  /// The same, reporting it and giving an unknown type.
  const ObjectType& typeNamed(const Scope& scope, Index name);
  /// The type of a REPOSITORY entry.
  const ObjectType& typeListed(const Scope& scope, const RepositoryEntry& entry);
  Type referenceTo(const Scope& scope, const TypeSyntax& syntax, Span where) override;
  const ObjectType& libraryType(std::string_view name);
  const ObjectType& unknownType(std::string name);

  /// Fills in parents, interfaces and methods.
  const ObjectType& complete(const ObjectType& type);

  /// The RETURNING item's type, of a function that the file defines; null if there is none.
  const Type* functionResult(const SourceFile& file, std::string_view name);

  /// The prototype that a method in a source element of its own stands for, and the scope of its
  /// body. Both are null after an error.
  std::pair<const Method*, const Scope*> bindSeparateMethod(const SourceFile& file,
                                                            const SourceUnit& unit);

  /// A name in UTF-8, whether a word or a literal.
  [[nodiscard]] std::string nameOf(const Token& token) const;

  /// The files whose classes or interfaces were read.
  [[nodiscard]] const std::vector<const SourceFile*>& filesRead() const { return filesRead_; }

 private:
  ObjectType& newType(ObjectType type) { return objectTypes_.emplace_back(std::move(type)); }
  const ObjectType* findInSource(const SourceFile& from, const std::string& name, Span where);
  const ObjectType* findInLibrary(std::string_view name);
  const ObjectType& resolveEntry(const Scope& scope, const RepositoryEntry& entry);
  const ObjectType& expand(const Scope& scope, const RepositoryEntry& entry);
  const ObjectType& expansionOf(const ObjectType& generic, std::vector<const ObjectType*> arguments,
                                const std::string& name, const std::string& externalName,
                                Location where);
  void reportUnknownClass(const Scope& scope, const Token& name, const std::string& external);

  void completeFromSource(ObjectType& type);
  void completeFromLibrary(ObjectType& type);
  void completeLibraryExpansion(ObjectType& type);
  const ObjectType* requireKind(const Scope& scope, Index name, bool interface);
  void addParents(ObjectType& type);
  void addSide(ObjectType& type, const SourceUnit& unit);
  void addLibraryMethods(ObjectType& type, bool factory, std::string_view interface);
  void addPropertyMethods(ObjectType& type, const DataItem& item, bool factory);
  Method signatureOf(const Scope& scope);
  void addMethod(ObjectType& type, Method method);
  Type typeOfShape(std::string_view text, const ObjectType& owner);
  static void link(ObjectType& type);

  ClassFinder& finder_;
  std::deque<Scope> scopes_;
  std::deque<ObjectType> objectTypes_;
  std::unordered_map<const SourceUnit*, const ObjectType*> typeOfUnit_;
  std::unordered_map<const SourceFile*, std::unordered_map<std::string, const SourceUnit*>>
      unitsOfFile_;
  std::unordered_map<std::string, const ObjectType*> typeOfKey_;
  NameMap<const ObjectType*> libraryTypes_;
  std::map<std::pair<const Scope*, const RepositoryEntry*>, const ObjectType*> typeOfEntry_;
  std::unordered_map<const SourceUnit*, const Type*> functionResults_;
  std::vector<const SourceFile*> filesRead_;
  int depth_ = 0;
};

}  // namespace coboo
