#pragma once

// A quick look at tokens, which tells the few statements that must be parsed from the many that
// are copied.

#include "lower/context.hpp"

namespace coboo {

using Needs = unsigned;

inline constexpr Needs kRespelling = 1U << 0U;  ///< Some name is spelled otherwise in the output.
inline constexpr Needs kLowering = 1U << 1U;    ///< Some operand needs statements of its own.
inline constexpr Needs kActivation = 1U << 2U;  ///< ...which can run a method or the collector.
inline constexpr Needs kReference = 1U << 3U;   ///< It names an item that holds references.
inline constexpr Needs kConverted = 1U << 4U;   ///< It names a group with national or boolean data.
inline constexpr Needs kSharedFile = 1U << 5U;  ///< It names an object's file, or a record of one.
inline constexpr Needs kRelocatedIndex = 1U << 6U;  ///< It names a table with such an index-name.
/// It has a boolean literal, which the compiler reads as a number.
inline constexpr Needs kBooleanLiteral = 1U << 7U;
inline constexpr Needs kRewriting = kRespelling | kLowering;

/// Whether it is an object reference that has its description from a TYPE or SAME AS clause.
bool isTypedReference(const DataItem& item);

Needs needsOf(const Context& context, Range range);

/// The last token in the range that makes a method run; 0 if none does.
Index lastActivation(const Context& context, Range range);

/// Whether running these tokens can lead to another activation of the method that has them.
bool activates(const Context& context, Range body);

}  // namespace coboo
