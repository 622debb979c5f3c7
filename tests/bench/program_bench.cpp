// Whole programs and the translator, each beside the plain COBOL that it stands for.
// Arguments choose among the groups: calls, programs, keys, translation, compilation, growth.
// The compiler is the one in $COBC, or cobc.

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <span>

#include "generated_sources.hpp"
#include "measure.hpp"

namespace coboo::bench {
namespace {

namespace fs = std::filesystem;

constexpr const char* kCoboo = COBOO_BINARY;

std::string compiler() {
  const char* named = std::getenv("COBC");
  return named != nullptr ? named : "cobc";
}

void report(std::string_view work, std::string_view beside, double ratio, double target) {
  fmt::print("{:<52} {:<32} {:>6.2f}x  (at most {}x){}\n", work, beside, ratio, target,
             ratio > target ? "  MISSED" : "");
  std::fflush(stdout);
}

void build(const std::string& name) {
  run({kCoboo, "build", "-O2", fmt::format("{}/{}.cob", COBOO_BENCH_PROGRAMS, name), "-o", name});
}

struct Row {
  std::string_view work;
  std::string scenario;
  std::string_view beside;
  std::string baseline;
  double target;
};

/// Each program takes the scenario to run as its argument. What the scenario `setup` costs is taken
/// off the others.
void compare(const std::string& program, const std::vector<Row>& rows, int rounds) {
  build(program);
  for (const Row& row : rows) {
    const std::string path = "./" + program;
    const auto costs =
        runSideBySide({{path, row.scenario}, {path, row.baseline}, {path, "setup"}}, rounds);
    report(row.work, row.beside,
           (costs[0].seconds - costs[2].seconds) / (costs[1].seconds - costs[2].seconds),
           row.target);
  }
}

/// On a shared machine only the least of many short runs is steady.
constexpr int kManyRounds = 35;

void calls() {
  compare("calls",
          {{"INVOKE, typed receiver", "typed", "plain CALL", "call", 1.3},
           {"INVOKE through an interface", "interface", "plain CALL", "call", 2},
           {"INVOKE through a universal reference", "universal", "plain CALL", "call", 2},
           {"INVOKE at a site that sees four classes", "four", "plain CALL", "call", 2},
           {"A method that invokes another", "nested", "nested CALLs", "nested-call", 1.3},
           {"The same with LOCAL-STORAGE", "local", "nested CALLs with it", "local-call", 2},
           {"Recursion, 20 deep", "recursion", "a RECURSIVE program", "recursive-call", 1.3},
           {"ADD to a property", "property", "plain CALL", "call", 0.5},
           {"AddObject", "add", "plain CALL", "call", 1},
           {"ReturnNext", "next", "plain CALL", "call", 1},
           {"The ReturnNext that ends a loop", "end", "plain CALL", "call", 5}},
          kManyRounds);
}

void programs() {
  compare("trees", {{"Recursive INVOKE, walking a tree", "walk", "plain CALL", "call", 2.5}},
          kManyRounds);
  compare("trees",
          {{"Binary trees", "objects", "nodes in a table", "table", 1},
           {"The same", "objects", "malloc and free", "allocated", 1}},
          7);
  compare("richards", {{"The Richards scheduler", "objects", "tables and PERFORM", "plain", 1.5}},
          12);
}

void keys() {
  compare("keys",
          {{"Load 1M records and look each up", "collection", "an indexed file", "file", 0.1},
           {"The same", "collection", "SORT and SEARCH ALL", "table", 1}},
          2);
}

Command preprocess(const std::string& path) { return {compiler(), "-E", "-free", path}; }

/// A path in a folder of its own, so that the search for classes meets no other input.
std::string alone(const std::string& name) {
  fs::create_directory(name);
  return name + "/source.cob";
}

void translation() {
  constexpr int kLines = 100000;
  for (const bool objects : {true, false}) {
    writeLongProgram(alone("lengthy"), kLines, objects);
    const auto costs =
        runSideBySide({{kCoboo, "translate", alone("lengthy")}, preprocess(alone("lengthy"))}, 5);
    report(
        objects ? "Translating 100,000 lines, 5% INVOKEs" : "Passing 100,000 plain lines through",
        "cobc -E", costs[0].seconds / costs[1].seconds, objects ? 0.3 : 0.2);
  }
  for (const bool objects : {true, false}) {
    writeLongProgram(alone("brief"), 20, objects);
    const auto costs =
        runSideBySide({{kCoboo, "translate", alone("brief")}, preprocess(alone("brief"))}, 100);
    report(objects ? "Translating a small file" : "Passing a small file through", "cobc -E",
           costs[0].seconds / costs[1].seconds, 1);
  }
}

void compilation() {
  constexpr int kMethods = 200;
  for (const bool invoking : {false, true}) {
    writeWideClass("wide.cob", kMethods, invoking);
    writePlainPrograms("plain.cob", kMethods, invoking);
    const auto costs = runSideBySide({{kCoboo, "translate", "wide.cob", "-o", "wide-out.cob"},
                                      {compiler(), "-c", "-O2", "wide-out.cob"},
                                      {compiler(), "-c", "-O2", "-free", "plain.cob"}},
                                     1);
    report(invoking ? "The same, each method invoking another"
                    : "Translating and compiling 200 methods",
           "cobc on 200 programs", (costs[0].seconds + costs[1].seconds) / costs[2].seconds, 1.5);
  }
}

void growth() {
  const auto tenfold = [](std::string_view work, const Command& small, const Command& large) {
    const auto costs = runSideBySide({small, large}, 3);
    report(work, "ten times a tenth as many", costs[1].seconds / (10 * costs[0].seconds), 1.25);
    return costs[1];
  };
  writeLongProgram(alone("100k"), 100000, true);
  writeLongProgram(alone("1m"), 1000000, true);
  const Cost cost = tenfold("Translating 1M lines", {kCoboo, "translate", alone("100k")},
                            {kCoboo, "translate", alone("1m")});
  const double size = static_cast<double>(fs::file_size(alone("1m"))) / (1 << 20);
  report(fmt::format("Its peak memory, {:.0f} MB", cost.megabytes),
         fmt::format("10 x {:.0f} MB + 30 MB", size), cost.megabytes / (10 * size + 30), 1);

  writeManyClasses(alone("100"), 100, false);
  writeManyClasses(alone("1000"), 1000, false);
  tenfold("Translating 1,000 classes in a file", {kCoboo, "translate", alone("100")},
          {kCoboo, "translate", alone("1000")});
  const auto folder = [](int files) {
    const std::string name = fmt::format("folder-{}", files);
    writeManyClasses(name, files, true);
    Command command = {kCoboo, "translate", "--out-dir", name + "-out"};
    for (const auto& file : fs::directory_iterator(name)) command.push_back(file.path());
    return command;
  };
  tenfold("Translating 1,000 files in a folder", folder(100), folder(1000));
}

int runGroups(std::span<char*> wanted) {
  const std::vector<std::pair<std::string_view, void (*)()>> groups = {{"calls", calls},
                                                                       {"programs", programs},
                                                                       {"keys", keys},
                                                                       {"translation", translation},
                                                                       {"compilation", compilation},
                                                                       {"growth", growth}};
  std::string folder = (fs::temp_directory_path() / "coboo-bench-XXXXXX").string();
  if (mkdtemp(folder.data()) == nullptr) throw std::runtime_error("cannot make " + folder);
  fs::current_path(folder);
  for (const auto& [name, group] : groups) {
    if (wanted.empty() || std::ranges::find(wanted, name) != wanted.end()) group();
  }
  fs::remove_all(folder);
  return 0;
}

}  // namespace
}  // namespace coboo::bench

int main(int argc, char** argv) {
  try {
    return coboo::bench::runGroups(std::span(argv, argc).subspan(1));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "program_bench: %s\n", error.what());
    return 1;
  }
}
