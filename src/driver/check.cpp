#include "driver/check.hpp"

#include "driver/cobc.hpp"
#include "driver/compiler_report.hpp"
#include "driver/failure.hpp"
#include "driver/parallel.hpp"

namespace coboo {

void checkWithCompiler(Project& project, Outcome& outcome) {
  const Options& options = project.options();
  const std::span<Unit* const> inputs = project.inputs();
  std::vector<TranslatedUnit> files(inputs.size());
  forEachInParallel(
      files.size(), options.jobs, options.verbose ? "" : "checking",
      [&](std::size_t index) { files[index] = translateUnit(project, *inputs[index]); });
  for (const Unit* input : inputs) outcome.messages.add(*input);
  std::erase_if(files, [](const TranslatedUnit& file) { return file.unit->hasErrors(); });
  if (files.empty()) return;

  Workspace workspace;
  const Cobc cobc(project, workspace);
  std::vector<ProcessResult> verdicts(files.size());
  forEachInParallel(files.size(), options.jobs, options.verbose ? "" : "compiling",
                    [&](std::size_t index) { verdicts[index] = cobc.check(files[index]); });
  std::vector<DependencyRule> rules(files.size());
  for (std::size_t index = 0; index < files.size(); ++index) {
    const TranslatedUnit& file = files[index];
    passOn(verdicts[index], {&file, 1}, project.sources(), outcome);
    if (!verdicts[index].succeeded()) {
      reportFailure(verdicts[index], *file.unit, cobc.name(), outcome);
    }
    if (!options.dependencies.file.empty()) rules[index].prerequisites = file.prerequisites();
  }
  if (outcome.exitStatus() == kSuccess) writeDependencies(project, rules);
}

}  // namespace coboo
