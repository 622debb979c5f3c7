#pragma once

#include <optional>
#include <string>

#include "preprocess/preprocess.hpp"

namespace coboo {

/// The reference format to tell cobc, which detects none, so that it reads a file as coboo did.
/// Nothing if no one format does that.
std::optional<ReferenceFormat> formatThatGives(const TokenStream& stream,
                                               const SourceManager& sources,
                                               PreprocessOptions options);

/// A file without object syntax as free-format text with its copybooks expanded and line markers,
/// for when cobc cannot read the file as it was saved.
std::string flatten(const TokenStream& stream, const SourceManager& sources);

}  // namespace coboo
