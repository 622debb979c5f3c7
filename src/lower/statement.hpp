#pragma once

// The walk over statements, and what their lowerings share.

#include <span>

#include "lower/needs.hpp"
#include "lower/values.hpp"

namespace coboo {

/// What a statement's own operands need, those of its WHEN phrases included.
Needs needsOfHeads(const Context& context, const Statement& statement);

void writeStatements(Context& context, std::span<const Statement> statements);

/// Writes a branch as the inside of the generated block that was just opened.
void writeBranch(Context& context, const Branch* branch);

/// Writes a statement with a new head, and its branches. Completions run before any branch does.
/// `onSuccess` ones run only if no ON phrase is taken; `successPhrase` is the NOT phrase that tells
/// so where the statement can also fail without one.
struct Ending {
  Completions always;
  Completions onSuccess;
  Completions last;  ///< Always, after the others.
  std::string_view successPhrase;
};
void finishStatement(Context& context, const Statement& statement, const std::string& head,
                     Ending ending = {});

/// Writes the branches of a statement that the runtime carried out, by a flag that is 0 for NOT ON.
void writePhrases(Context& context, const Statement& statement, const std::string& flag);

}  // namespace coboo
