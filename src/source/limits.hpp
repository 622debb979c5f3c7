#pragma once

#include <cstddef>

/// Bounds on input, far above real programs. docs/source-formats.md states them.
namespace coboo::limits {

inline constexpr std::size_t kFileBytes = std::size_t{256} << 20U;
inline constexpr std::size_t kCopyDepth = 100;
inline constexpr std::size_t kCopyStatements = 100'000;
/// What COPY, REPLACE and constants may add to one file.
inline constexpr std::size_t kExpandedBytes = std::size_t{256} << 20U;
inline constexpr std::size_t kExpandedWords = 20'000'000;
/// Comparisons of words that REPLACING and REPLACE may spend on matches that fail.
inline constexpr std::size_t kFailedComparisons = 200'000'000;
inline constexpr std::size_t kReplaceDepth = 100;
/// Of parentheses, signs and NOT in a directive.
inline constexpr std::size_t kExpressionDepth = 100;

}  // namespace coboo::limits
