#pragma once

#include <optional>
#include <utility>
#include <vector>

#include "sema/data_item.hpp"

namespace coboo {

/// Where the national text in a group lies, as (start, end) in bytes, with neighbours joined.
/// Nothing if there are too many such parts to name each, or if the compiler decides their places.
std::optional<std::vector<std::pair<int, int>>> nationalPartsOf(const DataItem& group);

}  // namespace coboo
