#pragma once

// XML GENERATE and JSON GENERATE. cobc ties such a statement to the addresses of its items once,
// but most of a method's data moves between invocations. So the statement reads a copy in
// WORKING-STORAGE. The names of the items become part of the text, so the copy gets the user's
// names and the record itself gets generated ones.

#include <optional>
#include <span>
#include <vector>

#include "lower/values.hpp"

namespace coboo {

/// Whether such a statement starts at the token.
bool generatesMarkup(Tokens tokens, Index at);
/// The records that the FROM phrases of a procedure name.
std::vector<const DataItem*> markupSourcesIn(const Scope& scope);

/// Gives a record a copy. `declared` are all the records of the program, whose names may be taken.
void addMarkupRecord(Context& context, const DataItem& record,
                     std::span<const DataItem* const> declared);
void writeMarkupCopies(Context& context, Writer& out);

/// For a sender of such a statement whose record has a copy: fills the copy, and gives the item in
/// it.
std::optional<Operand> markupOperand(Context& context, const Statement& statement,
                                     const Value& value);

}  // namespace coboo
