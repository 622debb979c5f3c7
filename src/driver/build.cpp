#include "driver/build.hpp"

#include <fcntl.h>

#include <algorithm>

#include "driver/compiler_report.hpp"
#include "driver/failure.hpp"
#include "driver/installation.hpp"
#include "driver/modules.hpp"
#include "driver/object_cache.hpp"
#include "driver/parallel.hpp"

namespace coboo {
namespace {

bool wasMade(const Product& product) {
  return product.result.succeeded() && identify(product.path).has_value();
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
    const std::span<const TranslatedUnit> files = parts.files;
    passOn(product.result, index < count ? files.subspan(index, 1) : files, project.sources(),
           outcome);
    if (wasMade(product)) {
      (index < count ? objects.ofFiles : objects.shared).push_back(product.path);
    } else if (index < count) {
      reportFailure(product.result, *files[index].unit, cobc.name(), outcome);
    } else {
      outcome.failures.push_back(describeFailure(
          product.result, fmt::format("compiling '{}' with {}", kLibcobLayoutSource, cobc.name())));
    }
  }
  return objects;
}

/// Gives the path of what it made, in the workspace.
std::string link(const Project& project, const Cobc& cobc, const ProgramParts& parts,
                 std::vector<std::string> objects, const Objects& all, const std::string& shownAs,
                 Outcome& outcome) {
  objects.insert(objects.end(), all.shared.begin(), all.shared.end());
  Product linked = cobc.link(objects, shownAs, parts.hasShadowedPrograms);
  passOn(linked.result, parts.files, project.sources(), outcome);
  if (!wasMade(linked)) throw Failure(describeFailure(linked.result, "linking"));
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
  const std::string linked = link(project, cobc, parts, objects.ofFiles, objects,
                                  options.output.empty() ? "the program" : options.output, outcome);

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
    linked.push_back(link(project, cobc, parts, std::move(own), objects, rule.output, outcome));
  }
  createFolders(folder);
  writeDependencies(project, rules);
  for (std::size_t index = 0; index < modules.size(); ++index)
    installModule(modules[index], readFile(linked[index]), folder);
}

}  // namespace coboo
