#pragma once

#include <span>

#include "driver/outcome.hpp"
#include "driver/process.hpp"
#include "driver/translator.hpp"

namespace coboo {

/// Adds what a tool said of `files` to the outcome, in the user's terms: as text in the tool's own
/// form, and as messages. A message without a place is taken to be about the first file.
void passOn(const ProcessResult& result, std::span<const TranslatedUnit> files,
            const SourceManager& sources, Outcome& outcome);

/// How a tool that did not do its task came to an end.
std::string describeFailure(const ProcessResult& result, std::string_view task);

/// Adds to the outcome that a file did not compile, through errors in it or a fault of the
/// compiler.
void reportFailure(const ProcessResult& result, const Unit& unit, std::string_view compiler,
                   Outcome& outcome);

}  // namespace coboo
