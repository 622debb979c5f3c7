#include "driver/program_parts.hpp"

#include <algorithm>

#include "driver/class_lookup.hpp"
#include "driver/parallel.hpp"

namespace coboo {
namespace {

using Kind = Definition::Kind;

std::vector<TranslatedUnit> translateAll(Project& project, bool addsClasses) {
  const Options& options = project.options();
  std::vector<Unit*> units(project.inputs().begin(), project.inputs().end());
  std::set<const Unit*> known(units.begin(), units.end());
  std::vector<TranslatedUnit> files;
  while (files.size() < units.size()) {
    const std::size_t first = files.size();
    files.resize(units.size());
    forEachInParallel(files.size() - first, options.jobs, options.verbose ? "" : "translating",
                      [&](std::size_t index) {
                        files[first + index] = translateUnit(project, *units[first + index]);
                      });
    if (!addsClasses) break;
    for (const TranslatedUnit& file : std::span(files).subspan(first)) {
      std::vector<Unit*> needed = file.classFiles;
      std::ranges::copy(ClassLookup(project).methodFilesOf(*file.unit, file.unit->diagnostics),
                        std::back_inserter(needed));
      std::ranges::copy_if(needed, std::back_inserter(units),
                           [&known](const Unit* unit) { return known.insert(unit).second; });
    }
  }
  return files;
}

/// Equal for two definitions that cannot both be linked.
std::string linkNameOf(const Definition& definition) {
  switch (definition.kind) {
    case Kind::Program:
    case Kind::Function:
      return "program " + definition.externalName;
    case Kind::Method:
      return "method " + upper(definition.owner + " " + definition.name);
    default:
      return "type " + upper(definition.externalName);
  }
}

/// Whether the file has the program's name in a literal or a word, other than in its own header and
/// end marker.
bool refersTo(const Unit& unit, const Definition& program) {
  const std::vector<Token>& tokens = unit.stream().tokens;
  const auto names = [&](const Token& token) {
    const std::string_view text = token.text();
    return token.kind == TokenKind::Literal
               ? text.substr(1, text.size() - 2) == program.externalName
               : token.is(program.name);
  };
  for (std::size_t index = 2; index < tokens.size(); ++index) {
    const Token& previous = tokens[index - 1];
    const bool ownName = previous.is("AS") || previous.is("PROGRAM-ID") ||
                         tokens[index - 2].is("PROGRAM-ID") || tokens[index - 2].is("END");
    if (!ownName && names(tokens[index])) return true;
  }
  return false;
}

class ClashCheck {
 public:
  ClashCheck(ProgramParts& parts, std::size_t inputCount)
      : parts_(parts), inputCount_(inputCount) {}

  void run() {
    std::map<std::string, std::pair<std::size_t, const Definition*>> firsts;
    for (std::size_t file = 0; file < parts_.files.size(); ++file) {
      Unit& unit = *parts_.files[file].unit;
      for (const Definition& definition : unit.definitions) {
        const auto [firstFile, first] =
            firsts.try_emplace(linkNameOf(definition), file, &definition).first->second;
        if (firstFile == file) continue;
        if (mayGiveWay(definition, file, firstFile)) {
          parts_.hasShadowedPrograms = true;
        } else {
          unit.diagnostics.report(Diag::LinkedTwice, definition.where, definition.name)
              .notes.push_back({first->where.start, "the other definition is here"});
        }
      }
    }
  }

 private:
  /// A class's file often holds a program that tries the class out. It may be dropped if nothing
  /// could have meant it.
  [[nodiscard]] bool mayGiveWay(const Definition& definition, std::size_t file,
                                std::size_t firstFile) const {
    if (definition.kind != Kind::Program || file < inputCount_) return false;
    const std::size_t firstSuspect = firstFile < inputCount_ ? inputCount_ : 0;
    return std::ranges::none_of(
        std::span(parts_.files).subspan(firstSuspect),
        [&](const TranslatedUnit& other) { return refersTo(*other.unit, definition); });
  }

  ProgramParts& parts_;
  std::size_t inputCount_;
};

const Unit* findMain(std::span<Unit* const> inputs) {
  for (const Unit* input : inputs) {
    if (std::ranges::count(input->definitions, Kind::Program, &Definition::kind) > 0) return input;
  }
  // A program may do without a header in some dialects, which cobc will judge.
  Unit& first = *inputs.front();
  if (!first.parsed && first.definitions.empty() && first.plain.tokens.size() > 1) return &first;
  if (!first.hasErrors()) {
    first.diagnostics.report(Diag::NoMainProgram, {{first.stream().buffer, 0}, 0});
  }
  return nullptr;
}

ProgramParts checked(ProgramParts parts, const Project& project, Outcome& outcome) {
  ClashCheck(parts, project.inputs().size()).run();
  for (const TranslatedUnit& file : parts.files) outcome.messages.add(*file.unit);
  return parts;
}

}  // namespace

ProgramParts gatherProgram(Project& project, Outcome& outcome) {
  return checked({.files = translateAll(project, true), .main = findMain(project.inputs())},
                 project, outcome);
}

ProgramParts gatherInputs(Project& project, Outcome& outcome) {
  return checked({.files = translateAll(project, false)}, project, outcome);
}

}  // namespace coboo
