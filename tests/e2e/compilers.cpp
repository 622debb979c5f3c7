#include "compilers.hpp"

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

namespace coboo::e2e {
namespace {

std::string firstLineOf(const char* command) {
  std::array<char, 4096> line{};
  FILE* output = popen(command, "r");
  if (output == nullptr) throw std::runtime_error(std::string("cannot run ") + command);
  const std::string text = std::fgets(line.data(), line.size(), output) ? line.data() : "";
  pclose(output);
  return text.substr(0, text.find('\n'));
}

/// A version that is not listed is tested as the last before it.
Compiler defaultCompiler() {
  const std::string line = firstLineOf("cobc --version");
  if (line.empty()) throw std::runtime_error("there is no cobc on PATH");
  Compiler found = kCompilers.front();
  for (const Compiler& compiler : kCompilers) {
    if (compiler.version <= line.substr(line.rfind(' ') + 1)) found = compiler;
  }
  found.variable = {};
  return found;
}

/// The rest of the line of a probe that starts with "*> KEY: ", or nothing.
std::string setting(const std::string& probe, const std::string& key) {
  for (const std::string& line : linesOf(probe)) {
    if (line.starts_with("*> " + key + ": ")) return line.substr(line.find(':') + 2);
  }
  return {};
}

}  // namespace

std::filesystem::path Compiler::path() const {
  const char* named = isDefault() ? nullptr : std::getenv(std::string(variable).c_str());
  return std::filesystem::absolute(named != nullptr ? named : firstLineOf("command -v cobc"));
}

std::vector<Compiler> compilersAtHand() {
  std::vector<Compiler> found{defaultCompiler()};
  for (const Compiler& compiler : kCompilers) {
    const char* named = std::getenv(std::string(compiler.variable).c_str());
    if (named != nullptr && *named != 0 && compiler.version != found.front().version)
      found.push_back(compiler);
  }
  return found;
}

Case quirksCase(const std::filesystem::path& folder, const Compiler& compiler) {
  Case test{.script = R"(probe() {
  cp "$1.cob" probe.cob
  said=$({ cobc -x -free "${@:2}" probe.cob && ./probe; } 2>&1 | tr '\0' '?' |
    sed '/compiled against libxml/d') && [[ $said == ok ]] || echo "$1"
}
)",
            .stress = false};
  for (const QuirkInfo& quirk : quirkTable()) {
    const std::string name(quirk.name);
    const std::string& probe = test.files[name + ".cob"] = readFile(folder / (name + ".cob"));
    const bool listed = (quirk.compilers & compiler.column) != 0;
    if (compiler.version < setting(probe, "since") && !listed) continue;
    test.script += "probe " + name + ' ' + setting(probe, "options") + '\n';
    if (listed) test.output += name + '\n';
  }
  return test;
}

}  // namespace coboo::e2e
