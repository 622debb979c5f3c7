#pragma once

// All that binding finds out about a file. It points into the Model that it was bound with.

#include <optional>
#include <string>
#include <unordered_map>
#include <variant>
#include <vector>

#include "bound/element.hpp"

namespace coboo {

/// The literals of a data description entry that the compiler cannot read as they are written.
struct BoundEntry {
  /// National and boolean ones. A VALUE is padded to the size of its item.
  std::vector<std::pair<Range, Constant>> literals;
  std::optional<Constant> value;  ///< What INITIALIZE ... TO VALUE stores.
};

struct BoundProgram {
  BoundElement element;
  std::vector<BoundProgram> contained;
};

struct BoundMethod {
  const Method* method = nullptr;
  BoundElement element;
  bool isPrototype = false;  ///< Its statements are in a source element of their own.
};

/// A PROPERTY clause whose methods need no program: the runtime copies the item's bytes.
struct BoundProperty {
  const DataItem* item = nullptr;
  const Method* get = nullptr;  ///< Either may be null.
  const Method* set = nullptr;
};

/// The factory or the instances of a class.
struct BoundSide {
  BoundElement data;
  std::vector<BoundMethod> methods;
  std::vector<BoundProperty> properties;
};

struct BoundClass {
  const ObjectType* type = nullptr;
  BoundElement element;  ///< Its expansions are those of its factory and its object too.
  std::optional<BoundSide> factory;
  std::optional<BoundSide> object;
};

/// An outermost source element. An interface or a parameterized class has no code of its own.
struct BoundUnit {
  const SourceUnit* source = nullptr;
  std::variant<std::monostate, BoundProgram, BoundMethod, BoundClass> code;
};

struct BoundFile {
  const SourceFile* source = nullptr;
  bool hostNational = false;  ///< PIC N is left to the compiler.
  std::vector<BoundUnit> units;
  /// Each expansion that its code names, directly or through another.
  std::unordered_map<const ObjectType*, BoundClass> expansions;
  std::unordered_map<const DataEntry*, BoundEntry> entries;
  /// For this file, and for those that its expansions come from.
  std::unordered_map<const SourceFile*, CheckingDirectives> checking;
  /// For a factory or an object with an EXEC SQL INCLUDE: the items of that which its methods may
  /// change, as they are written. Only a later preprocessor knows their descriptions.
  std::unordered_map<const Scope*, std::vector<std::string>> includedItems;
  /// Those of the file's own source elements, in order.
  std::vector<const Scope*> scopes;
  /// Some statement of its code is Invalid, perhaps by an error in another file.
  bool hasInvalid = false;
};

}  // namespace coboo
