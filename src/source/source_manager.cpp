#include "source/source_manager.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <deque>
#include <mutex>
#include <shared_mutex>
#include <system_error>
#include <utility>
#include <vector>

#include "source/decode.hpp"
#include "source/limits.hpp"

namespace coboo {
namespace {

void checkSize(std::string_view path, std::size_t size) {
  if (size > limits::kFileBytes) {
    throw SourceError(
        SourceError::Kind::Content, path, 0,
        fmt::format("the file's size exceeds the limit of {} MiB", limits::kFileBytes >> 20U));
  }
}

[[noreturn]] void failToRead(const std::string& path) {
  const int error = errno;
  throw SourceError(SourceError::Kind::Io, path, 0,
                    "cannot read the file: " + std::generic_category().message(error));
}

std::string readFile(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rbe"), close);
  struct stat status {};
  if (!file || fstat(fileno(file.get()), &status) != 0) {
    failToRead(path);
  }
  const auto expected = static_cast<std::size_t>(S_ISREG(status.st_mode) ? status.st_size : 0);
  checkSize(path, expected);
  // One byte more than expected shows the end of a regular file; a pipe takes several rounds.
  std::string bytes(expected + 1, '\0');
  std::size_t size = 0;
  while ((size += std::fread(&bytes[size], 1, bytes.size() - size, file.get())) == bytes.size()) {
    checkSize(path, size);
    bytes.resize(std::min(size * 2, limits::kFileBytes + 1));
  }
  if (std::ferror(file.get()) != 0) {
    failToRead(path);
  }
  bytes.resize(size);
  return bytes;
}

class File {
 public:
  File(std::string path, std::string bytes, std::string_view encoding, const Encoding* wanted)
      : path_(std::move(path)),
        bytes_(std::move(bytes)),
        decoded_(decode(path_, bytes_, encoding, wanted)) {}

  [[nodiscard]] std::string_view path() const { return path_; }
  [[nodiscard]] std::string_view bytes() const { return bytes_; }
  [[nodiscard]] const DecodedText& decoded() const { return decoded_; }

  /// The end of the text belongs to its last line.
  [[nodiscard]] std::uint32_t lineAt(std::uint32_t offset) const {
    std::call_once(indexed_, [this] { indexLines(); });
    return static_cast<std::uint32_t>(std::ranges::upper_bound(lineStarts_, offset) -
                                      lineStarts_.begin());
  }

  [[nodiscard]] std::uint32_t startOfLineAt(std::uint32_t offset) const {
    const std::uint32_t line = lineAt(offset);
    return lineStarts_[line - 1];
  }

 private:
  void indexLines() const {
    const std::string_view text = decoded_.text();
    std::size_t start = 0;
    do {
      lineStarts_.push_back(static_cast<std::uint32_t>(start));
      start = text.find('\n', start) + 1;
    } while (start != 0 && start < text.size());
  }

  std::string path_;
  std::string bytes_;
  DecodedText decoded_;
  mutable std::once_flag indexed_;
  mutable std::vector<std::uint32_t> lineStarts_;
};

struct Buffer {
  std::shared_ptr<const File> file;
  Location includedFrom;
};

}  // namespace

struct SourceManager::State {
  mutable std::shared_mutex mutex;
  std::deque<Buffer> buffers;

  BufferId add(Buffer buffer) {
    const std::unique_lock lock(mutex);
    buffers.push_back(std::move(buffer));
    return static_cast<BufferId>(buffers.size());
  }

  const Buffer& buffer(BufferId id) const {
    const std::shared_lock lock(mutex);
    return buffers.at(id - 1);
  }

  const File& file(BufferId id) const { return *buffer(id).file; }
};

SourceManager::SourceManager() : state_(std::make_unique<State>()) {}

SourceManager::~SourceManager() = default;

BufferId SourceManager::add(std::string path, std::string bytes, std::string_view encoding,
                            Location includedFrom) {
  checkSize(path, bytes.size());
  const Encoding* wanted = includedFrom.valid() ? &this->encoding(includedFrom.buffer) : nullptr;
  return state_->add(
      {std::make_shared<File>(std::move(path), std::move(bytes), encoding, wanted), includedFrom});
}

BufferId SourceManager::load(const std::string& path, std::string_view encoding,
                             Location includedFrom) {
  return add(path, readFile(path), encoding, includedFrom);
}

BufferId SourceManager::includeAgain(BufferId buffer, Location includedFrom) {
  return state_->add({state_->buffer(buffer).file, includedFrom});
}

std::string_view SourceManager::path(BufferId buffer) const { return state_->file(buffer).path(); }

std::string_view SourceManager::bytes(BufferId buffer) const {
  return state_->file(buffer).bytes();
}

std::string_view SourceManager::text(BufferId buffer) const {
  return state_->file(buffer).decoded().text();
}

const Encoding& SourceManager::encoding(BufferId buffer) const {
  return state_->file(buffer).decoded().encoding;
}

bool SourceManager::isConverted(BufferId buffer) const {
  return state_->file(buffer).decoded().isConverted;
}

Location SourceManager::includedFrom(BufferId buffer) const {
  return state_->buffer(buffer).includedFrom;
}

Position SourceManager::position(Location location) const {
  if (!location.valid()) {
    return {};
  }
  const File& file = state_->file(location.buffer);
  Position position{file.path(), file.lineAt(location.offset), 1};
  const std::string_view text = lineText(location);
  const std::size_t end =
      std::min<std::size_t>(location.offset - file.startOfLineAt(location.offset), text.size());
  for (std::size_t i = 0; i < end; i += file.decoded().encoding.characterSize(text.substr(i))) {
    ++position.column;
  }
  return position;
}

std::uint32_t SourceManager::line(Location location) const {
  return location.valid() ? state_->file(location.buffer).lineAt(location.offset) : 0;
}

std::string_view SourceManager::lineText(Location location) const {
  if (!location.valid()) {
    return {};
  }
  const File& file = state_->file(location.buffer);
  std::string_view text = file.decoded().text().substr(file.startOfLineAt(location.offset));
  text = text.substr(0, text.find('\n'));
  return text.substr(0, text.find_last_not_of('\r') + 1);
}

}  // namespace coboo
