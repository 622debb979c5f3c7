#pragma once

#include <span>
#include <string>
#include <vector>

#include "driver/options.hpp"

namespace coboo {

struct DependencyRule {
  std::string output;
  std::vector<std::string> prerequisites;  ///< The input first.
};

/// The rules in Make's syntax. Throws Failure for a name that the syntax cannot hold.
std::string formatDependencies(std::span<const DependencyRule> rules,
                               const DependencyOptions& options);

}  // namespace coboo
