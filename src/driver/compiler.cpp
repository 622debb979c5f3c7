#include "driver/compiler.hpp"

#include <fmt/core.h>
#include <sys/stat.h>

#include <filesystem>
#include <fstream>

#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/process.hpp"

namespace coboo {
namespace {

/// The file that the command names; empty if there is none.
std::string compilerPath() {
  std::string cobc = cobcCommand().front();
  if (cobc.find('/') != std::string::npos) return identify(cobc) ? cobc : "";
  for (const std::string& folder : splitList(environmentVariable("PATH"), ":")) {
    if (std::string path = joinPath(folder, cobc); identify(path)) return path;
  }
  return {};
}

/// Empty if the compiler cannot be started, or fails.
std::string askCompiler(const std::string& option) {
  std::vector<std::string> command = cobcCommand();
  command.push_back(option);
  try {
    ProcessResult result = runProcess(command);
    return result.succeeded() ? std::move(result.output) : "";
  } catch (const Failure&) {
    return {};
  }
}

/// Where the version of this very file of the compiler is kept. Empty if there is no such place, or
/// if the command is a script or has arguments, and so may lead to another compiler next time.
std::string versionCachePath() {
  const std::string compiler = compilerPath();
  std::string magic(4, '\0');
  std::ifstream(compiler).read(magic.data(), static_cast<std::streamsize>(magic.size()));
  struct stat file {};
  if (magic != "\177ELF" || cobcCommand().size() > 1 || stat(compiler.c_str(), &file) != 0)
    return {};
  std::string folder = environmentVariable("XDG_CACHE_HOME");
  if (folder.empty() && !environmentVariable("HOME").empty())
    folder = joinPath(environmentVariable("HOME"), ".cache");
  if (!folder.starts_with('/')) return {};
  return fmt::format("{}/coboo/cobc-{:x}-{:x}-{:x}-{:x}-{:x}", folder, file.st_dev, file.st_ino,
                     file.st_size, file.st_ctim.tv_sec, file.st_ctim.tv_nsec);
}

}  // namespace

std::vector<std::string> cobcCommand() {
  const std::string value = environmentVariable("COBC");
  if (value.find('/') != std::string::npos && identify(value)) return {value};
  std::vector<std::string> words = splitList(value, " \t");
  if (words.empty()) words.emplace_back("cobc");
  return words;
}

// Starting cobc takes about as long as translating a small file, hence the cache.
std::optional<Target> targetOfCompiler() {
  const std::string cache = versionCachePath();
  std::string version;
  std::getline(std::ifstream(cache), version);
  if (const std::optional<Target> known = targetOfVersion(version)) return known;

  version = askCompiler("--version");
  const std::optional<Target> target = targetOfVersion(version);
  if (!target || cache.empty()) return target;
  try {
    createFolders(folderOf(cache));
    replaceFile(cache, version);
  } catch (const Failure&) {
    // The compiler is asked again next time.
  }
  return target;
}

std::vector<std::string> environmentCopyPaths() {
  const std::string own = environmentVariable("COB_COPY_DIR");
  std::vector<std::string> paths = splitList(own + ":" + environmentVariable("COBCPY"), ":");
  // The copybooks that come with the compiler, such as screenio.cpy.
  std::error_code unknown;
  const std::string compiler = std::filesystem::canonical(compilerPath(), unknown);
  for (const std::string_view package : {"gnucobol", "gnu-cobol", "open-cobol"}) {
    std::error_code absent;
    const std::string folder = std::filesystem::canonical(
        joinPath(folderOf(compiler), fmt::format("../share/{}/copy", package)), absent);
    if (compiler.empty() || absent) continue;
    paths.push_back(folder);
    break;
  }
  return paths;
}

std::vector<std::string> compilerHeaderFolders() { return headerFoldersIn(askCompiler("--info")); }

// Each setting is "NAME : VALUE", continued on lines that start with spaces. If the environment
// replaces it, another such entry follows.
std::vector<std::string> headerFoldersIn(std::string_view info) {
  std::string flags;
  bool inFlags = false;
  for (const std::string& line : splitList(info, "\n")) {
    if (const std::size_t colon = line.find(" : "); colon != std::string::npos) {
      inFlags = line.find("COB_CFLAGS") < colon;
      if (inFlags) flags = line.substr(colon + 2);
    } else if (inFlags) {
      flags += line;
    }
  }
  std::erase_if(flags, [](char c) { return c == '\'' || c == '"'; });
  const std::vector<std::string> words = splitList(flags, " ");
  std::vector<std::string> folders;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (words[index] == "-I" && index + 1 < words.size()) {
      folders.push_back(words[++index]);
    } else if (words[index].starts_with("-I")) {
      folders.push_back(words[index].substr(2));
    }
  }
  return folders;
}

}  // namespace coboo
