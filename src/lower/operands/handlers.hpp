#pragma once

// What happens when a call of the runtime raises an exception: declaratives, RESUME, propagation.

#include "lower/data/context.hpp"

namespace coboo {

/// Declares the items through which a procedure's declaratives say where to go on.
void declareHandlerState(Context& context);

/// Follows each call of the runtime that can raise or fail.
void checkStatus(Context& context);
/// The statements of the paragraph that `checkStatus` performs.
void writeHandler(Context& context);

void writeRaiseInInvoker(Context& context, const SiteText& site);
/// Tells the runtime which of the active programs this is.
void writeCallDepth(Context& context);

void writeResume(Context& context, const bound::Resume& resume);
/// After RESUME, leaves the paragraph, so that every PERFORM returns in its turn.
void writeUnwinding(Context& context);

}  // namespace coboo
