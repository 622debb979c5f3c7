#pragma once

#include <span>
#include <string>
#include <string_view>

namespace coboo {

/// The candidate that `name` is most likely a slip for; empty if none is near enough.
std::string closestName(std::string_view name, std::span<const std::string> candidates);

}  // namespace coboo
