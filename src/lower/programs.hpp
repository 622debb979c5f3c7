#pragma once

// Statements that enter and leave programs, and that get and free storage.

#include "lower/context.hpp"

namespace coboo {

bool isRewrittenReturn(const Context& context, const Statement& statement);
/// EXIT METHOD, EXIT PROGRAM, EXIT FUNCTION and GOBACK.
void lowerReturn(Context& context, const Statement& statement);
void lowerEntry(Context& context, const Statement& statement);

/// Whether what a called program raises would make a difference here.
bool watchesCalls(Context& context);
void lowerCall(Context& context, const Statement& statement);
/// The EXTERNAL item through which a program returns a reference: cobc's result is an int.
std::string returnedReference(Context& context);

bool mayAllocateReferences(Context& context);
/// ALLOCATE and FREE.
void lowerAllocation(Context& context, const Statement& statement);

}  // namespace coboo
