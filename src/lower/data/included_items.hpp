#pragma once

// The items of an object's EXEC SQL INCLUDE cannot be mapped onto the object, because their records
// are not known. So each method that needs them repeats the INCLUDE, and copies them from their
// slots on entry and after each invocation, and back before each invocation and on leaving.
// In any other program these functions do nothing.

#include "lower/data/context.hpp"

namespace coboo {

/// Declares the pointers to the slots, and the paragraphs that copy.
void arrangeIncludedItems(Context& context);
void loadIncludedItems(Context& context);
void storeIncludedItems(Context& context);

}  // namespace coboo
