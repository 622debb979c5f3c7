#pragma once

// What a word's place in a statement says about it.

#include <vector>

#include "bind/name_use.hpp"
#include "syntax/statements.hpp"

namespace coboo {

/// What each token of a statement's head has to be, if it is a name.
std::vector<Wanted> wantedInHead(Tokens tokens, const Statement& statement);

/// Whether the word is in a place for a procedure-name, or for the section that qualifies one.
bool namesProcedure(Tokens tokens, const Statement& statement, Index at);

/// Whether the statement's syntax has context-sensitive words only in parentheses and after
/// ROUNDED, so that elsewhere in it they must be names.
bool takesOnlyReservedWords(Tokens tokens, const Statement& statement);

/// Whether a word that some dialect reserves can only be a name here, as in MOVE 1 TO width.
bool isNameInPlaceOfKeyword(Tokens tokens, Range head, Index at);

/// Whether the text before this token could be a whole statement or condition.
bool mayStartStatement(Tokens tokens, Index at);

/// Whether the word names a function or a class, or is a piece of a literal such as H#FF.
bool isNoOperand(Tokens tokens, Index at);

/// The name at the start of the range, with its qualifiers.
Range qualifiedNameAt(Tokens tokens, Range rest);

}  // namespace coboo
