#pragma once

#include <unordered_set>

#include "bound/file.hpp"
#include "emit/target/target.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Checks the environment and data divisions of a file's source elements, for what cannot be
/// translated, or not for the target.
class DeclarationChecker {
 public:
  DeclarationChecker(Model& model, const Target& target, BoundFile& file)
      : model_(model), target_(target), file_(file) {}

  /// Also adds the element's entries to the file's.
  void check(const BoundElement& element);

 private:
  void checkConfiguration(const Scope& scope);
  void checkFile(const BoundElement& element, const DataItem& file);
  void checkRecord(const BoundElement& element, const DataItem& record);

  Model& model_;
  const Target& target_;
  BoundFile& file_;
  std::unordered_set<const DataItem*> seen_;
};

}  // namespace coboo
