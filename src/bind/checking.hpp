#pragma once

#include "bound/checking.hpp"
#include "syntax/ast.hpp"

namespace coboo {

CheckingDirectives bindCheckingDirectives(const SourceFile& file, Diagnostics& diagnostics);

/// Reports a name that starts as an EC-OO condition does, but is none.
void checkConditionName(Diagnostics& diagnostics, std::string_view name, Span where);

}  // namespace coboo
