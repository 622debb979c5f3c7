#pragma once

#include <string>
#include <vector>

namespace coboo {

/// Does what the arguments after the program's name ask, and answers the exit status. A run that
/// gets as far as its program does not return.
int runDriver(const std::vector<std::string>& arguments);

}  // namespace coboo
