#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "lower/data/copy.hpp"
#include "lower/data/names.hpp"
#include "lower/data/storage.hpp"

namespace coboo {

/// Where in a procedure's declaratives the writing is.
struct DeclarativeState {
  bool inside = false;
  const Declarative* current = nullptr;  ///< Null in a section that is the compiler's.
  bool handlerParagraphUsed = false;
};

/// The state of the statement being rewritten.
struct StatementState {
  Index token = 0;
  std::vector<std::string> references;  ///< Temporaries to clear, so that they keep nothing alive.
  bool activates = false;               ///< It invokes a method.
  bool hasPhrase = false;               ///< INVOKE ... ON EXCEPTION.
  bool notesExceptions = false;         ///< INVOKE ... NOT ON EXCEPTION.
  std::string exceptionFlag;            ///< For that phrase: set if there was one.
};

/// Everything needed to write one generated program.
class Context {
 public:
  /// With `keepsData`, it is for the program that `needsDataProgram` speaks of.
  Context(Output& shared, const BoundElement& source, bool keepsData = false);

  Output& output;
  const Target& target;
  const BoundElement& element;
  const BoundProcedure& procedure;
  const Scope& scope;
  const Tokens tokens;
  const bool isDataProgram;
  Names names;
  Code code;
  Storage storage;
  DeclarativeState declaratives;
  StatementState statement;
  /// Records that XML GENERATE or JSON GENERATE reads through a copy; see markup.hpp.
  std::vector<const DataItem*> markupRecords;
  /// For each item of an EXEC SQL INCLUDE, a pointer to its slot; see included_items.hpp.
  std::vector<std::string> includedSlots;
  /// Write what must happen when control enters the program, and leaves it; empty if nothing.
  std::function<void()> writePrologue;
  std::function<void()> writeEpilogue;
  /// Paragraphs that statements have asked for: the name of each, and what writes it.
  std::vector<std::pair<std::string, std::function<void()>>> paragraphs;
  /// The last line written is generated, so the user's next token starts a new one.
  bool afterGenerated = false;

  [[nodiscard]] bool is(BoundElement::Kind kind) const { return element.kind == kind; }
  [[nodiscard]] bool canBeReentered() const {
    return element.isMethod() && !is(BoundElement::Kind::Leaf) && !isDataProgram;
  }
  /// Whether a method's program must be RECURSIVE, which makes each call of it many times dearer.
  /// The runtime re-enters any other by itself.
  [[nodiscard]] bool isRecursive() const;
  /// Whether a method's static data is in a program of its own, because the target resets a
  /// RECURSIVE program's at each call.
  [[nodiscard]] bool needsDataProgram() const;
  /// Whether a method's program can have other parameters than its invoker's frame.
  [[nodiscard]] bool takesParameters() const;
  /// Whether an exception may need more of the program than that a fatal one ends the run.
  [[nodiscard]] bool handlesExceptions() const;
  /// Whether an index-name is declared as a data item: cobc keeps only one copy of an index-name.
  [[nodiscard]] bool isRelocated(const DataItem& index) const;
  /// Whether tables lose their INDEXED BY for such index-names, because the target cannot compile
  /// it and no SEARCH ALL needs it.
  [[nodiscard]] bool dropsIndexedBy() const;
  /// The item that holds the size of an ANY LENGTH formal; empty for any other item.
  [[nodiscard]] std::string sizeItemOf(const DataItem& item) const;

  /// The most digits that the target allows a number.
  [[nodiscard]] int mostDigits() const;
  /// A temporary that is cleared at the end of the statement if it is a reference.
  Operand temporary(const Type& type);
  /// The start of a site for the current statement.
  [[nodiscard]] SiteText placeWithoutFrame() const;
  /// The same for a call that takes the program's frame.
  SiteText place();
  /// The item that holds a method's receiver.
  std::string self();
  /// The site that names the source's encoding; OMITTED for UTF-8.
  std::string codec();
  /// "file:line" of the current statement.
  [[nodiscard]] std::string position() const;
  /// The same as a site spells it.
  [[nodiscard]] std::string placeText() const;
  /// The EXTERNAL item through which a program returns a reference: cobc's result is an int.
  std::string returnedReference();

 private:
  std::string codec_;
};

}  // namespace coboo
