#pragma once

#include <span>

#include "lower/data/context.hpp"

namespace coboo {

/// Copies those that the compiler can read, and rewrites the others.
void writeStatements(Context& context, std::span<const BoundStatement> statements);

}  // namespace coboo
