#pragma once

#include <string>
#include <variant>
#include <vector>

#include "driver/options.hpp"

namespace coboo {

/// The answer to --help or --version.
struct Reply {
  std::string text;
};

/// Reads the arguments that follow the program's name. Throws Failure if they make no sense.
std::variant<Options, Reply> parseCommandLine(const std::vector<std::string>& arguments);

}  // namespace coboo
