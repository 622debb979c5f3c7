#include "driver/build.hpp"

#include <fcntl.h>

#include <algorithm>
#include <unordered_set>

#include "driver/failure.hpp"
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

/// The object files, which are all there only if `outcome` has nothing against it.
std::vector<std::string> compileAll(const ProgramParts& parts, const Project& project,
                                    const Cobc& cobc, Workspace& workspace, Outcome& outcome) {
  const Options& options = project.options();
  const ObjectCache cache(project, cobc, workspace);
  std::vector<Product> products(parts.files.size());
  forEachInParallel(products.size(), options.jobs, options.verbose ? "" : "compiling",
                    [&](std::size_t index) {
                      const TranslatedUnit& file = parts.files[index];
                      products[index] = cache.compile(file, file.unit == parts.main);
                    });
  std::vector<std::string> objects;
  for (std::size_t index = 0; index < products.size(); ++index) {
    const Product& product = products[index];
    outcome.compilerOutput += withoutNoise(product.result.output);
    if (wasMade(product)) {
      objects.push_back(product.path);
    } else if (blamesSource(product.result)) {
      outcome.compilerFoundErrors = true;
    } else {
      outcome.failures.push_back(describeFailure(
          product,
          fmt::format("compiling '{}' with {}", parts.files[index].unit->path, cobc.name())));
    }
  }
  return objects;
}

void deliver(const std::string& made, const ProgramParts& parts, const Project& project) {
  const Options& options = project.options();
  DependencyRule rule{.output = options.output};
  for (const TranslatedUnit& file : parts.files) {
    std::ranges::move(file.prerequisites(), std::back_inserter(rule.prerequisites));
  }
  writeDependencies(project, {&rule, 1});
  replaceFile(options.output, readFile(made),
              options.objectOnly ? FileKind::Data : FileKind::Executable);
}

}  // namespace

std::optional<Descriptor> buildProgram(Project& project, Outcome& outcome) {
  if (outcome.exitStatus() != kSuccess) return std::nullopt;
  const Options& options = project.options();
  const ProgramParts parts = gatherProgram(project, outcome);
  refuseToOverwriteSource(project, options.output);
  if (outcome.exitStatus() != kSuccess) return std::nullopt;

  Workspace workspace;
  const Cobc cobc(options, project.sources(), workspace);
  const std::vector<std::string> objects = compileAll(parts, project, cobc, workspace, outcome);
  if (outcome.exitStatus() != kSuccess) return std::nullopt;
  const Product linked = cobc.link(objects, parts.hasShadowedPrograms);
  outcome.compilerOutput += linked.result.output;
  if (!wasMade(linked)) throw Failure(describeFailure(linked, "linking"));

  if (options.command == Command::Build) {
    deliver(linked.path, parts, project);
    return std::nullopt;
  }
  Descriptor executable(open(linked.path.c_str(), O_RDONLY | O_CLOEXEC));
  if (!executable.isOpen()) failTo("read", linked.path);
  return executable;
}

}  // namespace coboo
