#pragma once

// A procedure division with its names resolved and its statements checked.

#include <span>
#include <string>
#include <vector>

#include "bound/operations.hpp"
#include "syntax/statements.hpp"

namespace coboo {

struct BoundStatement;

struct BoundBranch {
  Branch::Kind kind = Branch::Kind::Body;
  Text head;
  std::vector<BoundStatement> body;
};

struct BoundStatement {
  Verb verb = Verb::Other;
  Range range;
  Range head;
  bool terminated = false;
  /// Empty for a verbatim statement, which the compiler reads as it is written.
  bound::OperationBox operation;
  std::vector<BoundBranch> branches;

  [[nodiscard]] const BoundBranch* find(Branch::Kind kind) const {
    const auto found = std::ranges::find(branches, kind, &BoundBranch::kind);
    return found == branches.end() ? nullptr : &*found;
  }
};

struct BoundSentence {
  Sentence::Kind kind = Sentence::Kind::Statements;
  Range range;
  bool isUse = false;
  std::vector<BoundStatement> statements;
};

/// A declarative section for exception objects, or for conditions that coboo handles.
struct Declarative {
  Index section = kNone;  ///< Its name.
  std::vector<Type> types;
  std::vector<std::string> conditions;
  bool sharedWithCompiler = false;  ///< It names other conditions too.
};

/// A data-name in a statement, with its qualifiers.
struct NamedItem {
  Range range;
  const DataItem* item = nullptr;
};

struct BoundProcedure {
  std::vector<BoundSentence> sentences;
  std::vector<NamedItem> items;  ///< In source order.
  std::vector<Declarative> declaratives;
  /// The procedure-names of its RESUME statements.
  std::vector<Range> resumeTargets;
  /// The records that XML GENERATE and JSON GENERATE read.
  std::vector<const DataItem*> generatedFrom;
  bool resumes = false;
  bool debugs = false;  ///< It has a USE FOR DEBUGGING.
  bool hasSearchAll = false;
  bool usesRuntime = false;  ///< It has objects, or national data, in some statement.

  /// Whether control can come back from a declarative with the statement unfinished.
  [[nodiscard]] bool abandonsStatements() const;
  /// The declarative whose section has its name at this token; or null.
  [[nodiscard]] const Declarative* declarativeAt(Index section) const;
  [[nodiscard]] std::span<const NamedItem> itemsIn(Range range) const;
};

}  // namespace coboo
