#include "driver/compiler.hpp"

#include <gmock/gmock.h>

#include "driver/installation.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

TEST(CompilerInfo, GivesHeaderFoldersFromContinuedLines) {
  EXPECT_THAT(headerFoldersIn("CFLAGS       : -I/of/the/build\n"
                              "COB_CFLAGS   : -pipe -I/one\n"
                              "               -I /two -Wno-unused\n"
                              "COB_LDFLAGS  : -I/not/this\n"),
              ElementsAre("/one", "/two"));
}

TEST(CompilerInfo, PrefersTheEnvironmentsFlags) {
  EXPECT_THAT(headerFoldersIn("COB_CFLAGS        : -I/built/in\n"
                              "  env: COB_CFLAGS : -I'/unpacked'\n"),
              ElementsAre("/unpacked"));
}

TEST(LinkOptions, LeaveGnuCobolOutOfAPortableProgram) {
  EXPECT_THAT(linkOptionsFor("/lib", {}, {"/include"}),
              HasSubstr("-Q -I/include -Q /lib/coboo/libcob_layout.c -lcoboo-gnucobol"));
  EXPECT_THAT(linkOptionsFor("/lib", namedTargets().back(), {"/include"}), Not(HasSubstr("cob_")));
}

}  // namespace
}  // namespace coboo
