#pragma once

#include <optional>

#include "driver/outcome.hpp"
#include "driver/project.hpp"

namespace coboo {

/// The commands build and run, up to the executable. For run, that comes back open, with its name
/// and every other temporary file already gone.
std::optional<Descriptor> buildProgram(Project& project, Outcome& outcome);

/// The command build -m.
void buildModules(Project& project, Outcome& outcome);

}  // namespace coboo
