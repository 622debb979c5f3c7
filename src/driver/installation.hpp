#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "emit/target/target.hpp"

namespace coboo {

std::string_view version();

/// Where the runtime's libraries are. It is found from the executable, so that an installation can
/// be moved. Throws Failure if they are not there.
std::string runtimeFolder();

/// In that folder: the C file that describes libcob's files to the runtime.
inline constexpr std::string_view kLibcobLayoutSource = "coboo/libcob_layout.c";

/// The runtime's libraries, as options for a linker.
std::vector<std::string> runtimeLibraries(const Target& target);

/// What `config --libs` prints: cobc's options for the runtime in `folder`. They survive a shell's
/// splitting of `$(...)` into words. `headerFolders` are where the compiler has <libcob.h>.
std::string linkOptionsFor(const std::string& folder, const Target& target,
                           const std::vector<std::string>& headerFolders);

/// Whether a path means itself to a shell, in quotes or out of them, and to `-Wl,`.
bool isPlainPath(std::string_view path);

}  // namespace coboo
