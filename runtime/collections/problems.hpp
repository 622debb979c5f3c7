#pragma once

// What the library's methods raise. docs/library.md lists these texts, as the TR requires.

#include <string_view>

#include "core/exceptions.hpp"
#include "core/native_class.hpp"

namespace coboo::rt {

struct Problem {
  std::string_view code;
  std::string_view message;
};

inline constexpr Problem kAtBeginning{"EO-BEGINNING-OF-COLLECTION",
                                      "No member comes before the current one."};
inline constexpr Problem kDuplicateKey{"EO-DUPLICATE-KEY", "A member already has this key."};
inline constexpr Problem kEmpty{"EO-EMPTY", "The collection has no members."};
inline constexpr Problem kAtEnd{"EO-END-OF-COLLECTION", "No member comes after the current one."};
inline constexpr Problem kInvalidKey{"EO-INVALID-KEY", "No member has this key."};
inline constexpr Problem kInvalidSequencingMethod{
    "EO-INVALID-SEQUENCING-METHOD",
    "A member has no method of this name that takes nothing and returns text."};
inline constexpr Problem kBlankSequencingMethod{"EO-INVALID-SEQUENCING-METHOD",
                                                "The name of the sequencing method is blank."};
inline constexpr Problem kInvalidated{"EO-INVALIDATED-ITERATOR",
                                      "The collection has changed since the iterator was made."};
inline constexpr Problem kNewSorted{"EO-NEW", "Make a sorted collection with NewSortedCollection."};
inline constexpr Problem kNewIterator{"EO-NEW",
                                      "Make an iterator with NewIterator or CreateIterator."};
inline constexpr Problem kNoCurrent{"EO-NO-CURRENT-OBJECT-REFERENCE", "No member is current."};
inline constexpr Problem kNoKey{"EO-NO-KEY", "Add to a keyed collection with AddKeyed."};
inline constexpr Problem kNotAMember{"EO-NOT-IN-COLLECTION", "The object is not a member."};
inline constexpr Problem kNoSuchOrdinal{"EO-NOT-IN-COLLECTION",
                                        "No member has this ordinal position."};
inline constexpr Problem kNullArgument{"EO-NULL", "The object reference is NULL."};
inline constexpr Problem kOutOfMemory{"EO-RESOURCE", "There is not enough memory."};

/// Returns NULL, zero or spaces, and raises an exception object of the class that goes with the
/// receiver's.
void raiseProblem(Call call, const Problem& problem) noexcept;

/// Raises EO-RESOURCE if the C++ exception being handled is std::bad_alloc, and otherwise fails.
void raiseCurrentException(Call call) noexcept;

/// The target for a method of a collection or an iterator.
template <void (*kBody)(Call)>
void libraryMethod(Frame* frame) noexcept {
  try {
    kBody(Call(frame));
  } catch (...) {
    raiseCurrentException(Call(frame));
  }
}

}  // namespace coboo::rt
