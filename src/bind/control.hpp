#pragma once

// IF, EVALUATE, SEARCH and PERFORM.

#include "bind/binding.hpp"

namespace coboo {

bound::Operation bindIf(Binding& binding, const Statement& statement);
/// `needs` are those of its head and its WHEN phrases.
bound::Operation bindEvaluate(Binding& binding, const Statement& statement, Needs needs);

/// Whether the index-name of the table that a SEARCH names may become a data item in the output.
bool searchesCopiedIndex(const Binding& binding, const Statement& statement);
bound::Operation bindSearch(Binding& binding, const Statement& statement, bool isPlain);

/// The head of a PERFORM after its procedure-names.
Range performPhrases(Tokens tokens, const Statement& statement);
bound::Operation bindPerform(Binding& binding, const Statement& statement);

}  // namespace coboo
