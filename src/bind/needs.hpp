#pragma once

// A quick look at tokens, which tells the few statements that must be parsed from the many that
// stay verbatim.

#include <cstdint>
#include <vector>

#include "bound/element.hpp"
#include "sema/model.hpp"

namespace coboo {

using Needs = unsigned;

/// It names an ANY LENGTH formal, which gets a reference modifier in the output.
inline constexpr Needs kAnyLength = 1U << 0U;
inline constexpr Needs kStatements = 1U << 1U;  ///< Some operand needs statements of its own.
inline constexpr Needs kActivation = 1U << 2U;  ///< ...which can run a method or the collector.
inline constexpr Needs kReference = 1U << 3U;   ///< It names an item that holds references.
inline constexpr Needs kConverted = 1U << 4U;   ///< It names a group with national or boolean data.
inline constexpr Needs kSharedFile = 1U << 5U;  ///< It names a shared file, or a record of one.
/// It has a boolean literal, which the compiler reads as a number.
inline constexpr Needs kBooleanLiteral = 1U << 6U;
/// It has FUNCTION EXCEPTION-STATUS, which needs statements in an exception handler.
inline constexpr Needs kExceptionStatus = 1U << 7U;
inline constexpr Needs kRewriting = kAnyLength | kStatements;

/// What each token of one procedure division needs.
class TokenNeeds {
 public:
  TokenNeeds(Model& model, const BoundElement& element);

  [[nodiscard]] Needs of(Range range) const;
  /// The last token in the range that makes a method run; 0 if none does.
  [[nodiscard]] Index lastActivation(Range range) const;
  /// The nearest item that has the token as its name, whatever qualifiers follow; or null.
  [[nodiscard]] const DataItem* itemNamedAt(Index at) const { return items_[at - body_.begin]; }

 private:
  Tokens tokens_;
  Range body_;
  std::vector<std::uint8_t> needs_;
  std::vector<const DataItem*> items_;
};

}  // namespace coboo
