#include "preprocess/copybook_finder.hpp"

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <utility>

namespace coboo {
namespace {

namespace fs = std::filesystem;

std::string folderOf(std::string_view file) { return fs::path(file).parent_path(); }

std::string identityOf(const std::string& path) {
  std::error_code error;
  const fs::path canonical = fs::canonical(path, error);
  return error ? path : canonical.string();
}

void addOnce(std::vector<std::string>& list, std::string item) {
  if (std::ranges::find(list, item) == list.end()) {
    list.push_back(std::move(item));
  }
}

/// A program that was built in the folder often has the name of its copybook.
bool isExecutable(const std::string& path) {
  std::array<char, 4> magic{};
  std::ifstream(path, std::ios::binary).read(magic.data(), magic.size());
  return magic == std::array{'\x7F', 'E', 'L', 'F'};
}

bool isCandidate(const std::string& path) {
  std::error_code error;
  return fs::is_regular_file(path, error) &&
         (fs::path(path).has_extension() || !isExecutable(path));
}

}  // namespace

CopybookFinder::CopybookFinder(const PreprocessOptions& options, std::string_view mainFile)
    : folders_{""},
      extensions_{""},
      mainFolder_(folderOf(mainFile)),
      mainIdentity_(identityOf(std::string(mainFile))) {
  for (const std::string& folder : options.copyPaths) {
    addOnce(folders_, folder);
  }
  for (const std::string& extension : options.extensions) {
    addOnce(extensions_, extension.starts_with('.') ? extension : "." + extension);
  }
  for (const char* extension : {".CPY", ".CBL", ".COB", ".cpy", ".cbl", ".cob"}) {
    addOnce(extensions_, extension);
  }
}

const CopybookSearch& CopybookFinder::find(const std::string& name, const std::string& library,
                                           std::string_view from) {
  const std::string folder = folderOf(from);
  const auto [entry, isNew] = searches_.try_emplace({name, library, folder});
  if (isNew) {
    entry->second = search(candidates(name, library, folder));
  }
  return entry->second;
}

/// A library is a folder. Like cobc, this goes on without it if the copybook is not there.
std::vector<std::string> CopybookFinder::candidates(const std::string& name,
                                                    const std::string& library,
                                                    const std::string& folder) const {
  std::vector<std::string> folders = folders_;
  addOnce(folders, folder);
  addOnce(folders, mainFolder_);
  std::vector<std::string> names;
  for (std::string relative : {(fs::path(library) / name).string(), name}) {
    addOnce(names, relative);
    std::ranges::replace(relative, '\\', '/');
    addOnce(names, relative);
  }
  std::vector<std::string> paths;
  for (const std::string& relative : names) {
    for (const std::string& root : folders) {
      for (const std::string& extension : extensions_) {
        paths.push_back(fs::path(root) / (relative + extension));
      }
      if (relative.starts_with('/')) {
        break;
      }
    }
  }
  return paths;
}

/// The main file is the last resort, because `COPY pay` in pay.cbl means some other pay.
CopybookSearch CopybookFinder::search(std::vector<std::string> paths) {
  CopybookSearch itself;
  for (const bool inAnyCase : {false, true}) {
    for (const std::string& spelled : paths) {
      const std::optional<std::string> path = inAnyCase ? spellingOnDisk(spelled) : spelled;
      if (!path || !isCandidate(*path)) {
        continue;
      }
      CopybookSearch found{path, identityOf(*path)};
      if (found.identity != mainIdentity_) {
        return found;
      }
      itself = std::move(found);
    }
  }
  return itself.path ? itself : CopybookSearch{.tried = std::move(paths)};
}

std::optional<std::string> CopybookFinder::spellingOnDisk(const std::string& path) {
  fs::path result;
  for (const fs::path& part : fs::path(path)) {
    std::error_code error;
    if (fs::exists(result / part, error)) {
      result /= part;
      continue;
    }
    const auto [listing, isNew] = listings_.try_emplace(result);
    if (isNew) {
      for (fs::directory_iterator entry(result.empty() ? "." : result, error);
           entry != fs::directory_iterator(); entry.increment(error)) {
        const std::string name = entry->path().filename();
        // The choice among several spellings must not depend on the order of the folder.
        std::string& chosen = listing->second[upper(name)];
        chosen = std::max(chosen, name);
      }
    }
    const auto found = listing->second.find(upper(part.string()));
    if (found == listing->second.end()) {
      return std::nullopt;
    }
    result /= found->second;
  }
  return result;
}

}  // namespace coboo
