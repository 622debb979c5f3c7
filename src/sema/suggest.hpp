#pragma once

// Help in wording messages.

#include <span>
#include <string>
#include <string_view>

namespace coboo {

/// The candidate that `name` is most likely a slip for; empty if none is near enough.
std::string closestName(std::string_view name, std::span<const std::string> candidates);

/// "1 argument", "2 arguments".
std::string counted(std::size_t count, std::string_view noun);

}  // namespace coboo
