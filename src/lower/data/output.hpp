#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "bound/file.hpp"
#include "emit/writer.hpp"

namespace coboo {

/// The storage of a scope that several generated programs share, as a list of numbered slots: one
/// for each record, index-name and file connector.
struct Layout {
  std::vector<const DataItem*> slots;
  std::unordered_map<const DataItem*, std::size_t> numberOf;  ///< From 1.
  std::span<const std::string> includedItems;                 ///< Each has a slot after the others.

  [[nodiscard]] std::size_t size() const { return slots.size() + includedItems.size(); }
};

/// What the programs generated for one file have in common.
class Output {
 public:
  Output(const BoundFile& source, const SourceManager& manager, const OutputOptions& settings);

  const BoundFile& bound;
  const SourceFile& file;
  const SourceManager& sources;
  const OutputOptions& options;
  Writer writer;

  /// Tells this file from the others in a run unit: it is the name of its first source element.
  [[nodiscard]] const std::string& identity() const { return identity_; }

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
  /// The same with the names of both the class and one of its members.
  [[nodiscard]] std::string memberProgramName(const ObjectType& type, std::string_view member,
                                              std::string_view part) const;
  [[nodiscard]] std::string methodProgramName(const Method& method) const;
  /// For a method in a source element of its own. That or its class may be a translation of format
  /// 1, so these names never change.
  [[nodiscard]] std::string separateProgramName(const Method& method, bool twin) const;
  /// True the first time that it is asked.
  bool isFirstToStart() { return !std::exchange(hasStarted_, true); }

  /// Asks for an expansion's code to be part of the output.
  void require(const ObjectType& expansion);
  [[nodiscard]] const std::vector<const ObjectType*>& expansions() const { return expansions_; }

  /// Writes the comments and directives before each of these tokens, unless they have been.
  void writeTrivia(Writer& out, const SourceFile& source, Range tokens);
  /// The same for a comment that ends the line of the token before `next`.
  void writeTrailingComment(Writer& out, const SourceFile& source, Index next);
  /// The first token that a comment or directive precedes; `tokens.end` if there is none.
  [[nodiscard]] Index nextTrivia(const SourceFile& source, Range tokens) const;

 private:
  [[nodiscard]] std::size_t firstTrivia(Index token) const;

  std::string identity_;
  bool hasStarted_ = false;
  std::vector<bool> triviaWritten_;
  /// The last answer of firstTrivia, which is mostly the next one too.
  mutable std::size_t lastTrivia_ = 0;
  std::vector<const ObjectType*> expansions_;
  std::unordered_map<const Scope*, Layout> layouts_;
  std::unordered_map<const SourceFile*, int> prefixNumbers_;
};

}  // namespace coboo
