#pragma once

// STRING, UNSTRING and INSPECT, which the runtime carries out where they work on national text.

#include "lower/context.hpp"

namespace coboo {

void lowerString(Context& context, const Statement& statement);
void lowerUnstring(Context& context, const Statement& statement);
void lowerInspect(Context& context, const Statement& statement);

}  // namespace coboo
