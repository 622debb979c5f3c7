#pragma once

// STRING, UNSTRING and INSPECT, which the runtime carries out where they work on national text.

#include "bind/binding.hpp"

namespace coboo {

bound::Operation bindString(Binding& binding, const Statement& statement);
bound::Operation bindUnstring(Binding& binding, const Statement& statement);
bound::Operation bindInspect(Binding& binding, const Statement& statement);

}  // namespace coboo
