#include "case.hpp"

#include <algorithm>
#include <array>
#include <fstream>
#include <set>
#include <sstream>

namespace coboo::e2e {
namespace {

constexpr std::array<std::string_view, 9> kKeywords{
    "file", "run", "stdout", "stderr", "exit", "snapshot", "needs", "not-on", "no-stress"};

struct Section {
  std::string heading;  ///< The whole line; empty for the description.
  std::string keyword;
  std::string argument;
  std::string body;
};

/// A line of hyphens and other words is content, since programs print such lines.
std::vector<Section> sectionsOf(std::string_view text) {
  std::vector<Section> sections(1);
  for (const std::string& line : linesOf(text)) {
    std::istringstream words(line);
    std::string hyphens;
    Section section{.heading = line + "\n"};
    std::getline(words >> hyphens >> section.keyword >> std::ws, section.argument);
    if (line.starts_with("--- ") && std::ranges::count(kKeywords, section.keyword) > 0) {
      sections.push_back(std::move(section));
    } else if (line.starts_with("--- ") && sections.size() == 1) {
      throw std::runtime_error("unknown section: " + line);
    } else {
      sections.back().body += line + "\n";
    }
  }
  return sections;
}

void apply(const Section& section, Case& result) {
  const auto& [heading, keyword, argument, body] = section;
  const bool takesArgument = keyword == "file" || keyword == "snapshot" || keyword == "exit" ||
                             keyword == "needs" || keyword == "not-on";
  const bool takesBody = keyword != "exit" && keyword != "needs" && keyword != "no-stress";
  if (takesArgument == argument.empty() ||
      (!takesBody && body.find_first_not_of('\n') != std::string::npos)) {
    throw std::runtime_error("malformed section: " + heading);
  }
  if (keyword == "file") result.files[argument] = body;
  if (keyword == "run") result.script = body;
  if (keyword == "stdout") result.output = body;
  if (keyword == "exit") result.exitStatus = std::stoi(argument);
  if (keyword == "snapshot") result.snapshots[argument] = body;
  if (keyword == "needs") result.neededVariables.push_back(argument);
  if (keyword == "not-on") {
    if (body.empty()) throw std::runtime_error("no reason is given: " + heading);
    std::istringstream versions(argument);
    for (std::string version; versions >> version;) result.excludedVersions.push_back(version);
  }
  if (keyword == "no-stress") result.stress = false;
  if (keyword == "stderr") std::erase(result.errorPatterns.emplace(linesOf(body)), "");
}

/// What follows the word cobol on the line that opens a fenced block.
struct Fence {
  std::string file;
  std::string command = "check";
  std::string options;
  bool escapes = false;
};

Fence parseFence(const std::string& text) {
  Fence fence;
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    if (word.starts_with("file=")) {
      fence.file = word.substr(word.find('=') + 1);
    } else if (word == "build") {
      fence.command = "build -o example";
    } else if (word == "escapes") {
      fence.escapes = true;
    } else {
      fence.options += " " + word;
    }
  }
  return fence;
}

void addBlock(std::map<std::string, Case>& examples, const std::string& name, const Fence& fence,
              const std::string& body) {
  const auto [entry, isFirst] = examples.try_emplace(name);
  Case& example = entry->second;
  if (!isFirst && fence.file.empty()) return;
  const std::string file = fence.file.empty() ? "example.cob" : fence.file;
  example.files[file] = body;
  if (isFirst) {
    // A warning exits with 0, and an error with 1.
    example.script =
        "coboo " + fence.command + " --strict " + file + fence.options + " || (($? == 1))\n";
    example.errorPatterns = {"\\[" + name + "\\]$"};
    example.stress = false;
  }
  if (fence.escapes)
    example.script.insert(0, "printf '%b\\n' \"$(<" + file + ")\" >" + file + "\n");
}

}  // namespace

std::string readFile(const std::filesystem::path& path) {
  const std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream content;
  content << file.rdbuf();
  return content.str();
}

void writeFile(const std::filesystem::path& path, std::string_view content) {
  std::filesystem::create_directories(path.parent_path());
  std::ofstream file(path, std::ios::binary);
  if (!(file << content << std::flush)) throw std::runtime_error("cannot write " + path.string());
}

std::vector<std::string> linesOf(std::string_view text) {
  std::vector<std::string> lines;
  std::istringstream stream{std::string(text)};
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

Case parseCase(std::string_view text) {
  Case result;
  std::set<std::string> headings;
  for (const Section& section : sectionsOf(text)) {
    if (!headings.insert(section.heading).second) {
      throw std::runtime_error("repeated section: " + section.heading);
    }
    if (!section.heading.empty()) apply(section, result);
  }
  return result;
}

std::string withSnapshots(std::string_view text, const Files& snapshots) {
  std::string result;
  for (const Section& section : sectionsOf(text)) {
    result += section.heading;
    result += section.keyword == "snapshot" ? snapshots.at(section.argument) : section.body;
  }
  return result;
}

std::map<std::string, Case> parseExamples(std::string_view markdown) {
  constexpr std::string_view kHeading = "### `";
  constexpr std::string_view kOpening = "```cobol";
  std::map<std::string, Case> examples;
  std::string name;
  const std::vector<std::string> lines = linesOf(markdown);
  for (auto line = lines.begin(); line != lines.end(); ++line) {
    if (line->starts_with(kHeading)) {
      name = line->substr(kHeading.size(), line->find('`', kHeading.size()) - kHeading.size());
    } else if (line->starts_with("#")) {
      name.clear();
    } else if (line->starts_with("```")) {
      const std::string& opening = *line;
      std::string body;
      while (++line != lines.end() && !line->starts_with("```")) body += *line + "\n";
      if (line == lines.end()) throw std::runtime_error("a fenced block has no end: " + opening);
      if (!name.empty() && opening.starts_with(kOpening)) {
        addBlock(examples, name, parseFence(opening.substr(kOpening.size())), body);
      }
    }
  }
  return examples;
}

}  // namespace coboo::e2e
