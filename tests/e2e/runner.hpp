#pragma once

#include "case.hpp"

namespace coboo::e2e {

/// Runs a case against the binary `coboo`, and records what is wrong in the current test.
void runCase(const Case& test, const std::filesystem::path& coboo);

}  // namespace coboo::e2e
