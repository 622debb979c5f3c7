#pragma once

// Input-output statements on shared files, or with national or property operands.

#include <optional>

#include "lower/values.hpp"

namespace coboo {

/// Refuses national data where the compiler would take its bytes for alphanumeric text.
void checkNationalInFile(Context& context, const DataItem& file);

bool isFileStatement(Verb verb);
void lowerFileStatement(Context& context, const Statement& statement);

/// The value of LINAGE-COUNTER, if the name is that of a shared file's.
std::optional<Operand> linageCounter(Context& context, const QualifiedName& name);

}  // namespace coboo
