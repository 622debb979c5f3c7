#include "driver/command_line.hpp"

#include <gmock/gmock.h>

#include "driver/failure.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;

Options parse(const std::vector<std::string>& arguments) {
  return std::get<Options>(parseCommandLine(arguments));
}

TEST(CommandLine, TakesCobcsSpellings) {
  EXPECT_EQ(parse({"check", "-free", "a"}).preprocess.format, ReferenceFormat::Free);
  EXPECT_EQ(parse({"check", "-F", "a"}).preprocess.format, ReferenceFormat::Free);
  EXPECT_EQ(parse({"check", "-free", "-fixed", "a"}).preprocess.format, ReferenceFormat::Fixed);
  EXPECT_THAT(parse({"check", "-ext", "x", "-ext=y", "--ext", "z", "a"}).preprocess.extensions,
              ElementsAre("x", "y", "z"));
}

TEST(CommandLine, AListOptionTakesOneValueAtATime) {
  const Options options = parse({"check", "-I", "x", "a", "-Iy,z", "b", "-DN=1", "-D", "M", "c"});
  EXPECT_THAT(options.inputs, ElementsAre("a", "b", "c"));
  EXPECT_THAT(options.preprocess.copyPaths, ElementsAre("x", "y,z"));
  EXPECT_THAT(options.preprocess.defines, ElementsAre("N=1", "M"));
}

TEST(CommandLine, FileNamesAreNotSyntax) {
  const Options options = parse({"check", "run", "[a,b]", "-I", "[c,d]", "--", "-free"});
  EXPECT_EQ(options.command, Command::Check);
  EXPECT_THAT(options.inputs, ElementsAre("run", "./[a,b]", "-free"));
  EXPECT_THAT(options.preprocess.copyPaths, ElementsAre("./[c,d]"));
}

TEST(CommandLine, WhatFollowsTwoHyphensIsPassedOnUntouched) {
  EXPECT_THAT(parse({"build", "a", "-O2", "-o", "x", "--", "-free", "--"}).cobcOptions,
              ElementsAre("-O2", "-free", "--"));
  const Options run = parse({"run", "-O", "a", "--", "--help"});
  EXPECT_THAT(run.cobcOptions, ElementsAre("-O"));
  EXPECT_THAT(run.programArguments, ElementsAre("--help"));
}

TEST(CommandLine, DependencyAndWarningOptions) {
  const Options options = parse({"translate", "a", "-MFd", "-MT", "t", "-MP", "-Werror", "-w"});
  EXPECT_EQ(options.dependencies.file, "d");
  EXPECT_THAT(options.dependencies.targets, ElementsAre("t"));
  EXPECT_TRUE(options.dependencies.phony);
  EXPECT_TRUE(options.policy.warningsAsErrors);
  EXPECT_TRUE(options.policy.suppressWarnings);
}

TEST(CommandLine, RefusesWhatMakesNoSense) {
  EXPECT_THROW(parse({"check", "-j0", "a"}), Failure);
  EXPECT_THROW(parse({"run", "-O9", "a"}), Failure);
  EXPECT_THROW(parse({"build", "a", "-o", "-"}), Failure);
  EXPECT_THROW(parse({"translate", "a", "-MP"}), Failure);
}

}  // namespace
}  // namespace coboo
