#pragma once

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::Arithmetic& arithmetic);

}  // namespace coboo
