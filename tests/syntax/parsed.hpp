#pragma once

#include <string>
#include <vector>

#include "syntax/ast.hpp"
#include "syntax/parse.hpp"

namespace coboo {

/// Free-format text, scanned and parsed.
struct Parsed {
  explicit Parsed(std::string text)
      : file(parseFile(preprocess(sources, sources.add("test.cob", std::move(text)),
                                  {.format = ReferenceFormat::Free}, diagnostics),
                       diagnostics)),
        tokens(file->tokens) {}

  /// The names of the diagnostics so far, in order.
  [[nodiscard]] std::vector<std::string> reported() const {
    std::vector<std::string> names;
    for (const Diagnostic& diagnostic : diagnostics.all())
      names.emplace_back(infoOf(diagnostic.id).name);
    return names;
  }
  [[nodiscard]] std::string text(Index token) const { return std::string(tokens[token].text()); }

  SourceManager sources;
  Diagnostics diagnostics;
  std::shared_ptr<const SourceFile> file;
  Tokens tokens;
};

}  // namespace coboo
