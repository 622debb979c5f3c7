#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace coboo {

/// The class of an intrinsic function's result.
enum class IntrinsicResult : std::uint8_t { Numeric, Alphanumeric, National, AsArgument };

std::optional<IntrinsicResult> findIntrinsic(std::string_view name);

}  // namespace coboo
