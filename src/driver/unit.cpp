#include "driver/unit.hpp"

#include <algorithm>
#include <iterator>
#include <utility>

#include "driver/terminal.hpp"

namespace coboo {
namespace {

void reportMissing(const TokenStream& stream, Diag id, const Options& options,
                   Diagnostics& diagnostics) {
  for (const MissingCopybook& missing : stream.missingCopybooks) {
    Diagnostic& diagnostic = diagnostics.report(id, missing.where, missing.name);
    if (!options.verbose) continue;
    for (const std::string& path : missing.tried) {
      diagnostic.notes.push_back({{}, fmt::format("tried '{}'", path)});
    }
  }
}

bool isFault(const Diagnostic& diagnostic) { return infoOf(diagnostic.id).level == Level::Error; }

bool losesMeaning(const Diagnostic& diagnostic) {
  return isFault(diagnostic) || diagnostic.id == Diag::LostDirective ||
         diagnostic.id == Diag::AssumedCompilerFlag;
}

}  // namespace

Unit::Unit(const std::string& file, SourceManager& sources, const Options& options)
    : path(file), diagnostics(options.policy) {
  const BufferId buffer = sources.load(file, options.preprocess.encoding);
  TokenStream tokens = preprocess(sources, buffer, options.preprocess, diagnostics);
  if (options.verbose) {
    printRemark(fmt::format("read '{}'", file));
    for (const std::string& copybook : tokens.copybooks) {
      printRemark(fmt::format("read '{}' for '{}'", copybook, file));
    }
  }
  definitions = definitionsIn(tokens);
  if (usesObjects(tokens)) {
    parse(std::move(tokens), options);
  } else {
    passThrough(std::move(tokens), options);
  }
  if (sources.bytes(buffer).empty()) diagnostics.report(Diag::EmptyInput, {{buffer, 0}, 0});
  std::ranges::copy_if(diagnostics.all(), std::back_inserter(faults), isFault);
}

void Unit::parse(TokenStream tokens, const Options& options) {
  reportMissing(tokens, Diag::CopybookNotFound, options, diagnostics);
  parsed = parseFile(std::move(tokens), diagnostics);
}

void Unit::passThrough(TokenStream tokens, const Options& options) {
  const bool builds =
      options.compiles || options.command == Command::Build || options.command == Command::Run;
  const Diagnostics found = std::exchange(diagnostics, Diagnostics(options.policy));
  understood = tokens.missingCopybooks.empty() && std::ranges::none_of(found.all(), losesMeaning);
  // What is wrong with such a file is for its compiler to say, but a build chooses the format.
  for (const Diagnostic& diagnostic : found.all()) {
    if (stopsPassThrough(diagnostic.id) || (builds && diagnostic.id == Diag::AmbiguousFormat)) {
      adopted.push_back(diagnostic);
    }
  }
  reportMissing(tokens, Diag::CopybookNotRead, options, diagnostics);

  plain = std::move(tokens);
  if (!builds) {
    plain.tokens = std::vector<Token>();
    plain.trivia = std::vector<Trivia>();
  }
}

bool Unit::hasErrors() const {
  return diagnostics.hasErrors() ||
         std::ranges::count(adopted, Severity::Error, &Diagnostic::severity) > 0;
}

}  // namespace coboo
