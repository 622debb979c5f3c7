#pragma once

// The phases in order: a parsed file is bound, and then lowered to procedural COBOL.

#include <optional>
#include <string>
#include <vector>

#include "emit/output_options.hpp"
#include "sema/class_finder.hpp"
#include "source/source_manager.hpp"

namespace coboo {

struct TranslateOptions : OutputOptions {
  bool hostNational = false;  ///< --national host.
};

struct Translation {
  /// Nothing after an error, in this file or in one that has a class which it uses.
  std::optional<std::string> text;
  /// The other files whose classes or interfaces were read, each once.
  std::vector<const SourceFile*> classFiles;
};

struct Goal {
  /// Without this the work stops at the bound file, where all has been reported.
  bool text = true;
  /// Report undeclared names in verbatim statements too. Otherwise those are left to the compiler,
  /// whose options can supply more names.
  bool checksAllNames = false;
};

/// Checks a file that uses objects, and rewrites it as procedural COBOL.
Translation translate(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                      const TranslateOptions& options, Diagnostics& diagnostics, Goal goal = {});

}  // namespace coboo
