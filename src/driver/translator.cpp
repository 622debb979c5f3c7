#include "driver/translator.hpp"

#include <filesystem>
#include <map>
#include <stdexcept>

#include "driver/class_lookup.hpp"
#include "driver/failure.hpp"
#include "driver/parallel.hpp"

namespace coboo {
namespace {

/// Empty for standard output.
std::string outputFor(const Unit& input, const Options& options) {
  return options.outputFolder.empty() ? options.output
                                      : joinPath(options.outputFolder, baseNameOf(input.path));
}

/// The same for two spellings of a path, even if the file does not exist yet.
std::string resolved(const std::string& path) {
  std::error_code error;
  const auto result = std::filesystem::weakly_canonical(std::filesystem::absolute(path), error);
  return error ? path : result.string();
}

void checkOutputs(const Project& project) {
  const Options& options = project.options();
  std::map<std::string, const Unit*> inputsByOutput;
  for (const Unit* input : project.inputs()) {
    const std::string output = outputFor(*input, options);
    if (output.empty()) continue;
    refuseToOverwriteSource(project, output);
    if (const auto [other, isNew] = inputsByOutput.emplace(output, input); !isNew) {
      throw Failure(fmt::format("'{}' and '{}' would both be written to '{}'", other->second->path,
                                input->path, output));
    }
  }
}

void writeOutput(const Project& project, const TranslatedUnit& result, const std::string& output) {
  const Unit& unit = *result.unit;
  const std::string_view text =
      unit.parsed ? std::string_view(result.text) : project.sources().bytes(unit.plain.buffer);
  if (output.empty()) return writeStandardOutput(text);
  // Again, since the classes have been read by now.
  refuseToOverwriteSource(project, output);
  if (!project.options().outputFolder.empty()) createFolders(project.options().outputFolder);
  updateFile(output, text);
}

}  // namespace

std::vector<std::string> TranslatedUnit::prerequisites() const {
  std::vector<std::string> paths;
  const auto add = [&paths](const Unit& file) {
    paths.push_back(file.path);
    paths.insert(paths.end(), file.stream().copybooks.begin(), file.stream().copybooks.end());
  };
  add(*unit);
  for (const Unit* file : classFiles) add(*file);
  return paths;
}

TranslatedUnit translateUnit(Project& project, Unit& unit) {
  TranslatedUnit result{.unit = &unit};
  if (!unit.parsed) return result;
  ClassLookup lookup(project);
  const bool checks = project.options().command == Command::Check;
  const Goal goal{.text = !checks || project.options().compiles, .checksAllNames = checks};
  Translation translation = translate(*unit.parsed, project.sources(), lookup,
                                      project.translateOptions(), unit.diagnostics, goal);
  unit.adopted = lookup.faults();
  if (goal.text && !translation.text && !unit.hasErrors())
    throw std::logic_error("a statement is invalid, but no error was reported");
  result.text = std::move(translation.text).value_or("");
  for (const SourceFile* file : translation.classFiles) {
    result.classFiles.push_back(&project.unitOf(*file));
  }
  return result;
}

void refuseToOverwriteSource(const Project& project, const std::string& path) {
  if (project.hasRead(path)) {
    throw Failure(fmt::format("refusing to write over '{}', which is an input", path));
  }
}

void writeDependencies(const Project& project, std::span<const DependencyRule> rules) {
  const DependencyOptions& options = project.options().dependencies;
  if (options.file.empty()) return;
  refuseToOverwriteSource(project, options.file);
  const std::string file = resolved(options.file);
  for (const DependencyRule& rule : rules) {
    if (!rule.output.empty() && resolved(rule.output) == file) {
      throw Failure(
          fmt::format("'{}' cannot hold both the output and its dependencies", rule.output));
    }
  }
  updateFile(options.file, formatDependencies(rules, options));
}

void translateInputs(Project& project, Outcome& outcome) {
  const Options& options = project.options();
  const bool writes = options.command == Command::Translate;
  const std::span<Unit* const> inputs = project.inputs();
  checkOutputs(project);

  std::vector<DependencyRule> rules(inputs.size());
  std::vector<std::string> failures(inputs.size());
  const std::string_view activity = options.verbose ? "" : writes ? "translating" : "checking";
  forEachInParallel(inputs.size(), options.jobs, activity, [&](std::size_t index) {
    Unit& input = *inputs[index];
    try {
      const TranslatedUnit result = translateUnit(project, input);
      if (input.hasErrors()) return;
      rules[index].output = outputFor(input, options);
      if (!options.dependencies.file.empty()) rules[index].prerequisites = result.prerequisites();
      if (writes) writeOutput(project, result, rules[index].output);
    } catch (const Failure& failure) {
      failures[index] = failure.what();
    }
  });

  for (std::size_t index = 0; index < inputs.size(); ++index) {
    outcome.messages.add(*inputs[index]);
    if (!failures[index].empty()) outcome.failures.push_back(failures[index]);
  }
  if (outcome.exitStatus() == kSuccess) writeDependencies(project, rules);
}

}  // namespace coboo
