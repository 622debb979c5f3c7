#include "driver/compiler_output.hpp"

#include <gtest/gtest.h>

#include "driver/generated_names.hpp"

namespace coboo {
namespace {

using Kind = ToolLine::Kind;

TEST(ToolOutput, EachFormOfHeadingGivesThePlace) {
  for (const char* output :
       {"a: b.cob:12: Error: no: 3: way\n", "a: b.cob: 12: error: no: 3: way\n",
        "a: b.cob:12: error: no: 3: way", "a: b.cob:12:5: fatal error: no: 3: way"}) {
    const ToolLine line = parseToolOutput(output).at(0);
    EXPECT_EQ(line.kind, Kind::Error) << output;
    EXPECT_EQ(line.file, "a: b.cob") << output;
    EXPECT_EQ(line.line, 12U) << output;
    EXPECT_EQ(line.text, "no: 3: way") << output;
  }
}

TEST(ToolOutput, TellsContextsNotesAndExcerptsFromMessages) {
  const std::vector<ToolLine> lines = parseToolOutput(
      "a.cob: In paragraph 'one':\n"
      "a.cob:10000: warning: odd\n"
      " 9999 | one.\n"
      "10000 >     DISPLAY \"b.cob:1: error: not so\"\n"
      "a.cob: 4: warning: 'x' defined here as PIC 9\n"
      "a.cob:7: Fehler: falsch\n"
      "ld: cannot find -lnone\n");
  ASSERT_EQ(lines.size(), 5U);
  EXPECT_EQ(lines[0].kind, Kind::Context);
  EXPECT_EQ(lines[1].kind, Kind::Warning);
  EXPECT_EQ(lines[1].excerpt.size(), 2U);
  EXPECT_EQ(lines[2].kind, Kind::Note);
  EXPECT_EQ(lines[3].line, 7U);
  EXPECT_EQ(lines[4].text, "ld: cannot find -lnone");
}

std::string reworded(std::string_view text) {
  GeneratedNames names;
  names.keep("COBOO-MINE \"coboo_own\"");
  return names.reword(text, "FIRST", "OTHER");
}

TEST(GeneratedNames, AreReplacedWithTheirQuotesAndSubscripts) {
  EXPECT_EQ(reworded("'coboo2-temp-4 (1:3)' overlaps 'coboo2-temp-5'"), "FIRST overlaps OTHER");
  EXPECT_EQ(reworded("'row (coboo-temp-4)' is wrong"), "'row (...)' is wrong");
  EXPECT_EQ(reworded("no ‘coboo_find’ here"), "no FIRST here");
  EXPECT_EQ(reworded("`OO_LAMP_0123456789ABC_' is absent"), "the code for 'LAMP' is absent");
}

TEST(GeneratedNames, AreLeftOutAsQualifiers) {
  EXPECT_EQ(reworded("'x IN row IN coboo-data' defined here"), "'x IN row' defined here");
  EXPECT_EQ(reworded("'x' in 'coboo-data' defined here"), "'x' defined here");
}

TEST(GeneratedNames, TheUsersOwnStay) {
  constexpr std::string_view kText =
      "'coboo-mine' coboo_own my-coboo-1 OO_LAMP -lcoboo-gnucobol /coboo-1/a";
  EXPECT_EQ(reworded(kText), kText);
}

}  // namespace
}  // namespace coboo
