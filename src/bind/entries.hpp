#pragma once

#include "bound/file.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Checks a data description entry that an element declares or needs, and reads its literals.
BoundEntry bindEntry(Model& model, const BoundElement& element, const DataItem& item);

}  // namespace coboo
