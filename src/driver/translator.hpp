#pragma once

#include <span>
#include <string>
#include <vector>

#include "driver/dependency_file.hpp"
#include "driver/outcome.hpp"
#include "driver/project.hpp"

namespace coboo {

struct TranslatedUnit {
  Unit* unit = nullptr;
  std::string text;  ///< Empty for a file without object syntax.
  std::vector<Unit*> classFiles;

  /// The file, its copybooks, and the same for each class that was read.
  [[nodiscard]] std::vector<std::string> prerequisites() const;
};

/// Leaves its diagnostics in the unit.
TranslatedUnit translateUnit(Project& project, Unit& unit);

/// Throws Failure if `path` leads to a file that has been read.
void refuseToOverwriteSource(const Project& project, const std::string& path);

/// Writes the file of -MF, if there is one.
void writeDependencies(const Project& project, std::span<const DependencyRule> rules);

/// The commands translate and check.
void translateInputs(Project& project, Outcome& outcome);

}  // namespace coboo
