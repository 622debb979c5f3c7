#pragma once

#include <memory>
#include <string>
#include <vector>

#include "driver/options.hpp"
#include "syntax/parse.hpp"

namespace coboo {

/// A source file, preprocessed and, if it uses objects, parsed. Threads may share it; only the one
/// that translates it touches `diagnostics` and `adopted`.
struct Unit {
  /// Throws SourceError if the file cannot be read.
  Unit(const std::string& file, SourceManager& sources, const Options& options);

  [[nodiscard]] const TokenStream& stream() const { return parsed ? streamOf(*parsed) : plain; }
  [[nodiscard]] bool hasErrors() const;

  std::string path;
  /// Null for a file without object syntax.
  std::shared_ptr<const SourceFile> parsed;
  /// The stream of a file without object syntax. Its tokens and trivia are kept only for cobc.
  TokenStream plain;
  /// Whether `plain` is all of the program: no copybook was missing, and nothing was dropped.
  bool understood = false;
  std::vector<Definition> definitions;
  Diagnostics diagnostics;
  /// To be reported with `diagnostics`, though they were collected elsewhere.
  std::vector<Diagnostic> adopted;
  /// The errors found in reading it, which also concern the files that use its classes.
  std::vector<Diagnostic> faults;

 private:
  void parse(TokenStream tokens, const Options& options);
  void passThrough(TokenStream tokens, const Options& options);
};

}  // namespace coboo
