#pragma once

#include <filesystem>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace coboo::e2e {

/// Contents by relative path.
using Files = std::map<std::string, std::string>;

/// A script, the files that it starts with, and what it must do. tests/README.md has the format.
struct Case {
  std::filesystem::path origin;        ///< Where refreshed snapshots go.
  std::filesystem::path sharedFolder;  ///< Copied before `files` are written.
  Files files;
  std::string script = "coboo run main.cob\n";
  std::string output;
  std::optional<std::vector<std::string>> errorPatterns;
  int exitStatus = 0;
  Files snapshots;
  std::vector<std::string> neededVariables;
  /// The versions of GnuCOBOL, such as 2.2, that the case cannot run on.
  std::vector<std::string> excludedVersions;
  bool stress = true;
};

std::string readFile(const std::filesystem::path& path);
void writeFile(const std::filesystem::path& path, std::string_view content);
/// Without their line ends.
std::vector<std::string> linesOf(std::string_view text);

/// Throws std::runtime_error if the text is malformed.
Case parseCase(std::string_view text);
/// The text of a case, with these snapshots in the place of its own.
std::string withSnapshots(std::string_view text, const Files& snapshots);

/// The case of each example in the text of docs/diagnostics.md, by the name of its diagnostic.
std::map<std::string, Case> parseExamples(std::string_view markdown);

}  // namespace coboo::e2e
