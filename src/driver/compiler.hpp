#pragma once

// The user's COBOL compiler: which it is, and what came with it.

#include <optional>
#include <string>
#include <vector>

#include "emit/target/target.hpp"

namespace coboo {

/// The command in $COBC, or cobc.
std::vector<std::string> cobcCommand();

/// Nothing if the compiler cannot be started, or is no GnuCOBOL.
std::optional<Target> targetOfCompiler();

/// The folders that cobc searches for copybooks after those of -I.
std::vector<std::string> environmentCopyPaths();

/// The folders that cobc adds to the C compiler's search for headers. Empty if it cannot be asked.
std::vector<std::string> compilerHeaderFolders();
/// Those folders, from the text that `cobc --info` prints.
std::vector<std::string> headerFoldersIn(std::string_view info);

}  // namespace coboo
