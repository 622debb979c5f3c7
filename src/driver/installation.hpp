#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace coboo {

std::string_view version();

/// Where the runtime's libraries are. It is found from the executable, so that an installation can
/// be moved. Throws Failure if they are not there.
std::string runtimeFolder();

/// The runtime's libraries, as options for a linker.
std::vector<std::string> runtimeLibraries();

/// What `config --libs` prints: cobc's options for the runtime in `folder`. They survive a shell's
/// splitting of `$(...)` into words.
std::string linkOptionsFor(const std::string& folder);

/// Whether a path means itself to a shell, in quotes or out of them, and to `-Wl,`.
bool isPlainPath(std::string_view path);

/// The command in $COBC, or cobc.
std::vector<std::string> cobcCommand();

/// The folders that cobc searches for copybooks after those of -I.
std::vector<std::string> environmentCopyPaths();

}  // namespace coboo
