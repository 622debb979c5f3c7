#pragma once

#include <string>

#include "bound/file.hpp"
#include "emit/output_options.hpp"
#include "source/source_manager.hpp"

namespace coboo {

/// The file as procedural COBOL. It must have been bound for the same target, without an error.
std::string lowerFile(const BoundFile& bound, const SourceManager& sources,
                      const OutputOptions& options);

}  // namespace coboo
