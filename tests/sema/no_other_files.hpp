#pragma once

#include "sema/class_finder.hpp"

namespace coboo {

/// Finds nothing, so that only a file's own classes and the library's are known.
class NoOtherFiles : public ClassFinder {
 public:
  const SourceFile* find(std::string_view /*name*/, const SourceFile& /*from*/, Span /*where*/,
                         Diagnostics& /*diagnostics*/) override {
    return nullptr;
  }
  std::vector<std::string> names(const SourceFile& /*from*/) override { return {}; }
};

}  // namespace coboo
