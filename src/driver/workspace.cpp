#include "driver/workspace.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>

#include "driver/files.hpp"
#include "driver/installation.hpp"

namespace coboo {

Workspace::Workspace() {
  std::string parent = environmentVariable("TMPDIR");
  if (!parent.starts_with('/') || !isPlainPath(parent)) parent = "/tmp";
  folder_ = joinPath(parent, "coboo-XXXXXX");
  if (mkdtemp(folder_.data()) == nullptr) failTo("create a temporary folder in", parent);
  // Under -g, cobc works in the current folder, on files named after ours: two builds must differ.
  prefix_ = fmt::format("{}/{}-", folder_, baseNameOf(folder_));
}

Workspace::~Workspace() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Workspace::standIn(std::string_view extension, const std::string& original) {
  const std::lock_guard lock(mutex_);
  std::string path = fmt::format("{}{}{}", prefix_, originals_.size(), extension);
  originals_.emplace(path, original);
  return path;
}

std::string Workspace::linkTo(const std::string& original, std::string_view extension) {
  std::string link = standIn(extension, original);
  if (symlink(std::filesystem::absolute(original).c_str(), link.c_str()) != 0) {
    failTo("write in", folder_);
  }
  return link;
}

std::string Workspace::restoreNames(std::string_view text, const Spelling& spell) const {
  const std::lock_guard lock(mutex_);
  std::string result;
  for (std::size_t at = text.find(prefix_); at != std::string_view::npos; at = text.find(prefix_)) {
    result += text.substr(0, at);
    text.remove_prefix(at);
    const std::string_view path = text.substr(
        0, text.find_first_not_of("0123456789.abcdefghijklmnopqrstuvwxyz", prefix_.size()));
    const auto found = originals_.find(path);
    result += found == originals_.end() ? std::string(path) : spell(found->second);
    text.remove_prefix(path.size());
  }
  return result.append(text);
}

}  // namespace coboo
