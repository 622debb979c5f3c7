#pragma once

#include <optional>
#include <string>

#include "emit/output_options.hpp"
#include "preprocess/preprocess.hpp"

namespace coboo {

/// The reference format to tell cobc, which detects none, so that it reads a file as coboo did.
/// Nothing if no one format does that.
std::optional<ReferenceFormat> formatThatGives(const TokenStream& stream,
                                               const SourceManager& sources,
                                               PreprocessOptions options);

/// A file without object syntax with its copybooks expanded, for when cobc cannot read the file as
/// it was saved.
std::string flatten(const TokenStream& stream, const SourceManager& sources,
                    const OutputOptions& options);

}  // namespace coboo
