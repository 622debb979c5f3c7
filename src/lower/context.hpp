#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "lower/copy.hpp"
#include "lower/names.hpp"
#include "lower/storage.hpp"
#include "sema/binder.hpp"
#include "syntax/statements.hpp"

namespace coboo {

/// A USE for exception objects or for conditions that coboo handles.
struct Declarative {
  Index section = kNone;  ///< Its name.
  Range sentence;
  std::vector<Type> types;
  std::vector<std::string> conditions;
  bool sharedWithCompiler = false;  ///< It names other conditions too.
};

/// What a procedure's declaratives mean for the statements in it.
struct Declaratives {
  std::vector<Declarative> list;
  std::vector<Range> resumeTargets;
  bool resumes = false;
  bool abandons = false;  ///< Control can come back from one with the statement unfinished.

  // While the procedure is written:
  bool inside = false;
  const Declarative* current = nullptr;
  bool inCompilersUse = false;
  bool handlerParagraphUsed = false;
};

/// The state of the statement being rewritten.
struct StatementState {
  Index token = 0;
  /// The operands before this token are identified at once, because a method runs after them.
  Index identifiedUpTo = 0;
  std::vector<std::string> references;  ///< Temporaries to clear, so that they keep nothing alive.
  bool hasPhrase = false;               ///< INVOKE ... ON EXCEPTION.
  bool notesExceptions = false;         ///< INVOKE ... NOT ON EXCEPTION.
  std::string exceptionFlag;            ///< For that phrase: set if there was one.
};

/// Everything needed to write one generated program.
class Context {
 public:
  enum class Role : std::uint8_t {
    Program,
    Leaf,       ///< A method that activates nothing, and so cannot be re-entered.
    Method,     ///< Any other, while it is not active.
    Twin,       ///< Its RECURSIVE copy, for while it is.
    Recursive,  ///< A method with EXEC blocks, which the next preprocessor must see only once.
    Definer,
  };

  Context(Output& shared, const Scope& element, Role kind);

  Output& output;
  const Target& target;
  Model& model;
  const Scope& scope;
  const Tokens tokens;
  const Role role;
  Binder binder;
  Grammar grammar;
  Names names;
  Code code;
  Storage storage;
  Declaratives declaratives;
  StatementState statement;
  /// The formals and the result of a method, the result first; it may be null.
  std::vector<const DataItem*> operands;
  /// Files whose connector is a slot of shared storage.
  std::vector<const DataItem*> sharedFiles;
  /// Records that XML GENERATE or JSON GENERATE reads through a copy; see markup.hpp.
  std::vector<const DataItem*> markupRecords;
  /// Write what must happen when control enters the program, and leaves it; empty if nothing.
  std::function<void()> writePrologue;
  std::function<void()> writeEpilogue;
  /// Paragraphs that statements have asked for: the name of each, and what writes it.
  std::vector<std::pair<std::string, std::function<void()>>> paragraphs;
  /// FUNCTION EXCEPTION-STATUS may be about a condition that the compiler has not seen.
  bool inHandler = false;
  /// The last line written is generated, so the user's next token starts a new one.
  bool afterGenerated = false;
  /// Whether storage from ALLOCATE may hold references, once that has been worked out.
  std::optional<bool> allocatesReferences;

  [[nodiscard]] bool inMethod() const { return role != Role::Program && role != Role::Definer; }
  [[nodiscard]] bool isRecursive() const { return role == Role::Twin || role == Role::Recursive; }
  /// Whether this program reaches the item through a slot, or publishes it as one.
  [[nodiscard]] bool shares(const DataItem& item) const;
  /// The BASED record that the item is in or redefines, if a slot holds its address; else null.
  [[nodiscard]] const DataItem* sharedBaseOf(const DataItem& item) const;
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
  SiteText place();
  /// The site that names the source's encoding.
  std::string codec();
  /// "file:line" of the current statement.
  [[nodiscard]] std::string position() const;
  /// The same as a site spells it.
  [[nodiscard]] std::string placeText() const;
  void unsupported(Range where, std::string_view what);
  /// Reports `what` if it needs something that the target lacks, and gives whether it did.
  bool refusedByTarget(Quirk lack, Span where, std::string_view what);

 private:
  std::string codec_;
};

}  // namespace coboo
