#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "preprocess/preprocess.hpp"
#include "source/diagnostics.hpp"
#include "translate/translate.hpp"

namespace coboo {

enum class Command : std::uint8_t { Translate, Check, Build, Run, Config };
enum class ReportFormat : std::uint8_t { Text, Json, Sarif };

struct DependencyOptions {
  std::string file;                  ///< -MF; empty if no dependency file is wanted.
  std::vector<std::string> targets;  ///< -MT, in place of the output's name.
  bool phony = false;                ///< -MP.
};

/// Everything that the command line says.
struct Options {
  Command command = Command::Check;
  std::vector<std::string> inputs;
  std::string output;  ///< Empty for standard output.
  std::string outputFolder;
  std::vector<std::string> classPath;
  unsigned jobs = 1;
  bool verbose = false;

  PreprocessOptions preprocess;
  /// Without the target that `auto` stands for; Project::translateOptions has that.
  TranslateOptions translate;
  DiagnosticPolicy policy;
  ReportFormat report = ReportFormat::Text;
  DependencyOptions dependencies;

  bool compiles = false;    ///< check --compile.
  bool objectOnly = false;  ///< build -c.
  bool modules = false;     ///< build -m.
  std::string objectFolder;
  std::vector<std::string> cobcOptions;
  std::vector<std::string> programArguments;
};

}  // namespace coboo
