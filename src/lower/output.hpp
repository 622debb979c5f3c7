#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "emit/writer.hpp"
#include "lower/translate.hpp"
#include "sema/model.hpp"

namespace coboo {

/// The storage of a scope that several generated programs share, as a list of numbered slots: one
/// for each record, index-name and file connector.
struct Layout {
  std::vector<const DataItem*> slots;
  std::unordered_map<const DataItem*, std::size_t> numberOf;  ///< From 1.
};

/// The >>TURN and >>PROPAGATE settings that hold at some place.
struct Checking {
  bool checked = false;
  bool propagate = false;
};

/// What the programs generated for one file have in common.
class Output {
 public:
  Output(const SourceFile& source, Model& types, const TranslateOptions& settings);

  const SourceFile& file;
  Model& model;
  const TranslateOptions& options;
  Writer writer;

  /// Tells this file from the others in a run unit.
  [[nodiscard]] const std::string& salt() const { return salt_; }

  /// A prefix that no word in the scope's files starts with.
  std::string prefixFor(const Scope& scope);
  const Layout& layoutOf(const Scope& scope);
  /// Changes when the descriptions of a class's data do.
  static std::string layoutHash(const ObjectType& type);

  /// The name of something generated for a class. An expansion's are made for each file that names
  /// it, so they differ from file to file.
  [[nodiscard]] std::string programName(const ObjectType& type, std::string_view hint,
                                        std::string_view part) const;
  [[nodiscard]] std::string definerName(const ObjectType& type) const;
  [[nodiscard]] std::string methodProgramName(const Method& method, bool twin) const;

  /// Asks for an expansion's code to be part of the output.
  void require(const ObjectType& expansion);
  [[nodiscard]] const std::vector<const ObjectType*>& expansions() const { return expansions_; }

  Checking checkingAt(const SourceFile& source, Index token);
  bool anyChecking(const SourceFile& source) { return !checkingOf(source).empty(); }
  /// Whether >>PROPAGATE ON holds anywhere in a source element.
  bool propagatesIn(const Scope& scope);

  /// Writes the comments and directives before each of these tokens, unless they have been.
  void writeTrivia(Writer& out, const SourceFile& source, Range tokens);
  /// The same for a comment that ends the line of the token before `next`.
  void writeTrailingComment(Writer& out, const SourceFile& source, Index next);
  /// The first token of the range that has some before it, or its end.
  [[nodiscard]] Index nextTrivia(const SourceFile& source, Range tokens) const;

 private:
  const std::vector<std::pair<Index, Checking>>& checkingOf(const SourceFile& source);
  [[nodiscard]] std::size_t firstTrivia(Index token) const;

  std::string salt_;
  std::vector<bool> triviaWritten_;
  mutable std::size_t lastTrivia_ =
      0;  ///< The last answer of firstTrivia, which is mostly the next.
  std::vector<const ObjectType*> expansions_;
  std::unordered_map<const Scope*, Layout> layouts_;
  std::unordered_map<const SourceFile*, int> prefixNumbers_;
  std::unordered_map<const SourceFile*, std::vector<std::pair<Index, Checking>>> checking_;
};

/// Whether an item has a slot in its scope's layout, or lies in a record that does.
bool isShared(const DataItem& item);

/// Whether coboo, and not the compiler, handles an exception condition.
bool isOwnCondition(std::string_view name);
/// Reports a name that starts as an EC-OO condition does, but is none.
void checkConditionName(Diagnostics& diagnostics, std::string_view name, Span where);

}  // namespace coboo
