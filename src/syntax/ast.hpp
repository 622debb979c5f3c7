#pragma once

// A file's source elements, down to headers and data entries. Procedure bodies stay tokens.

#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <vector>

#include "preprocess/preprocess.hpp"
#include "syntax/environment.hpp"
#include "syntax/literal.hpp"
#include "syntax/tokens.hpp"

namespace coboo {

/// What follows OBJECT REFERENCE or AS. Universal if it names nothing.
struct TypeSyntax {
  Index name = kNone;
  bool factory = false;
  bool only = false;
  bool activeClass = false;
};

/// A name and its qualifiers, innermost first.
using QualifiedName = std::vector<Index>;

enum class Section : std::uint8_t {
  File,
  WorkingStorage,
  LocalStorage,
  Linkage,
  Communication,
  Report,
  Screen,
};

enum class Clause : std::uint8_t {
  Picture,
  Usage,
  ObjectReference,
  GroupUsage,
  LikeType,
  LikeItem,
  Value,
  Redefines,
  Renames,
  RenamesThrough,
  Occurs,
  Depending,
  IndexedBy,
  AnyLength,
  Property,
  NoGet,
  NoSet,
  Final,
  Global,
  External,
  Based,
  Typedef,
  Constant,
  Justified,
  Synchronized,
  BlankWhenZero,
  SignLeading,
  SignSeparate,
  // Of a file description entry, besides Global and External:
  SortFile,  ///< It is an SD.
  Linage,
  VaryingRecords,  ///< RECORD VARYING, RECORD n TO m, or a RECORDING MODE that says as much.
};

struct DataClause {
  Clause kind{};
  Range range;    ///< The whole clause.
  Range operand;  ///< Its picture, usage word, value, count or names.
  TypeSyntax type;
};

struct DataEntry {
  enum class Kind : std::uint8_t {
    Item,
    File,    ///< FD or SD.
    Opaque,  ///< Of a report, screen or communication section, or malformed: only a name.
    Exec,
  };
  Kind kind = Kind::Item;
  Section section = Section::WorkingStorage;
  std::uint8_t level = 0;
  Index name = kNone;
  Range range;  ///< Without its period.
  std::vector<DataClause> clauses;

  [[nodiscard]] const DataClause* find(Clause wanted) const {
    const auto found = std::ranges::find(clauses, wanted, &DataClause::kind);
    return found == clauses.end() ? nullptr : &*found;
  }
  [[nodiscard]] bool has(Clause wanted) const { return find(wanted) != nullptr; }
};

struct RepositoryEntry {
  enum class Kind : std::uint8_t { Class, Interface, Property };
  Kind kind = Kind::Class;
  Index name = kNone;
  Index external = kNone;
  Index generic = kNone;  ///< After EXPANDS.
  std::vector<Index> arguments;
};

/// Paragraphs are given without their headers and closing periods.
struct Environment {
  Range sourceComputer;
  Range objectComputer;
  SpecialNames specialNames;
  std::vector<RepositoryEntry> repository;
  std::vector<Range> prototypes;  ///< The REPOSITORY's FUNCTION and PROGRAM entries.
  std::vector<Select> selects;
  IoControl ioControl;
  bool classControl = false;
};

struct FormalSyntax {
  Index name = kNone;
  bool byValue = false;
  bool optional = false;
};

struct ProcedureHeader {
  Range range;  ///< What follows PROCEDURE DIVISION, without the period.
  std::vector<FormalSyntax> formals;
  Index result = kNone;
  std::vector<TypeSyntax> raising;
};

enum class UnitKind : std::uint8_t { Program, Function, Class, Interface, Factory, Object, Method };
enum class Accessor : std::uint8_t { None, Get, Set };

/// What a CLASS-ID, INTERFACE-ID or METHOD-ID paragraph says.
struct UnitHeader {
  Index name = kNone;
  Index external = kNone;
  Index owner = kNone;  ///< METHOD-ID. m OF owner.
  std::vector<Index> parents;
  std::vector<Index> parameters;
  Accessor accessor = Accessor::None;
  bool isFinal = false;
  bool isOverride = false;
  bool isPrototype = false;
  bool inheritsData = false;
  bool hidesData = false;
  Index vendorWord = kNone;
};

/// A source element.
struct SourceUnit {
  UnitKind kind = UnitKind::Program;
  Range range;
  Range identification;  ///< Up to the first thing that another member stands for.
  Range options;         ///< The OPTIONS paragraph, with its header.
  UnitHeader header;
  std::vector<Index> interfaces;  ///< IMPLEMENTS.
  Range environmentRange;
  Environment environment;
  std::vector<DataEntry> data;
  std::optional<ProcedureHeader> procedure;
  Range body;
  std::vector<SourceUnit> children;
  Range endMarker;       ///< Empty if it has none.
  bool damaged = false;  ///< It has a syntax error before its body.
};

struct SourceFile {
  TokenStream stream;
  Tokens tokens;
  std::vector<SourceUnit> units;
};

}  // namespace coboo
