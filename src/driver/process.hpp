#pragma once

#include <string>
#include <vector>

#include "driver/files.hpp"

namespace coboo {

struct ProcessResult {
  int status = 0;
  int signal = 0;      ///< What killed it, if anything did.
  std::string output;  ///< Standard output and standard error together.

  [[nodiscard]] bool succeeded() const { return status == 0 && signal == 0; }
};

/// Runs a command, without a shell, with no input and with `temporaryFolder` as its TMPDIR, or
/// with none. Throws Failure if it cannot be started.
ProcessResult runProcess(const std::vector<std::string>& command,
                         const std::string& temporaryFolder = {});

/// Turns this process into the program in `executable`, whose name may be gone already. Its
/// streams, signals and exit status are then the caller's own, with nothing in between.
[[noreturn]] void becomeProgram(const Descriptor& executable,
                                const std::vector<std::string>& arguments);

}  // namespace coboo
