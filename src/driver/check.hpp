#pragma once

#include "driver/outcome.hpp"
#include "driver/project.hpp"

namespace coboo {

/// The command check --compile. Each input that coboo has no error for goes to the compiler.
void checkWithCompiler(Project& project, Outcome& outcome);

}  // namespace coboo
