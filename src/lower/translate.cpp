#include "lower/translate.hpp"

#include "lower/class_unit.hpp"
#include "lower/method_unit.hpp"
#include "lower/program_unit.hpp"

namespace coboo {
namespace {

/// Gives whether it wrote a program.
bool writeUnit(Output& output, const SourceUnit& unit) {
  if (unit.header.name == kNone) return false;
  if (unit.kind == UnitKind::Program || unit.kind == UnitKind::Function) {
    writeProgram(output, unit, nullptr);
    return true;
  }
  if (unit.kind == UnitKind::Method) {
    if (unit.header.owner == kNone) return false;
    const auto [prototype, body] = output.model.bindSeparateMethod(output.file, unit);
    if (prototype != nullptr) writeMethod(output, *prototype, body);
    return true;
  }
  const ObjectType& type = output.model.typeOf(output.file, unit);
  const bool hasCode = !type.isInterface && type.parameterCount == 0;
  hasCode ? writeClass(output, type) : checkWithoutCode(output, type);
  return hasCode;
}

void checkDefinedOnce(Output& output) {
  std::unordered_map<std::string, const SourceUnit*> seen;
  for (const SourceUnit& unit : output.file.units) {
    if ((unit.kind != UnitKind::Class && unit.kind != UnitKind::Interface) ||
        unit.header.name == kNone)
      continue;
    const ObjectType& type = output.model.typeOf(output.file, unit);
    const auto [earlier, fresh] = seen.try_emplace(upper(type.key), &unit);
    if (fresh) continue;
    output.model.diagnostics
        .report(Diag::Redefinition, output.file.tokens[unit.header.name].span(),
                type.isInterface ? "interface" : "class", type.name)
        .notes.push_back(
            {output.file.tokens[earlier->second->header.name].location, "the other one is here"});
  }
}

/// Errors in a file whose names are not UTF-8 most likely come from that.
void explainEncoding(const SourceFile& file, Diagnostics& diagnostics) {
  if (!diagnostics.hasErrors() || !file.stream.encoding.isUtf8()) return;
  const auto found = std::ranges::find_if(file.stream.tokens, [&](const Token& token) {
    return token.kind == TokenKind::Word && !file.stream.encoding.toUtf16(token.text());
  });
  if (found == file.stream.tokens.end()) return;
  diagnostics
      .report(Diag::Unsupported, found->span(),
              "a name that is not UTF-8, in an unknown code page,")
      .notes.push_back({{}, "name the source's code page with --encoding"});
}

/// cobc takes the first program of a file for the main one, so classes before it go after it.
std::vector<const SourceUnit*> outputOrder(const SourceFile& file) {
  std::vector<const SourceUnit*> units;
  for (const SourceUnit& unit : file.units) units.push_back(&unit);
  const auto main = std::ranges::find(units, UnitKind::Program, &SourceUnit::kind);
  if (main != units.end()) {
    std::stable_partition(units.begin(), main + 1, [](const SourceUnit* unit) {
      return unit->kind == UnitKind::Program || unit->kind == UnitKind::Function;
    });
  }
  return units;
}

}  // namespace

Translation translate(const SourceFile& file, const SourceManager& sources, ClassFinder& finder,
                      const TranslateOptions& options, Diagnostics& diagnostics) {
  Model model(sources, finder, diagnostics, options.hostNational);
  model.compilerStorage = {options.target.surelyHas(Quirk::XComp5IsBigEndian),
                           options.target.surelyHas(Quirk::NationalIsUtf16),
                           options.target.surelyHas(Quirk::TrailingSignYieldsToGroup)};
  Output output(file, model, options);
  Writer& out = output.writer;
  out.beginFile();
  out.comment(kAreaA, " Translated by coboo. Edit the source, not this file.");
  checkDefinedOnce(output);
  output.anyChecking(file);
  output.writeTrivia(out, file, {0, 1});

  bool wroteProgram = false;
  for (const SourceUnit* unit : outputOrder(file)) {
    wroteProgram |= writeUnit(output, *unit);
    output.writeTrivia(out, file, unit->range);
  }
  output.writeTrivia(out, file, {0, kNone});
  // Writing one expansion can ask for more.
  for (std::size_t done = 0; done < output.expansions().size();) {
    const ObjectType& expansion = *output.expansions()[done++];
    const std::size_t earlier = diagnostics.all().size();
    writeClass(output, expansion);
    diagnostics.annotateAfter(
        earlier, {expansion.expandedAt, fmt::format("in the expansion '{}'", expansion.name)});
  }
  if (!wroteProgram) {
    const std::string name = abi::programName("nothing", output.salt());
    out.comment(kAreaA,
                " Nothing in the source has code of its own, but a compiler needs a program.");
    for (const std::string& line : {std::string("IDENTIFICATION DIVISION."),
                                    "PROGRAM-ID. " + name + '.', "END PROGRAM " + name + '.'}) {
      out.line(kAreaA, line);
    }
  }
  explainEncoding(file, diagnostics);
  return {out.take(), model.filesRead()};
}

}  // namespace coboo
