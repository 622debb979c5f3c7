#pragma once

#include <span>

#include "bind/name_use.hpp"

namespace coboo {

/// Reports the uses that nothing declares, but for those that `diagnostics` has an error for.
void reportNames(std::span<const BoundNames> elements, Diagnostics& diagnostics);

}  // namespace coboo
