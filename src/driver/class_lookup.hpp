#pragma once

#include <set>
#include <vector>

#include "driver/project.hpp"
#include "sema/class_finder.hpp"

namespace coboo {

/// Finds classes in a project, for the translation of one file.
class ClassLookup : public ClassFinder {
 public:
  explicit ClassLookup(Project& project) : project_(project) {}

  const SourceFile* find(std::string_view name, const SourceFile& from, Span where,
                         Diagnostics& diagnostics) override;
  std::vector<std::string> names(const SourceFile& from) override;

  /// The files that hold the bodies of the PROTOTYPE methods of the classes in `unit`.
  std::vector<Unit*> methodFilesOf(const Unit& unit, Diagnostics& diagnostics);

  /// The errors in the files that `find` has answered with.
  [[nodiscard]] const std::vector<Diagnostic>& faults() const { return faults_; }

 private:
  using Entries = std::span<const ClassIndex::Entry>;

  /// The first entry's file. More than one is an error.
  Unit& choose(Entries entries, std::string_view name, Span where, Diagnostics& diagnostics);

  Project& project_;
  std::set<const Unit*> visited_;
  std::vector<Diagnostic> faults_;
};

}  // namespace coboo
