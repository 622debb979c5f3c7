#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "driver/class_index.hpp"
#include "driver/files.hpp"
#include "driver/options.hpp"
#include "driver/unit.hpp"

namespace coboo {

/// All the files of one run. Each is read, and each folder indexed, at most once and only when it
/// is first needed. Threads may share it once the inputs are loaded.
class Project {
 public:
  explicit Project(Options options);

  /// Reads the inputs in parallel, and answers why any of them could not be read.
  std::vector<SourceError> loadInputs();

  [[nodiscard]] const Options& options() const { return options_; }
  /// Asks the compiler for its version the first time, unless the command line names a target.
  [[nodiscard]] const TranslateOptions& translateOptions() const;
  [[nodiscard]] const SourceManager& sources() const { return sources_; }
  /// Those that could be read, in order, each once.
  [[nodiscard]] std::span<Unit* const> inputs() const { return inputs_; }

  /// Throws SourceError if the file cannot be read.
  Unit& unitAt(const std::string& path);
  Unit& unitOf(const SourceFile& file);
  /// Whether `path` leads to a file that has been read as a source or a copybook.
  [[nodiscard]] bool hasRead(const std::string& path) const;

  /// The levels at which classes are sought: the inputs, the folder of the file that names the
  /// class, and each folder of the class path.
  [[nodiscard]] std::size_t levelCount() const { return 2 + options_.classPath.size(); }
  const ClassIndex& level(std::size_t number, const Unit& from);

 private:
  /// Made by the first thread that asks for it, while the others wait.
  template <typename Value>
  struct Lazy {
    std::mutex mutex;
    std::optional<Value> value;
  };

  const ClassIndex& folderIndex(std::string folder);

  Options options_;
  mutable Lazy<TranslateOptions> translateOptions_;
  SourceManager sources_;
  std::vector<Unit*> inputs_;
  ClassIndex inputIndex_;
  FileSet inputFiles_;

  mutable std::mutex mutex_;  ///< Guards what follows.
  std::map<FileId, Lazy<Unit>> units_;
  std::map<BufferId, Unit*> unitsByBuffer_;
  std::map<std::string, Lazy<ClassIndex>> folders_;
  FileSet read_;
};

}  // namespace coboo
