#pragma once

#include <string>
#include <vector>

namespace coboo::bench {

using Command = std::vector<std::string>;

struct Cost {
  double seconds = 0;    ///< Processor time, the command's children included.
  double megabytes = 0;  ///< Peak resident memory.
};

/// Runs a command with its output discarded. Throws if it fails.
Cost run(const Command& command);

/// Runs the commands in turn, `rounds` times over, and gives the least cost of each. Taking turns
/// spreads the machine's moods over all of them.
std::vector<Cost> runSideBySide(const std::vector<Command>& commands, int rounds);

}  // namespace coboo::bench
