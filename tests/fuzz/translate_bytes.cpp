#include "translate_bytes.hpp"

#include <stdexcept>

#include "../sema/no_other_files.hpp"
#include "translate/translate.hpp"

namespace coboo {
namespace {

void checkPlace(Location location, const SourceManager& sources) {
  if (!location.valid()) return;
  if (location.offset > sources.text(location.buffer).size() ||
      sources.position(location).line == 0) {
    throw std::logic_error("a diagnostic points outside its file");
  }
}

}  // namespace

void translateBytes(std::string_view bytes) {
  SourceManager sources;
  BufferId buffer = 0;
  try {
    buffer = sources.add("input.cob", std::string(bytes));
  } catch (const SourceError&) {
    return;
  }
  // The options follow from the size, so that an input stays a plain source file.
  const std::size_t choice = bytes.size();
  Diagnostics diagnostics({.strict = choice % 7 == 0});
  TokenStream stream = preprocess(sources, buffer, {}, diagnostics);
  definitionsIn(stream);
  if (usesObjects(stream)) {
    const auto file = parseFile(std::move(stream), diagnostics);
    NoOtherFiles finder;
    const TranslateOptions options{
        {.target = namedTargets()[choice / 15 % namedTargets().size()],
         .format = choice % 3 == 0 ? OutputFormat::Fixed : OutputFormat::Free},
        choice % 5 == 0};
    const Translation translation = translate(*file, sources, finder, options, diagnostics,
                                              {.checksAllNames = choice % 2 == 0});
    // It is the driver that reports missing copybooks.
    if (!translation.text && !diagnostics.hasErrors() && streamOf(*file).missingCopybooks.empty())
      throw std::logic_error("there is neither a translation nor an error");
  }
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    checkPlace(diagnostic.location, sources);
    for (const Note& note : diagnostic.notes) checkPlace(note.location, sources);
  }
}

}  // namespace coboo
