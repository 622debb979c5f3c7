#include "driver/build.hpp"

#include <fcntl.h>

#include <algorithm>
#include <unordered_set>

#include "driver/failure.hpp"
#include "driver/installation.hpp"
#include "driver/modules.hpp"
#include "driver/object_cache.hpp"
#include "driver/parallel.hpp"

namespace coboo {
namespace {

std::string describeFailure(const Product& product, std::string_view task) {
  const ProcessResult& result = product.result;
  if (result.succeeded()) return fmt::format("{} made no file", task);
  if (result.signal != 0) return fmt::format("{} was ended by signal {}", task, result.signal);
  return fmt::format("{} failed with exit status {}", task, result.status);
}

bool wasMade(const Product& product) {
  return product.result.succeeded() && identify(product.path).has_value();
}

/// cobc exits with 1 for faults of its own too, but only an error in the source has a line number.
bool blamesSource(const ProcessResult& result) {
  const std::string& text = result.output;
  for (std::size_t at = text.find(": "); result.status == 1 && at != std::string::npos;
       at = text.find(": ", at + 1)) {
    const std::size_t colon = text.find_last_not_of("0123456789", at - 1);
    if (colon != std::string::npos && colon + 1 < at && text[colon] == ':') return true;
  }
  return result.status == 1 && text.find(": error: ") != std::string::npos &&
         !text.starts_with("cobc:");
}

/// cobc reports a method's errors again for its twin, and names generated paragraphs as their
/// place.
std::string withoutNoise(std::string_view messages) {
  std::unordered_set<std::string_view> seen;
  std::string kept;
  while (!messages.empty()) {
    const std::string_view line =
        messages.substr(0, std::min(messages.find('\n'), messages.size() - 1) + 1);
    messages.remove_prefix(line.size());
    const auto has = [&](std::string_view text) {
      return line.find(text) != std::string_view::npos;
    };
    const bool place = has(": in paragraph '") || has(": in section '");
    const bool repeated =
        (place || has(": error: ") || has(": warning: ")) && !seen.insert(line).second;
    if (!repeated && !(place && has(" 'coboo"))) kept += line;
  }
  return kept;
}

/// The objects of a build. They are all there only if the outcome has nothing against it.
struct Objects {
  std::vector<std::string> ofFiles;  ///< In step with the files.
  std::vector<std::string> shared;   ///< For every link.
};

Objects compileAll(const ProgramParts& parts, const Project& project, const Cobc& cobc,
                   Workspace& workspace, Outcome& outcome) {
  const Options& options = project.options();
  const ObjectCache cache(project, cobc, workspace);
  const std::size_t count = parts.files.size();
  std::vector<Product> products(count + (cobc.needsLibcobLayout(parts.files) ? 1 : 0));
  forEachInParallel(
      products.size(), options.jobs, options.verbose ? "" : "compiling", [&](std::size_t index) {
        products[index] = index == count ? cobc.compileLibcobLayout()
                                         : cache.compile(parts.files[index],
                                                         parts.files[index].unit == parts.main);
      });
  Objects objects;
  for (std::size_t index = 0; index < products.size(); ++index) {
    const Product& product = products[index];
    outcome.compilerOutput += withoutNoise(product.result.output);
    if (wasMade(product)) {
      (index < count ? objects.ofFiles : objects.shared).push_back(product.path);
    } else if (index < count && blamesSource(product.result)) {
      outcome.compilerFoundErrors = true;
    } else {
      const std::string_view source =
          index < count ? std::string_view(parts.files[index].unit->path) : kLibcobLayoutSource;
      outcome.failures.push_back(
          describeFailure(product, fmt::format("compiling '{}' with {}", source, cobc.name())));
    }
  }
  return objects;
}

/// Gives the path of what it made, in the workspace.
std::string link(const Cobc& cobc, std::vector<std::string> objects, const Objects& all,
                 const std::string& shownAs, bool firstWins, Outcome& outcome) {
  objects.insert(objects.end(), all.shared.begin(), all.shared.end());
  Product linked = cobc.link(objects, shownAs, firstWins);
  outcome.compilerOutput += linked.result.output;
  if (!wasMade(linked)) throw Failure(describeFailure(linked, "linking"));
  return std::move(linked.path);
}

void addPrerequisites(DependencyRule& rule, const TranslatedUnit& file) {
  std::ranges::move(file.prerequisites(), std::back_inserter(rule.prerequisites));
}

}  // namespace

std::optional<Descriptor> buildProgram(Project& project, Outcome& outcome) {
  if (outcome.exitStatus() != kSuccess) return std::nullopt;
  const Options& options = project.options();
  const ProgramParts parts = gatherProgram(project, outcome);
  refuseToOverwriteSource(project, options.output);
  if (outcome.exitStatus() != kSuccess) return std::nullopt;

  Workspace workspace;
  const Cobc cobc(project, workspace);
  const Objects objects = compileAll(parts, project, cobc, workspace, outcome);
  if (outcome.exitStatus() != kSuccess) return std::nullopt;
  const std::string linked =
      link(cobc, objects.ofFiles, objects, options.output.empty() ? "the program" : options.output,
           parts.hasShadowedPrograms, outcome);

  if (options.command == Command::Build) {
    DependencyRule rule{.output = options.output};
    for (const TranslatedUnit& file : parts.files) addPrerequisites(rule, file);
    writeDependencies(project, {&rule, 1});
    replaceFile(options.output, readFile(linked),
                options.objectOnly ? FileKind::Data : FileKind::Executable);
    return std::nullopt;
  }
  Descriptor executable(open(linked.c_str(), O_RDONLY | O_CLOEXEC));
  if (!executable.isOpen()) failTo("read", linked);
  return executable;
}

void buildModules(Project& project, Outcome& outcome) {
  if (outcome.exitStatus() != kSuccess) return;
  const std::string& folder = project.options().outputFolder;
  const ProgramParts parts = gatherInputs(project, outcome);
  if (outcome.exitStatus() != kSuccess) return;
  const std::vector<Module> modules = modulesOf(parts.files);
  for (const Module& module : modules) {
    for (const std::string& name : module.names)
      refuseToOverwriteSource(project, joinPath(folder, name));
  }

  Workspace workspace;
  const Cobc cobc(project, workspace);
  const Objects objects = compileAll(parts, project, cobc, workspace, outcome);
  if (outcome.exitStatus() != kSuccess) return;
  // No module is replaced until all are linked.
  std::vector<std::string> linked;
  std::vector<DependencyRule> rules;
  for (const Module& module : modules) {
    DependencyRule& rule =
        rules.emplace_back(DependencyRule{.output = joinPath(folder, module.names.front())});
    std::vector<std::string> own;
    for (const std::size_t file : module.files) {
      own.push_back(objects.ofFiles[file]);
      addPrerequisites(rule, parts.files[file]);
    }
    linked.push_back(link(cobc, std::move(own), objects, rule.output, false, outcome));
  }
  createFolders(folder);
  writeDependencies(project, rules);
  for (std::size_t index = 0; index < modules.size(); ++index)
    installModule(modules[index], readFile(linked[index]), folder);
}

}  // namespace coboo
