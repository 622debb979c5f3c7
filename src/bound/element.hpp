#pragma once

#include <cstdint>
#include <vector>

#include "bound/checking.hpp"
#include "bound/procedure.hpp"

namespace coboo {

/// Whether the item is static data, a file or an index-name of a class, a factory, an object or a
/// method. More than one generated program may then have to reach it.
bool isSharable(const DataItem& item);

/// Whether it is an EXEC SQL INCLUDE in a data division.
bool isSqlInclude(const DataItem& item);

/// A source element with its declarations and statements checked.
struct BoundElement {
  enum class Kind : std::uint8_t {
    Program,    ///< Or a function.
    Leaf,       ///< A method that activates nothing, and so cannot be re-entered.
    Reentrant,  ///< A method that can be invoked while it is active.
    WithExec,   ///< A method with EXEC blocks, which the next preprocessor must see only once.
    Data,       ///< A class, a factory or an object, without its methods.
  };

  const Scope* scope = nullptr;
  Kind kind = Kind::Program;
  const CheckingDirectives* checking = nullptr;
  /// The records, files and constants of enclosing and inherited elements that it needs, outermost
  /// first. A program has none: the compiler finds GLOBAL names itself.
  std::vector<const DataItem*> outerRecords;
  /// Those of its own and of the outer files that it shares.
  std::vector<const DataItem*> sharedFiles;
  /// The result of a method, which may be null, and then its formals.
  std::vector<const DataItem*> operands;
  /// The expansions of parameterized classes that its REPOSITORY lists.
  std::vector<const ObjectType*> expansions;
  /// It declares again what its factory or object has from EXEC SQL INCLUDE.
  bool repeatsIncludes = false;
  /// Of a method: it treats its own files and static data as it does an object's. Either the
  /// clauses of its files name data that has no fixed address, or the target cannot keep static
  /// data in it.
  bool sharesOwnData = false;
  bool isSeparate = false;      ///< A method in a source element of its own.
  bool callsFunctions = false;  ///< Of a method: it names a user-defined function.
  BoundProcedure procedure;

  [[nodiscard]] bool isMethod() const { return kind != Kind::Program && kind != Kind::Data; }
  /// The outer records, and then its own.
  [[nodiscard]] std::vector<const DataItem*> records() const;
  /// Whether other generated programs reach the item too.
  [[nodiscard]] bool shares(const DataItem& item) const;
  /// The shared BASED record that the item is in or redefines; or null.
  [[nodiscard]] const DataItem* sharedBaseOf(const DataItem& item) const;
  /// Whether the index-names of a table need more than the one copy that the compiler keeps: for
  /// each object, or for each activation.
  [[nodiscard]] bool needsIndexCopies(const DataItem& table) const;
};

}  // namespace coboo
