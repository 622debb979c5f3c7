#include "runner.hpp"

#include <fmt/core.h>
#include <gtest/gtest.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <regex>

namespace coboo::e2e {
namespace {

namespace fs = std::filesystem;

using Strings = std::vector<std::string>;

/// Starts the script in the folder $1, with a time limit, and keeps what it prints beside that.
constexpr const char* kLauncher =
    R"(cd "$1" && exec timeout -k 5 300 bash -euo pipefail ../script </dev/null >../out 2>../err)";

std::string variable(const std::string& name) {
  const char* value = std::getenv(name.c_str());
  return value == nullptr ? "" : value;
}

class Scratch {
 public:
  Scratch() {
    std::string path = fs::temp_directory_path() / "coboo-e2e-XXXXXX";
    if (mkdtemp(path.data()) == nullptr) throw std::runtime_error("cannot create " + path);
    path_ = path;
  }
  ~Scratch() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;

  fs::path operator/(const char* name) const { return path_ / name; }

 private:
  fs::path path_;
};

/// The caller's settings for coboo and GnuCOBOL stay out, so that a case means the same anywhere.
Strings environmentFor(const fs::path& coboo, const Scratch& scratch) {
  Strings variables{fmt::format("PATH={}:{}:{}", coboo.parent_path().string(),
                                (scratch / "compiler").string(), variable("PATH")),
                    "LC_ALL=C.UTF-8", "XDG_CACHE_HOME=" + (scratch / "cache").string()};
  Strings passed{"HOME", "TMPDIR", "ASAN_OPTIONS", "UBSAN_OPTIONS"};
  for (const Compiler& compiler : kCompilers) passed.emplace_back(compiler.variable);
  for (const std::string& name : passed) {
    if (!variable(name).empty()) variables.push_back(name + ("=" + variable(name)));
  }
  return variables;
}

/// Fills a folder at the front of PATH.
void linkCompiler(const Compiler& compiler, const fs::path& folder) {
  const fs::path cobc = compiler.path();
  fs::create_directory(folder);
  fs::create_symlink(cobc, folder / "cobc");
  fs::create_symlink(cobc.parent_path() / "cobcrun", folder / "cobcrun");
}

std::vector<char*> pointersTo(Strings& strings) {
  std::vector<char*> pointers(strings.size() + 1);
  std::ranges::transform(strings, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

int launch(const fs::path& folder, Strings environment) {
  Strings command{"bash", "-c", kLauncher, "bash", folder};
  pid_t child = 0;
  int status = 0;
  if (posix_spawnp(&child, "bash", nullptr, nullptr, pointersTo(command).data(),
                   pointersTo(environment).data()) != 0 ||
      waitpid(child, &status, 0) != child) {
    throw std::runtime_error("cannot run bash");
  }
  constexpr int kSignalled = 128;
  return WIFEXITED(status) ? WEXITSTATUS(status) : kSignalled + WTERMSIG(status);
}

void prepare(const Case& test, const fs::path& folder) {
  fs::remove_all(folder);
  fs::create_directory(folder);
  if (fs::exists(test.sharedFolder))
    fs::copy(test.sharedFolder, folder, fs::copy_options::recursive);
  for (const auto& [path, content] : test.files) writeFile(folder / path, content);
}

/// Debian 13's libcob prints this line whenever any program starts.
std::string withoutLibxmlWarning(const std::string& errors) {
  static const std::regex kWarning("Warning: program compiled against libxml .*\n");
  return std::regex_replace(errors, kWarning, "");
}

void checkErrors(const Case& test, const std::string& errors) {
  if (!test.errorPatterns) {
    EXPECT_TRUE(errors.empty()) << "standard error should be empty";
    return;
  }
  const Strings lines = linesOf(errors);
  for (const std::string& pattern : *test.errorPatterns) {
    const std::regex expression(pattern);
    const auto matches = [&](const std::string& line) { return regex_search(line, expression); };
    EXPECT_TRUE(std::ranges::any_of(lines, matches)) << "standard error lacks: " << pattern;
  }
}

void checkSnapshots(const Case& test, const fs::path& folder) {
  Files written;
  for (const auto& entry : test.snapshots) written[entry.first] = readFile(folder / entry.first);
  if (written == test.snapshots) return;
  if (variable("COBOO_UPDATE_SNAPSHOTS") == "1") {
    return writeFile(test.origin, withSnapshots(readFile(test.origin), written));
  }
  for (const auto& [path, expected] : test.snapshots) {
    EXPECT_EQ(expected, written[path]) << "snapshot " << path << " differs";
  }
}

void runOnce(const Case& test, const Scratch& scratch, const Strings& environment) {
  const fs::path folder = scratch / "work";
  prepare(test, folder);
  const int exitStatus = launch(folder, environment);
  const std::string output = readFile(scratch / "out");
  const std::string errors = withoutLibxmlWarning(readFile(scratch / "err"));
  EXPECT_EQ(test.exitStatus, exitStatus);
  EXPECT_EQ(test.output, output);
  checkErrors(test, errors);
  if (testing::Test::HasFailure()) FAIL() << "standard error:\n" << errors;
  checkSnapshots(test, folder);
}

}  // namespace

void runCase(const Case& test, const fs::path& coboo, const Compiler& compiler) {
  if (std::ranges::count(test.excludedVersions, compiler.version) > 0)
    GTEST_SKIP() << "the case says why it cannot run on " << compiler.version;
  for (const std::string& name : test.neededVariables) {
    if (variable(name).empty()) GTEST_SKIP() << name << " is not set";
  }
  ASSERT_TRUE(fs::exists(coboo)) << coboo << " is not built";
  const Scratch scratch;
  writeFile(scratch / "script", test.script);
  linkCompiler(compiler, scratch / "compiler");
  Strings environment = environmentFor(coboo, scratch);
  // Compiling takes most of the time, and the second run need not repeat it.
  if (test.stress) environment.push_back("COBOO_OBJECT_DIR=" + (scratch / "objects").string());
  runOnce(test, scratch, environment);
  if (!test.stress || testing::Test::HasFailure()) return;

  SCOPED_TRACE("with COBOO_GC=stress");
  environment.emplace_back("COBOO_GC=stress");
  runOnce(test, scratch, environment);
}

}  // namespace coboo::e2e
