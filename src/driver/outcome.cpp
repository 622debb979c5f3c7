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

/// The compiler repeats a copybook's fault for each file that copies it; a report has it once.
std::vector<Message> merged(std::vector<Message> own, std::span<const Message> compilers) {
  std::set<std::tuple<std::string_view, std::uint32_t, std::string_view>> seen;
  for (const Message& message : compilers) {
    if (seen.emplace(message.place.file, message.place.line, message.text).second) {
      own.push_back(message);
    }
  }
  return own;
}

}  // namespace

int Outcome::exitStatus() const {
  if (!failures.empty()) return kFailure;
  return messages.hasErrors() || compilerFoundErrors ? kSourceErrors : kSuccess;
}

void Outcome::print(const Options& options) const {
  const bool asText = options.report == ReportFormat::Text ||
                      (exitStatus() == kSuccess && occupiesStandardOutput(options));
  const bool checks = options.command == Command::Check;
  const std::vector<Message> all =
      asText && !checks ? messages.all() : merged(messages.all(), compilerMessages);
  if (asText) printToStandardError(textReport(all, wantsColour()));
  for (const std::string& line : splitList(checks ? "" : compilerOutput, "\n")) {
    printToStandardError(printable(line) + "\n");
  }
  for (const std::string& failure : failures) printRemark("error: " + failure);
  if (asText) return;
  writeStandardOutput(options.report == ReportFormat::Json ? jsonReport(all, failures)
                                                           : sarifReport(all, failures));
}

}  // namespace coboo
