#include "driver/outcome.hpp"

#include "driver/failure.hpp"
#include "driver/files.hpp"
#include "driver/report.hpp"
#include "driver/terminal.hpp"

namespace coboo {
namespace {

/// Whether a command that succeeds has a use of its own for standard output.
bool occupiesStandardOutput(const Options& options) {
  return options.command == Command::Run ||
         (options.command == Command::Translate && options.output.empty() &&
          options.outputFolder.empty());
}

}  // namespace

int Outcome::exitStatus() const {
  if (!failures.empty()) return kFailure;
  return messages.hasErrors() || compilerFoundErrors ? kSourceErrors : kSuccess;
}

void Outcome::print(const Options& options) const {
  const bool asText = options.report == ReportFormat::Text ||
                      (exitStatus() == kSuccess && occupiesStandardOutput(options));
  if (asText) printToStandardError(textReport(messages.all(), wantsColour()));
  for (const std::string& line : splitList(compilerOutput, "\n")) {
    printToStandardError(printable(line) + "\n");
  }
  for (const std::string& failure : failures) printRemark("error: " + failure);
  if (asText) return;
  writeStandardOutput(options.report == ReportFormat::Json ? jsonReport(messages.all())
                                                           : sarifReport(messages.all(), failures));
}

}  // namespace coboo
