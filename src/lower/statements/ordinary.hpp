#pragma once

// Statements that the compiler carries out itself, once their operands have been replaced.

#include "lower/statements/branches.hpp"

namespace coboo {

void lower(Context& context, const Branches& branches, const bound::Ordinary& ordinary);
void lower(Context& context, const Branches& branches, const bound::Generate& generate);

}  // namespace coboo
