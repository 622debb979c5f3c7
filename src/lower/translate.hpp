#pragma once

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
  std::string text;  ///< Meaningless if there were errors.
  /// The other files whose classes or interfaces were read, each once.
  std::vector<const SourceFile*> classFiles;
};

/// Checks a file that uses objects, and rewrites it as procedural COBOL.
Translation translate(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                      const TranslateOptions& options, Diagnostics& diagnostics);

}  // namespace coboo
