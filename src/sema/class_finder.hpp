#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/parse.hpp"

namespace coboo {

/// Finds the source of the classes and interfaces that a file names but does not define.
class ClassFinder {
 public:
  virtual ~ClassFinder() = default;

  /// The file that defines the class or interface with this external name or, if there is none,
  /// this name, ignoring case; null if there is neither. `from` is the file that names it, at
  /// `where`. Reports a name defined twice, and errors in the file found. The same file is always
  /// the same object.
  virtual const SourceFile* find(std::string_view name, const SourceFile& from, Span where,
                                 Diagnostics& diagnostics) = 0;

  /// The names that `find` would know, for suggestions.
  virtual std::vector<std::string> names(const SourceFile& from) = 0;
};

}  // namespace coboo
