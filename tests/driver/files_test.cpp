#include "driver/files.hpp"

#include <gmock/gmock.h>

#include <filesystem>

#include "driver/class_index.hpp"
#include "driver/dependency_file.hpp"
#include "driver/failure.hpp"
#include "driver/parallel.hpp"
#include "driver/workspace.hpp"

namespace coboo {
namespace {

namespace fs = std::filesystem;

TEST(Files, ReplacingFollowsALinkAndKeepsPermissions) {
  const Workspace workspace;
  const std::string file = joinPath(workspace.folder(), "file");
  const std::string link = joinPath(workspace.folder(), "link");
  fs::create_symlink("file", link);
  replaceFile(link, "first");
  fs::permissions(file, fs::perms::owner_all);
  replaceFile(link, "second");
  EXPECT_TRUE(fs::is_symlink(link));
  EXPECT_EQ(readFile(file), "second");
  EXPECT_EQ(fs::status(file).permissions(), fs::perms::owner_all);
}

TEST(Files, ACircleOfLinksIsAFailure) {
  const Workspace workspace;
  const std::string link = joinPath(workspace.folder(), "link");
  fs::create_symlink("link", link);
  EXPECT_THROW(replaceFile(link, "text"), Failure);
}

TEST(Workspace, RestoresNamesThatBeginAlike) {
  Workspace workspace;
  std::vector<std::string> links(12);
  for (std::size_t n = 0; n < links.size(); ++n) links[n] = workspace.linkTo(fmt::format("d{}", n));
  EXPECT_EQ(workspace.restoreNames(links[1] + "/a.cpy:1: " + links[11] + "/b.cpy",
                                   [](std::string_view name) { return upper(name); }),
            "D1/a.cpy:1: D11/b.cpy");
}

TEST(Dependencies, NamesAreEscapedOrRefused) {
  const DependencyRule rule{"100% out", {"a:b", R"(c\ d)", "e=$f", "a:b"}};
  EXPECT_EQ(formatDependencies({&rule, 1}, {}),
            "100\\%\\ out: a\\:b \\\n  c\\\\\\ d \\\n  e$(strip =)$$f\n");
  const DependencyRule twoLines{"out", {"a\nb"}};
  EXPECT_THROW(formatDependencies({&twoLines, 1}, {}), Failure);
}

TEST(ClassIndex, OnlyFilesOfProgramsAreSkipped) {
  EXPECT_FALSE(mayDefineClasses("PROGRAM-ID. p. 01 customer-id PIC X. COPY record."));
  EXPECT_TRUE(mayDefineClasses("PROGRAM-ID. p. END PROGRAM p. class-id. c."));
  EXPECT_TRUE(mayDefineClasses("PROGRAM-ID. p. END PROGRAM p. copy class."));
  EXPECT_TRUE(mayDefineClasses("COPY class. PROGRAM-ID. p."));
  EXPECT_TRUE(mayDefineClasses("       CLA\n      -    SS-ID. c."));
}

TEST(Parallel, DoesEachPieceOnce) {
  std::vector<int> visits(1000);
  forEachInParallel(visits.size(), 4, "", [&](std::size_t index) { ++visits[index]; });
  EXPECT_THAT(visits, testing::Each(1));
}

TEST(Parallel, PassesOnAnException) {
  const auto work = [](std::size_t index) {
    if (index == 50) throw Failure("stop");
  };
  EXPECT_THROW(forEachInParallel(100, 4, "", work), Failure);
}

}  // namespace
}  // namespace coboo
