#pragma once

#include "lower/data/output.hpp"
#include "lower/data/site.hpp"

namespace coboo {

/// Writes a method's program, unless it is a prototype. Gives the text that defines it.
SiteText writeMethod(Output& output, Writer& out, const BoundMethod& method);

}  // namespace coboo
