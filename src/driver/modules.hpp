#pragma once

// The files that build -m writes.

#include <span>
#include <string>
#include <vector>

#include "driver/translator.hpp"

namespace coboo {

/// One shared library.
struct Module {
  /// The name of its file, then the others that it is looked for under.
  std::vector<std::string> names;
  /// The positions of its source files.
  std::vector<std::size_t> files;
};

/// A module for each file, with a name for each class, program, function and separate method that
/// it defines. Files that would share a name share a module, and one with no code has none.
std::vector<Module> modulesOf(std::span<const TranslatedUnit> files);

/// Writes the library under its first name, and makes the others symbolic links to it, so that it
/// is loaded once whichever is asked for.
void installModule(const Module& module, std::string_view content, const std::string& folder);

}  // namespace coboo
