#pragma once

#include <string_view>

namespace coboo {

/// Takes any bytes through every phase, in memory, as one source file. Throws
/// std::logic_error if the result breaks a promise that holds for all input.
void translateBytes(std::string_view bytes);

}  // namespace coboo
