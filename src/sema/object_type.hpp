#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "sema/scope.hpp"

namespace coboo {

struct Formal {
  abi::Passing passing = abi::Passing::Reference;
  Type type;
  const DataItem* item = nullptr;  ///< Null in the library and in a PROPERTY clause's methods.
};

struct Method {
  std::string name;  ///< A property's are get/NAME and set/NAME.
  std::vector<Formal> formals;
  std::optional<Formal> result;
  const ObjectType* owner = nullptr;
  const Scope* scope = nullptr;        ///< Null unless it has a METHOD-ID.
  const DataItem* property = nullptr;  ///< The item whose PROPERTY clause makes it.
  /// The method that it overrides, and that overrides none; else itself.
  const Method* declaration = nullptr;
  Span where;
  bool factory = false;
  bool isFinal = false;
  bool member = false;  ///< In the library: its reference is a collection's member.

  /// Only sizes that are up to the compiler tell it from an overload, so its signature has the
  /// sizes that cobc gives by default.
  bool signatureHasSizes = false;

  /// Whether it is, or overrides, a method of the library.
  [[nodiscard]] bool isFromLibrary() const;
};

/// The factory or the instances of a class. An interface has only the second.
struct Side {
  const Scope* scope = nullptr;
  std::deque<Method> methods;
  NameMap<std::vector<const Method*>> methodsByName;
  std::vector<const ObjectType*> interfaces;  ///< Those that it names itself.
};

/// A class or an interface. Only what identifies it is filled in until Model::complete is called.
struct ObjectType {
  enum class Origin : std::uint8_t {
    Source,
    Library,
    LibraryExpansion,
    Unknown,  ///< Not found, or a parameter: it has every method and conforms to everything.
  };
  enum class State : std::uint8_t { Named, Completing, Complete };

  std::string name;
  std::string externalName;
  std::string key;
  Origin origin = Origin::Source;
  bool isInterface = false;
  bool nationalExternalName = false;
  const SourceFile* file = nullptr;
  const SourceUnit* unit = nullptr;
  std::size_t parameterCount = 0;       ///< Not zero for one that must be expanded.
  const ObjectType* generic = nullptr;  ///< What it is an expansion of.
  std::vector<const ObjectType*> arguments;
  Location expandedAt;
  /// What the runtime tests in its place. Any collection makes plain iterators, so a typed one
  /// checks what it returns instead.
  const ObjectType* checkedAs = nullptr;

  State state = State::Named;
  const Scope* scope = nullptr;
  std::vector<const ObjectType*> parents;
  std::vector<const ObjectType*> lineage;  ///< Itself, and each ancestor once.
  Side object;
  Side factory;

  [[nodiscard]] const Side& side(bool isFactory) const { return isFactory ? factory : object; }
  [[nodiscard]] bool isUnknown() const { return origin == Origin::Unknown; }
  [[nodiscard]] bool inherits(const ObjectType& other) const {
    return std::ranges::find(lineage, &other) != lineage.end();
  }
  /// Whether an ancestor could not be found, so that what it lacks cannot be told.
  [[nodiscard]] bool isOpenEnded() const {
    return std::ranges::any_of(lineage, &ObjectType::isUnknown);
  }
};

struct ReferenceFlags {
  bool factory = false;
  bool only = false;
  bool activeClass = false;
};

Type referenceType(const ObjectType* type = nullptr, ReferenceFlags flags = {});
/// The shape that the runtime is told.
abi::Shape runtimeShape(const Type& type);
/// For messages: "a reference to Account", "PIC 9(4)".
std::string describe(const Type& type);

/// Whether the word is a class-name that a source element knows without a search.
bool isClassName(const Scope& scope, std::string_view word);

inline constexpr std::string_view kGetPrefix = "get/";
inline constexpr std::string_view kSetPrefix = "set/";

/// For messages: "GET PROPERTY fare" for get/fare.
std::string displayName(std::string_view methodName);
/// Points at a method, and gives its signature.
Note declaredNote(const Method& method);

/// Whether two methods of one name take the same arguments, and so cannot overload one another.
bool sameFormals(const Method& a, const Method& b);

/// The methods of that name that a completed type has, without those that are overridden.
std::vector<const Method*> methodsNamed(const ObjectType& type, bool factory,
                                        std::string_view name);
std::vector<std::string> methodNames(const ObjectType& type, bool factory);

/// Every interface that a completed type implements or is, with their ancestors.
std::vector<const ObjectType*> interfacesOf(const ObjectType& type, bool factory);

}  // namespace coboo
