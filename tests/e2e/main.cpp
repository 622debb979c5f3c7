// e2e_tests [--coboo BINARY] [--list] [--exactly] [PATTERN...]
// Runs the cases whose names hold one of the patterns, or all of them.

#include <fmt/core.h>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <iostream>

#include "runner.hpp"
#include "same_as_plain.hpp"
#include "source/diagnostic_table.hpp"

namespace coboo::e2e {
namespace {

namespace fs = std::filesystem;

/// By name. Reading a case is part of its test, so that a malformed one fails alone.
using Tests = std::map<std::string, std::function<void()>>;

struct Settings {
  fs::path coboo = COBOO_BINARY;
  bool list = false;
  bool exactly = false;
  std::vector<std::string> patterns;

  [[nodiscard]] bool selects(const std::string& name) const {
    return patterns.empty() || std::ranges::any_of(patterns, [&](const std::string& pattern) {
             return exactly ? name == pattern : name.find(pattern) != std::string::npos;
           });
  }
};

class FunctionTest : public testing::Test {
 public:
  explicit FunctionTest(std::function<void()> body) : body_(std::move(body)) {}
  void TestBody() override { body_(); }

 private:
  std::function<void()> body_;
};

/// Adds tests that run on one compiler. On any but the default one, their names end in @VERSION.
class Suite {
 public:
  Suite(Tests& tests, fs::path coboo, const Compiler& compiler)
      : tests_(tests), coboo_(std::move(coboo)), compiler_(compiler) {}

  void addCases(const fs::path& folder) {
    for (const fs::path& path : fs::recursive_directory_iterator(folder / "cases")) {
      if (path.extension() != ".test") continue;
      add(path.lexically_relative(folder / "cases").replace_extension(), [=] {
        Case test = parseCase(readFile(path));
        test.origin = path;
        test.sharedFolder = folder / "common";
        return test;
      });
    }
  }

  void addSamples(const fs::path& folder) {
    for (const fs::path& path : fs::directory_iterator(folder)) {
      if (path.extension() != ".expected") continue;
      const std::string name = path.stem();
      // GnuCOBOL 1 spells these otherwise than the standard does.
      const std::string respelling =
          compiler_.version < "2"
              ? "sed -i 's/ASSIGN USING/ASSIGN TO/; s/WITH ERROR STATUS/RETURNING/' *.cob\n"
              : "";
      add("samples/" + name, [=] {
        return Case{.sharedFolder = folder,
                    .script = fmt::format("{}coboo run {}.cob", respelling, name),
                    .output = readFile(path)};
      });
    }
  }

  void addQuirks(const fs::path& folder) {
    add("quirks", [=, compiler = compiler_] { return quirksCase(folder, compiler); });
  }

  /// COBOO_SEEDS says how many seeds to try.
  void addGenerated() {
    const char* wanted = std::getenv("COBOO_SEEDS");
    const unsigned long seeds = wanted != nullptr ? std::stoul(wanted) : 3;
    for (unsigned seed = 1; seed <= seeds; ++seed) {
      const auto name = [&](std::string_view kind) {
        return fmt::format("generated/{}-{}", kind, seed);
      };
      add(name("object"), [=] { return methodCase(3 * seed, Home::Object); });
      add(name("factory"), [=] { return methodCase(3 * seed + 1, Home::Factory); });
      add(name("local-storage"), [=] { return methodCase(3 * seed + 2, Home::LocalStorage); });
      add(name("properties"), [=] { return propertyCase(seed); });
    }
  }

  void addExamples(const fs::path& page) {
    const auto examples = parseExamples(fs::exists(page) ? readFile(page) : "");
    for (const auto& entry : examples)
      add("diagnostics/" + entry.first, [test = entry.second] { return test; });
    tests_["diagnostics/all-documented"] = [=] {
      for (const DiagnosticInfo& info : diagnosticTable()) {
        EXPECT_TRUE(examples.contains(std::string(info.name))) << info.name << " has no example";
      }
    };
  }

 private:
  void add(std::string name, const std::function<Case()>& read) {
    if (!compiler_.isDefault()) name.append("@").append(compiler_.version);
    tests_[name] = [read, coboo = coboo_, compiler = compiler_] {
      runCase(read(), coboo, compiler);
    };
  }

  Tests& tests_;
  fs::path coboo_;
  Compiler compiler_;
};

Settings parseSettings(const std::vector<std::string>& arguments) {
  Settings settings;
  for (std::size_t index = 1; index < arguments.size(); ++index) {
    const std::string& argument = arguments[index];
    if (argument == "--coboo") {
      settings.coboo = fs::absolute(arguments.at(++index));
    } else if (argument == "--list") {
      settings.list = true;
    } else if (argument == "--exactly") {
      settings.exactly = true;
    } else {
      settings.patterns.push_back(argument);
    }
  }
  return settings;
}

int run(const Settings& settings) {
  const fs::path root = COBOO_SOURCE_DIR;
  Tests tests;
  for (const Compiler& compiler : compilersAtHand()) {
    Suite suite(tests, settings.coboo, compiler);
    suite.addCases(root / "tests/e2e");
    suite.addSamples(root / "samples");
    suite.addGenerated();
    suite.addQuirks(root / "tests/e2e/quirks");
    if (compiler.isDefault()) suite.addExamples(root / "docs/diagnostics.md");
  }
  std::erase_if(tests, [&](const auto& test) { return !settings.selects(test.first); });
  if (tests.empty()) throw std::runtime_error("no case matches");

  for (const auto& [name, body] : tests) {
    if (settings.list) std::cout << name << '\n';
    testing::RegisterTest("e2e", name.c_str(), nullptr, nullptr, __FILE__, __LINE__,
                          [copy = body]() -> testing::Test* { return new FunctionTest(copy); });
  }
  return settings.list ? 0 : RUN_ALL_TESTS();
}

}  // namespace
}  // namespace coboo::e2e

int main(int argc, char** argv) {
  testing::InitGoogleTest(&argc, argv);
  try {
    return coboo::e2e::run(coboo::e2e::parseSettings({argv, argv + argc}));
  } catch (const std::exception& error) {
    std::cerr << "e2e_tests: " << error.what() << '\n';
    return 2;
  }
}
