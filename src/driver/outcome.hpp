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
  std::string compilerOutput;
  bool compilerFoundErrors = false;
  std::vector<std::string> failures;
};

}  // namespace coboo
