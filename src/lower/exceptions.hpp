#pragma once

// Raising and handling: declaratives, RAISE, RAISING, RESUME and ON EXCEPTION.

#include "lower/context.hpp"

namespace coboo {

/// Fills in the context's declaratives, before any of the procedure is written.
void findDeclaratives(Context& context, StatementScanner& scanner);

/// Follows each call of the runtime that can raise or fail.
void checkStatus(Context& context);
/// The statements of the paragraph that `checkStatus` performs.
void writeHandler(Context& context);
/// Tells the runtime which of the active programs this is.
void writeCallDepth(Context& context);
/// After RESUME, leaves the paragraph, so that every PERFORM returns in its turn.
void writeUnwinding(Context& context);
void writeExceptionPhrases(Context& context, const Branch* onException,
                           const Branch* notOnException);

bool raisesOwn(const Context& context, const Statement& statement);
void lowerRaise(Context& context, const Statement& statement);
void lowerResume(Context& context, const Statement& statement);
/// What follows RAISING in EXIT or GOBACK.
void writeRaising(Context& context, Range operand);

}  // namespace coboo
