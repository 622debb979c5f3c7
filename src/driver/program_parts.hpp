#pragma once

#include <vector>

#include "driver/outcome.hpp"
#include "driver/translator.hpp"

namespace coboo {

/// The files that make up an executable, or a set of modules.
struct ProgramParts {
  /// The inputs in order, then the files added for their classes and methods.
  std::vector<TranslatedUnit> files;
  /// The file with the main program.
  const Unit* main = nullptr;
  /// Whether an added file holds a program that gives way to an earlier one of the same name.
  bool hasShadowedPrograms = false;
};

/// Translates the inputs and, transitively, the files of the classes that they use. The result can
/// be compiled only if `outcome` has no errors.
ProgramParts gatherProgram(Project& project, Outcome& outcome);

/// The same for modules: only the inputs, with no main program.
ProgramParts gatherInputs(Project& project, Outcome& outcome);

}  // namespace coboo
