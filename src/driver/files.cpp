#include "driver/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "driver/failure.hpp"
#include "driver/signals.hpp"

namespace coboo {
namespace {

namespace fs = std::filesystem;

std::optional<struct stat> statusOf(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return std::nullopt;
  return status;
}

bool writeAll(int descriptor, std::string_view content) {
  while (!content.empty()) {
    const ssize_t written = write(descriptor, content.data(), content.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) content.remove_prefix(written);
  }
  return true;
}

/// The file that writing to `path` would write, which need not exist.
std::string followLinks(const std::string& path) {
  constexpr int kMostLinks = 40;
  fs::path current = path;
  for (int count = 0; count < kMostLinks; ++count) {
    std::error_code notALink;
    const fs::path target = fs::read_symlink(current, notALink);
    if (notALink) return current;
    current = current.parent_path() / target;
  }
  errno = ELOOP;
  failTo("write", path);
}

/// A new file beside `target`, since a rename is atomic only within one file system.
std::pair<std::string, Descriptor> createBeside(const std::string& target, mode_t mode) {
  static std::atomic<unsigned> serial;
  while (true) {
    std::string path = joinPath(folderOf(target), fmt::format(".coboo-{}-{}", getpid(), serial++));
    Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode));
    if (file.isOpen() || errno != EEXIST) return {std::move(path), std::move(file)};
  }
}

}  // namespace

std::optional<FileId> identify(const std::string& path) {
  const auto status = statusOf(path);
  if (!status) return std::nullopt;
  return FileId{status->st_dev, status->st_ino};
}

bool FileSet::insert(const std::string& path) {
  const auto id = identify(path);
  return id && ids_.insert(*id).second;
}

bool FileSet::contains(const std::string& path) const {
  const auto id = identify(path);
  return id && ids_.contains(*id);
}

std::string folderOf(std::string_view path) {
  const std::size_t slash = path.rfind('/');
  if (slash == std::string_view::npos) return {};
  return std::string(path.substr(0, slash == 0 ? 1 : slash));
}

std::string baseNameOf(std::string_view path) {
  return std::string(path.substr(path.rfind('/') + 1));
}

std::string joinPath(std::string_view folder, std::string_view name) {
  return fmt::format("{}{}{}", folder, folder.empty() || folder.ends_with('/') ? "" : "/", name);
}

std::vector<std::string> splitList(std::string_view list, std::string_view separators) {
  std::vector<std::string> parts;
  for (std::size_t start = 0; start < list.size();) {
    const std::size_t end = std::min(list.find_first_of(separators, start), list.size());
    if (end > start) parts.emplace_back(list.substr(start, end - start));
    start = end + 1;
  }
  return parts;
}

std::string environmentVariable(const char* name) {
  const char* value = std::getenv(name);
  return value == nullptr ? "" : value;
}

bool Descriptor::close() { return !isOpen() || ::close(std::exchange(number_, -1)) == 0; }

void failTo(std::string_view action, std::string_view path) {
  const std::string reason = std::generic_category().message(errno);
  throw Failure(fmt::format("cannot {} '{}': {}", action, path, reason));
}

std::string readFile(const std::string& path) {
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!file.isOpen()) failTo("read", path);
  std::string content;
  if (const auto status = statusOf(path)) content.reserve(status->st_size);
  std::array<char, 1U << 16U> block;
  while (const ssize_t size = read(file.number(), block.data(), block.size())) {
    if (size < 0 && errno != EINTR) failTo("read", path);
    if (size > 0) content.append(block.data(), size);
  }
  return content;
}

void createFolders(const std::string& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw Failure(fmt::format("cannot create '{}': {}", path, error.message()));
}

void writeStandardOutput(std::string_view content) {
  if (!writeAll(STDOUT_FILENO, content)) failTo("write", "standard output");
}

void replaceFile(const std::string& path, std::string_view content, FileKind kind) {
  const auto old = statusOf(path);
  if (old && !S_ISREG(old->st_mode)) {
    Descriptor device(open(path.c_str(), O_WRONLY | O_CLOEXEC));
    if (!device.isOpen() || !writeAll(device.number(), content) || !device.close()) {
      failTo("write", path);
    }
    return;
  }
  // A rename would succeed on a read-only file, which the user has protected on purpose.
  if (old && access(path.c_str(), W_OK) != 0 && errno != ETXTBSY) failTo("write", path);

  const CleanupScope cleanup;
  stopIfInterrupted();
  const std::string target = followLinks(path);
  auto [temporary, file] = createBeside(target, kind == FileKind::Executable ? 0777 : 0666);
  if (!file.isOpen()) failTo("write", path);
  // Some file systems have no permissions to keep.
  if (old && kind == FileKind::Data) static_cast<void>(fchmod(file.number(), old->st_mode & 0777));
  if (!writeAll(file.number(), content) || !file.close() ||
      rename(temporary.c_str(), target.c_str()) != 0) {
    const int reason = errno;
    unlink(temporary.c_str());
    errno = reason;
    failTo("write", path);
  }
}

void updateFile(const std::string& path, std::string_view content) {
  const auto old = statusOf(path);
  if (old && S_ISREG(old->st_mode) && std::cmp_equal(old->st_size, content.size()) &&
      access(path.c_str(), R_OK) == 0 && readFile(path) == content) {
    return;
  }
  replaceFile(path, content);
}

}  // namespace coboo
