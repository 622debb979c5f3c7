#include "driver/dependency_file.hpp"

#include <set>

#include "driver/failure.hpp"

namespace coboo {
namespace {

enum class Side : std::uint8_t { Target, Prerequisite };

std::string escaped(std::string_view path, Side side) {
  // Make has no way to write these.
  if (path.find_first_of("\n\r\t;") != std::string_view::npos || path.ends_with('\\')) {
    throw Failure(fmt::format("a dependency file cannot hold the name '{}'", path));
  }
  const std::string_view special = side == Side::Target ? " #:*?[%" : " #:*?[|";
  std::string text;
  std::size_t backslashes = 0;
  for (const char c : path) {
    if (special.find(c) != std::string_view::npos) text.append(backslashes + 1, '\\');
    backslashes = c == '\\' ? backslashes + 1 : 0;
    if (c == '$') {
      text += "$$";
    } else if (c == '=') {
      text += "$(strip =)";  // A bare one would make the line an assignment.
    } else {
      text += c;
    }
  }
  return text;
}

/// As with gcc, a target from -MT is written as it was given.
std::string targetsOf(const DependencyRule& rule, const DependencyOptions& options) {
  if (options.targets.empty()) return escaped(rule.output, Side::Target);
  std::string text;
  for (const std::string& target : options.targets) text += (text.empty() ? "" : " ") + target;
  return text;
}

}  // namespace

std::string formatDependencies(std::span<const DependencyRule> rules,
                               const DependencyOptions& options) {
  std::string text;
  std::set<std::string_view> indirect;
  for (const DependencyRule& rule : rules) {
    text += targetsOf(rule, options) + ":";
    std::set<std::string_view> listed;
    for (const std::string& path : rule.prerequisites) {
      const bool first = listed.empty();
      if (!listed.insert(path).second) continue;
      text += (first ? " " : " \\\n  ") + escaped(path, Side::Prerequisite);
      if (!first) indirect.insert(path);
    }
    text += "\n";
  }
  if (options.phony) {
    for (const std::string_view path : indirect) text += "\n" + escaped(path, Side::Target) + ":\n";
  }
  return text;
}

}  // namespace coboo
