#pragma once

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::Perform& perform);
void lower(Context& context, const Branches& branches, const bound::Loop& loop);

}  // namespace coboo
