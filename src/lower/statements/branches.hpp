#pragma once

#include <span>
#include <string_view>

#include "lower/operands/values.hpp"

namespace coboo {

/// What has to run after a statement's head and before any of its branches.
struct Ending {
  Completions always;
  Completions onSuccess;  ///< Only if no ON phrase is taken.
  Completions last;       ///< Always, after the others.
  /// The NOT phrase that tells of success, where the statement can also fail without a phrase.
  std::string_view successPhrase;
};

/// The statement being rewritten, and the ways to write the statements that it holds.
class Branches {
 public:
  using StatementWriter = void (*)(Context&, std::span<const BoundStatement>);

  Branches(Context& context, const BoundStatement& statement, StatementWriter writer)
      : context_(context), statement_(statement), writeStatements_(writer) {}

  [[nodiscard]] const BoundStatement& statement() const { return statement_; }
  [[nodiscard]] bool empty() const { return statement_.branches.empty(); }
  /// As it is written.
  [[nodiscard]] std::string_view verb() const {
    return context_.tokens[statement_.head.begin].text();
  }
  /// From 1.
  [[nodiscard]] std::ptrdiff_t numberOf(const BoundBranch& branch) const {
    return &branch - statement_.branches.data() + 1;
  }

  void writeStatementsOf(const BoundBranch& branch) const;
  /// Writes a branch, which may be null, as the inside of the generated block just opened.
  void write(const BoundBranch* branch) const;
  /// Runs the branch whose number is in the item `chosen`.
  void writeChosen(const std::string& chosen) const;
  /// For a statement that the runtime carried out: runs its NOT ON phrase if the item `flag` is 0,
  /// and otherwise its ON phrase.
  void writePhrases(const std::string& flag) const;
  /// Writes the statement with a new head, and all its branches.
  void finish(const std::string& head, Ending ending = {}) const;

 private:
  void writeInPlace() const;
  [[nodiscard]] bool sharesNext(const BoundBranch& branch) const;

  Context& context_;
  const BoundStatement& statement_;
  StatementWriter writeStatements_;
};

std::string terminatorOf(const Context& context, const BoundStatement& statement);

}  // namespace coboo
