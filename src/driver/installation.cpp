#include "driver/installation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <filesystem>

#include "driver/failure.hpp"
#include "driver/files.hpp"

namespace coboo {
namespace {

namespace fs = std::filesystem;

/// cobc pastes the value of -Q into a shell command. This spelling of a path means the path there,
/// and holds no blank at which the user's own shell would split it: a blank is matched by a
/// pattern.
std::string spelledForCobcsShell(std::string_view path) {
  std::string word = "'";
  for (const char c : path) {
    if (c == ' ' || c == '\t' || c == '\n') {
      word += "'[[:space:]]'";
    } else if (c == '\'') {
      word += R"('"'"')";
    } else if (c == '$') {
      word += "'$'";  // cobc puts a backslash before it.
    } else {
      word += c;
    }
  }
  return word + "'";
}

/// The copybooks that come with the compiler, such as screenio.cpy.
std::string compilerCopyFolder() {
  const std::string cobc = cobcCommand().front();
  const std::vector<std::string> folders = cobc.find('/') == std::string::npos
                                               ? splitList(environmentVariable("PATH"), ":")
                                               : std::vector{folderOf(cobc)};
  for (const std::string& folder : folders) {
    if (!identify(joinPath(folder, baseNameOf(cobc)))) continue;
    std::error_code absent;
    return fs::canonical(joinPath(folder, "../share/gnucobol/copy"), absent);
  }
  return {};
}

}  // namespace

std::string_view version() { return COBOO_VERSION; }

std::string runtimeFolder() {
  std::error_code unknown;
  const fs::path bin = fs::read_symlink("/proc/self/exe", unknown).parent_path();
  const fs::path installed = (bin / COBOO_BIN_TO_LIB).lexically_normal();
  for (const fs::path& folder : {installed, bin.parent_path() / "lib"}) {
    if (identify(folder / "libcoboo.so")) return folder;
  }
  throw Failure(fmt::format("cannot find the runtime, libcoboo.so, in '{}'", installed.string()));
}

std::vector<std::string> runtimeLibraries() { return {"-lcoboo-gnucobol", "-lcoboo"}; }

std::string linkOptionsFor(const std::string& folder) {
  std::string options = isPlainPath(folder)
                            ? fmt::format("-L{0} -Q -Wl,-rpath,{0}", folder)
                            : fmt::format("-Q -L -Q {0} -Q -Xlinker -Q -rpath -Q -Xlinker -Q {0}",
                                          spelledForCobcsShell(folder));
  // Programs find the runtime's functions by name, so the linker sees no need of its libraries.
  options += " -Q -Wl,--no-as-needed";
  for (const std::string& library : runtimeLibraries()) options += " " + library;
  return options;
}

bool isPlainPath(std::string_view path) {
  return std::ranges::all_of(path, [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("/._+-").find(c) != std::string_view::npos;
  });
}

std::vector<std::string> cobcCommand() {
  const std::string value = environmentVariable("COBC");
  if (value.find('/') != std::string::npos && identify(value)) return {value};
  std::vector<std::string> words = splitList(value, " \t");
  if (words.empty()) words.emplace_back("cobc");
  return words;
}

std::vector<std::string> environmentCopyPaths() {
  const std::string own = environmentVariable("COB_COPY_DIR");
  std::vector<std::string> paths = splitList(own + ":" + environmentVariable("COBCPY"), ":");
  if (std::string folder = compilerCopyFolder(); !folder.empty()) {
    paths.push_back(std::move(folder));
  }
  return paths;
}

}  // namespace coboo
