#pragma once

#include <string>

#include "driver/cobc.hpp"

namespace coboo {

/// Compiles a file only if the folder of --object-dir holds no object that was made from the same
/// text with the same compiler and options. Threads may share it.
class ObjectCache {
 public:
  ObjectCache(const Project& project, const Cobc& cobc, Workspace& workspace);

  [[nodiscard]] Product compile(const TranslatedUnit& file, bool isMain) const;

 private:
  [[nodiscard]] std::string keyOf(const TranslatedUnit& file, bool isMain) const;

  const Project& project_;
  const Cobc& cobc_;
  Workspace& workspace_;
  std::string compiler_;
};

}  // namespace coboo
