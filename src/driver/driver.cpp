#include "driver/driver.hpp"

#include <algorithm>

#include "driver/build.hpp"
#include "driver/check.hpp"
#include "driver/command_line.hpp"
#include "driver/compiler.hpp"
#include "driver/failure.hpp"
#include "driver/heap.hpp"
#include "driver/installation.hpp"
#include "driver/process.hpp"
#include "driver/signals.hpp"
#include "driver/terminal.hpp"
#include "driver/translator.hpp"

namespace coboo {
namespace {

[[noreturn]] void runProgram(const Descriptor& executable, const Options& options) {
  const std::string file = baseNameOf(options.inputs.front());
  std::vector<std::string> arguments = options.programArguments;
  arguments.insert(arguments.begin(), file.substr(0, file.rfind('.')));
  becomeProgram(executable, arguments);
}

std::optional<Descriptor> carryOut(Project& project, Outcome& outcome) {
  try {
    for (const SourceError& error : project.loadInputs()) {
      if (error.kind() == SourceError::Kind::Content) {
        outcome.messages.add(error);
      } else {
        outcome.failures.emplace_back(error.what());
      }
    }
    const Command command = project.options().command;
    if (project.options().modules) {
      buildModules(project, outcome);
    } else if (command == Command::Build || command == Command::Run) {
      return buildProgram(project, outcome);
    } else if (project.options().compiles) {
      checkWithCompiler(project, outcome);
    } else {
      translateInputs(project, outcome);
    }
  } catch (const std::runtime_error& error) {
    outcome.failures.emplace_back(error.what());
  }
  return std::nullopt;
}

int runCommand(Options options) {
  if (options.command == Command::Config) {
    writeStandardOutput(
        linkOptionsFor(runtimeFolder(), options.translate.target, compilerHeaderFolders()) + "\n");
    return kSuccess;
  }
  if (options.objectFolder.empty()) options.objectFolder = environmentVariable("COBOO_OBJECT_DIR");
  std::ranges::move(environmentCopyPaths(), std::back_inserter(options.preprocess.copyPaths));
  Project project(std::move(options));
  Outcome outcome(project.sources());
  const std::optional<Descriptor> executable = carryOut(project, outcome);
  outcome.print(project.options());
  if (executable) runProgram(*executable, project.options());
  return outcome.exitStatus();
}

}  // namespace

int runDriver(const std::vector<std::string>& arguments) {
  preferHugePages();
  installSignalHandlers();
  try {
    auto parsed = parseCommandLine(arguments);
    if (auto* options = std::get_if<Options>(&parsed)) return runCommand(std::move(*options));
    writeStandardOutput(std::get<Reply>(parsed).text);
    return kSuccess;
  } catch (const std::bad_alloc&) {
    printToStandardError("coboo: error: out of memory\n");
  } catch (const std::runtime_error& error) {
    printRemark(fmt::format("error: {}", error.what()));
  } catch (const std::exception& error) {
    printRemark(fmt::format("internal error: {}", error.what()));
  }
  return kFailure;
}

}  // namespace coboo
