#include <gmock/gmock.h>

#include "../sema/modelled.hpp"
#include "emit/code.hpp"
#include "translate/translate.hpp"

namespace coboo {
namespace {

using testing::HasSubstr;
using testing::Not;

class Layouts : public testing::Test {
 protected:
  Writer writer(OutputFormat format = OutputFormat::Free) {
    options_.format = format;
    return {sources_, options_, encoding_};
  }

  SourceManager sources_;
  OutputOptions options_{.target = {"gnucobol-3.1", compilers::k31}};
  Encoding encoding_;
};

TEST_F(Layouts, MarksALineOnlyWhenTheCountIsOff) {
  const BufferId buffer = sources_.add("a\"b.cob", "1\n2\n3\n4\n5\n6\n7\n8\n9\n");
  Writer out = writer();
  for (const std::uint32_t line : {1, 2, 4, 9, 9}) out.line(0, "x", {buffer, 2 * (line - 1)});
  EXPECT_EQ(out.take(),
            "#line 1 \"a_b.cob\"\nx\nx\n\nx\n#line 9 \"a_b.cob\"\nx\n#line 9 \"a_b.cob\"\nx\n");
}

TEST_F(Layouts, ContinuesAFixedFormatLiteralFromTheLastColumn) {
  Writer out = writer(OutputFormat::Fixed);
  out.line(kAreaB, "DISPLAY \"" + std::string(70, 'a') + "\".");
  EXPECT_EQ(out.take(), "           DISPLAY\n" + std::string(15, ' ') + '"' + std::string(56, 'a') +
                            "\n      -    \"" + std::string(14, 'a') + "\".\n");
}

TEST_F(Layouts, NeverPutsADollarFirstFromColumnSeven) {
  Writer out = writer();
  out.line(2, "PIC $$9");
  EXPECT_EQ(out.take(), "      PIC $$9\n");
}

TEST_F(Layouts, GuardsWhatFollowsAnAbandonedStepInEveryEnclosingBlock) {
  Code code(writer(), "x-");
  Code::Saved outer = code.beginStatement({}, kAreaB);
  code.emit("IF a");
  code.indent();
  code.abandonIf("x-left");
  code.emit("SET @b TO 1");
  code.close("END-IF");
  code.emit("SET @c TO 1");
  code.endStatement(std::move(outer));
  EXPECT_EQ(code.out.take(), R"(    IF a
        IF x-left = 0
            SET x-b TO 1
        END-IF
    END-IF
    IF x-left = 0
        SET x-c TO 1
    END-IF
)");
}

std::string translated(const std::string& text, std::string_view target = "gnucobol-3.1") {
  Parsed parsed(text);
  NoOtherFiles finder;
  std::string output =
      translate(*parsed.file, parsed.sources, finder,
                {{.target = *std::ranges::find(namedTargets(), target, &Target::name),
                  .lineMarkers = false}},
                parsed.diagnostics)
          .text.value_or("");
  EXPECT_FALSE(parsed.diagnostics.hasErrors());
  return output;
}

std::string classWith(std::string_view statements) {
  return fmt::format(R"(CLASS-ID. Lamp. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION.
    01 used PIC 9. 01 unused PIC 9. PROCEDURE DIVISION.
    METHOD-ID. Light. PROCEDURE DIVISION. {}. END METHOD Light. END OBJECT. END CLASS Lamp.)",
                     statements);
}

TEST(Translation, AMethodIsRecursiveOnlyIfTheRuntimeCannotReenterIt) {
  const std::string invoking = classWith("INVOKE SELF \"Light\"");
  for (const std::string_view target : {"gnucobol-2.2", "gnucobol-3.1", "gnucobol-3.2"})
    EXPECT_THAT(translated(invoking, target), Not(HasSubstr("RECURSIVE")));
  for (const std::string_view target : {"gnucobol-1.1", "gnucobol-4", "portable"}) {
    EXPECT_THAT(translated(invoking, target), HasSubstr("RECURSIVE"));
    EXPECT_THAT(translated(classWith("ADD 1 TO used"), target), Not(HasSubstr("RECURSIVE")));
  }
}

TEST(Translation, AProgramIsNamedAfterItsClassAndMethod) {
  EXPECT_THAT(translated(classWith("EXIT")), HasSubstr("PROGRAM-ID. OO_LAMP_LIGHT_"));
}

TEST(Translation, AMethodDeclaresOnlyTheDataThatItNames) {
  const std::string text = translated(classWith("ADD 1 TO used"));
  const std::string method = text.substr(text.find("METHOD-ID. Light"));
  EXPECT_THAT(method, HasSubstr("01 used"));
  EXPECT_THAT(method, Not(HasSubstr("unused")));
}

TEST(Translation, GeneratedNamesAvoidTheUsers) {
  EXPECT_THAT(translated(classWith("coboo-start. COBOO3-x. EXIT")), HasSubstr("coboo4-invoker"));
}

TEST(Translation, TheFirstProgramComesFirst) {
  const std::string text =
      translated(classWith("EXIT") + "\nPROGRAM-ID. main-line. END PROGRAM main-line.");
  EXPECT_LT(text.find("main-line"), text.find("OO_LAMP"));
}

}  // namespace
}  // namespace coboo
