#pragma once

// The syntax rules of INVOKE (14.9.23.3), which inline invocations follow too.

#include <span>

#include "bound/value.hpp"
#include "syntax/operand.hpp"

namespace coboo {

class Model;

/// The BY phrase that the argument has itself. In the standard none reaches the next argument.
ByPhrase ownPhraseOf(Tokens tokens, const ArgumentSyntax& argument);

void checkArgumentRules(Model& model, const Scope& scope, const Invocation& invocation,
                        std::span<const ArgumentSyntax> written, bool isInline);
/// The rules for the rest of the statement. `result` is its RETURNING item, or null.
void checkInvokeRules(Model& model, const Scope& scope, const InvokeSyntax& syntax,
                      const Invocation& invocation, const Value* result);

/// Whether the item is in the file section or the working-storage of a factory or an object.
bool isObjectData(const DataItem& item);

}  // namespace coboo
