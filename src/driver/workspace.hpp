#pragma once

#include <functional>
#include <map>
#include <mutex>
#include <string>
#include <string_view>

#include "driver/signals.hpp"

namespace coboo {

/// A temporary folder, removed even if a signal ends the run. cobc pastes the names that it is
/// given into shell commands, so every path here is plain, and stands in for one of the user's.
class Workspace {
 public:
  using Spelling = std::function<std::string(std::string_view)>;

  Workspace();
  ~Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;

  [[nodiscard]] const std::string& folder() const { return folder_; }

  /// A new path, which stands for `original`.
  std::string standIn(std::string_view extension, const std::string& original);
  /// A link to a file or a folder, which stands for it.
  std::string linkTo(const std::string& original, std::string_view extension = {});

  /// Puts the user's names, written by `spell`, in the place of those that stand for them.
  [[nodiscard]] std::string restoreNames(std::string_view text, const Spelling& spell) const;

 private:
  CleanupScope cleanup_;
  std::string folder_;
  std::string prefix_;  ///< Of every path that stands for another.
  mutable std::mutex mutex_;
  std::map<std::string, std::string, std::less<>> originals_;
};

}  // namespace coboo
