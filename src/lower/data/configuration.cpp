#include "lower/data/configuration.hpp"

namespace coboo {

void writeProgramHeader(Context& context, Writer& out, const std::string& name, bool recursive) {
  out.line(kAreaA, "IDENTIFICATION DIVISION.");
  out.line(kAreaA, fmt::format("PROGRAM-ID. {}{}.", name, recursive ? " RECURSIVE" : ""));
  for (const Scope* level = &context.scope; level != nullptr; level = level->outer) {
    if (level->unit.options.empty()) continue;
    return copyTokens(context.output, out, level->file, level->unit.options,
                      {.startsInAreaA = true});
  }
}

void writeConfiguration(Context& context, Writer& out) {
  std::vector<const Scope*> levels = {&context.scope};
  while (!context.scope.isProgram() && levels.front()->outer != nullptr)
    levels.insert(levels.begin(), levels.front()->outer);

  Writer text = out.fork();
  // With `merges`, the paragraphs of all levels become one; otherwise the innermost counts.
  const auto paragraph = [&](std::string_view name, bool merges, const auto& rangesOf) {
    std::vector<std::pair<const Scope*, Range>> parts;
    for (const Scope* level : levels) {
      for (const Range range : rangesOf(level->unit.environment)) {
        const auto repeats = [&](const auto& part) {
          return sameName(part.first->tokens.spelling(part.second), level->tokens.spelling(range));
        };
        if (range.empty() || std::ranges::any_of(parts, repeats)) continue;
        if (!merges) parts.clear();
        parts.emplace_back(level, range);
      }
    }
    if (parts.empty()) return;
    text.line(kAreaA, name);
    for (const auto& [level, range] : parts)
      copyTokens(context.output, text, level->file, range, {.startsLine = true});
    text.add(".", 0);
  };
  paragraph("SOURCE-COMPUTER.", false,
            [](const Environment& e) { return std::array{e.sourceComputer}; });
  paragraph("OBJECT-COMPUTER.", false,
            [](const Environment& e) { return std::array{e.objectComputer}; });
  paragraph("SPECIAL-NAMES.", true,
            [](const Environment& e) { return std::array{e.specialNames.range}; });
  paragraph("REPOSITORY.", true, [](const Environment& e) { return e.prototypes; });
  if (!text.empty()) out.line(kAreaA, "CONFIGURATION SECTION.");
  out.append(std::move(text));
}

}  // namespace coboo
