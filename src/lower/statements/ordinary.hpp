#pragma once

// Statements that the compiler carries out itself, once their operands have been replaced.

#include "lower/statements/branches.hpp"

namespace coboo {

/// For a sender that the compiler is to read: national text as alphanumeric, and else nothing.
std::string convertedIfNational(Context& context, const Value& value);

void lower(Context& context, const Branches& branches, const bound::Ordinary& ordinary);
void lower(Context& context, const Branches& branches, const bound::Generate& generate);

}  // namespace coboo
