#pragma once

#include "lower/data/output.hpp"

namespace coboo {

void writeMethod(Output& output, const BoundMethod& method);

}  // namespace coboo
