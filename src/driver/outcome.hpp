#pragma once

#include <string>
#include <vector>

#include "driver/message.hpp"
#include "driver/options.hpp"

namespace coboo {

/// What a command has to tell its user.
struct Outcome {
  explicit Outcome(const SourceManager& sources) : messages(sources) {}

  [[nodiscard]] int exitStatus() const;
  /// Prints it all in the format that the options ask for.
  void print(const Options& options) const;

  MessageList messages;
  /// What cobc, the C compiler and the linker said, as they lay it out.
  std::string compilerOutput;
  /// The same, for the reports that coboo lays out.
  std::vector<Message> compilerMessages;
  bool compilerFoundErrors = false;
  std::vector<std::string> failures;
};

}  // namespace coboo
