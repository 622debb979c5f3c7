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

/// An option of the C compiler that ends with a path, as cobc must be given it for a link.
std::string forLinker(std::string_view option, const std::string& path) {
  if (isPlainPath(path)) return fmt::format(" -Q {}{}", option, path);
  return (option.empty() ? "" : fmt::format(" -Q {}", option)) + " -Q " +
         spelledForCobcsShell(path);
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

std::vector<std::string> runtimeLibraries(const Target& target) {
  if (target.has(Quirk::NoLibcob)) return {"-lcoboo"};
  return {"-lcoboo-gnucobol", "-lcoboo"};
}

std::string linkOptionsFor(const std::string& folder, const Target& target,
                           const std::vector<std::string>& headerFolders) {
  std::string options = isPlainPath(folder)
                            ? fmt::format("-L{0} -Q -Wl,-rpath,{0}", folder)
                            : fmt::format("-Q -L -Q {0} -Q -Xlinker -Q -rpath -Q -Xlinker -Q {0}",
                                          spelledForCobcsShell(folder));
  // Programs find the runtime's functions by name, so the linker sees no need of its libraries.
  options += " -Q -Wl,--no-as-needed";
  // As a linker option, because cobc would make a module of its own from a C file that it is given.
  if (!target.has(Quirk::NoLibcob)) {
    for (const std::string& headers : headerFolders) options += forLinker("-I", headers);
    options += forLinker("", joinPath(folder, kLibcobLayoutSource));
  }
  for (const std::string& library : runtimeLibraries(target)) options += " " + library;
  return options;
}

bool isPlainPath(std::string_view path) {
  return std::ranges::all_of(path, [](char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
           std::string_view("/._+-").find(c) != std::string_view::npos;
  });
}

}  // namespace coboo
