#pragma once

#include "case.hpp"
#include "compilers.hpp"

namespace coboo::e2e {

/// Runs a case against the binary `coboo`, with this compiler as `cobc`, and records what is wrong
/// in the current test.
void runCase(const Case& test, const std::filesystem::path& coboo, const Compiler& compiler);

}  // namespace coboo::e2e
