#include "lower/units/file.hpp"

#include "lower/units/class_unit.hpp"
#include "lower/units/method_unit.hpp"
#include "lower/units/program_unit.hpp"

namespace coboo {
namespace {

/// cobc takes the first program of a file for the main one, so classes before it go after it.
std::vector<const BoundUnit*> outputOrder(const BoundFile& file) {
  std::vector<const BoundUnit*> units;
  units.reserve(file.units.size());
  for (const BoundUnit& unit : file.units) units.push_back(&unit);
  const auto main = std::ranges::find(units, UnitKind::Program,
                                      [](const BoundUnit* unit) { return unit->source->kind; });
  if (main != units.end()) {
    std::stable_partition(units.begin(), main + 1, [](const BoundUnit* unit) {
      return std::holds_alternative<BoundProgram>(unit->code);
    });
  }
  return units;
}

void writeEmptyProgram(Output& output) {
  Writer& out = output.writer;
  const std::string name = abi::programName("nothing", output.identity());
  out.comment(kAreaA,
              " Nothing in the source has code of its own, but a compiler needs a program.");
  out.line(kAreaA, "IDENTIFICATION DIVISION.");
  out.line(kAreaA, "PROGRAM-ID. " + name + '.');
  out.line(kAreaA, "END PROGRAM " + name + '.');
}

}  // namespace

std::string lowerFile(const BoundFile& bound, const SourceManager& sources,
                      const OutputOptions& options) {
  Output output(bound, sources, options);
  Writer& out = output.writer;
  out.beginFile();
  out.comment(kAreaA, " Translated by coboo. Edit the source, not this file.");
  output.writeTrivia(out, output.file, {0, 1});

  bool hasCode = false;
  for (const BoundUnit* unit : outputOrder(bound)) {
    if (const auto* program = std::get_if<BoundProgram>(&unit->code))
      writeProgram(output, *program);
    if (const auto* method = std::get_if<BoundMethod>(&unit->code))
      writeMethod(output, out, *method);
    if (const auto* type = std::get_if<BoundClass>(&unit->code)) writeClass(output, *type);
    hasCode |= !std::holds_alternative<std::monostate>(unit->code);
    output.writeTrivia(out, output.file, unit->source->range);
  }
  output.writeTrivia(out, output.file, {0, kNone});
  // Writing one expansion can ask for more.
  for (std::size_t done = 0; done < output.expansions().size();)
    writeClass(output, bound.expansions.at(output.expansions()[done++]));
  if (!hasCode) writeEmptyProgram(output);
  return out.take();
}

}  // namespace coboo
