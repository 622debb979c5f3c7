#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace coboo {

/// The same for every path that leads to one file.
struct FileId {
  std::uint64_t device = 0;
  std::uint64_t inode = 0;

  friend auto operator<=>(const FileId&, const FileId&) = default;  // NOLINT(modernize-use-nullptr)
};

/// Nothing if there is no such file.
std::optional<FileId> identify(const std::string& path);

/// Existing files, however their paths are spelled.
class FileSet {
 public:
  /// Whether the file exists and is new to the set.
  bool insert(const std::string& path);
  [[nodiscard]] bool contains(const std::string& path) const;

 private:
  std::set<FileId> ids_;
};

/// Empty for a file in the working directory.
std::string folderOf(std::string_view path);
std::string baseNameOf(std::string_view path);
std::string joinPath(std::string_view folder, std::string_view name);
/// The parts of a list like PATH, without the empty ones.
std::vector<std::string> splitList(std::string_view list, std::string_view separators);
/// Empty if the variable is not set.
std::string environmentVariable(const char* name);

/// An open file.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&&) = delete;
  ~Descriptor() { close(); }

  [[nodiscard]] int number() const { return number_; }
  [[nodiscard]] bool isOpen() const { return number_ >= 0; }
  /// Whether all that was written has been accepted.
  bool close();

 private:
  int number_;
};

// What follows throws Failure when the system refuses.

/// Throws "cannot <action> '<path>'" with the reason that errno gives.
[[noreturn]] void failTo(std::string_view action, std::string_view path);

std::string readFile(const std::string& path);
void createFolders(const std::string& path);
void writeStandardOutput(std::string_view content);

enum class FileKind : std::uint8_t { Data, Executable };

/// Afterwards `path` holds all of `content`, or else what it held before. A symbolic link is
/// followed, and a device or a pipe is simply written to.
void replaceFile(const std::string& path, std::string_view content, FileKind kind = FileKind::Data);
/// Leaves a file that already holds `content` alone, so that what depends on it is not rebuilt.
void updateFile(const std::string& path, std::string_view content);

}  // namespace coboo
