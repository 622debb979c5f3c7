// For each kind of bound statement, what a small example becomes. COBOO_UPDATE_SNAPSHOTS=1
// rewrites the files, so that a change of lowering shows in review.

#include <gmock/gmock.h>

#include <array>
#include <cstdlib>
#include <fstream>
#include <sstream>

#include "../bind/bound_source.hpp"
#include "translate/translate.hpp"

namespace coboo {
namespace {

struct Example {
  std::string_view name;
  std::string_view statement;
};

/// In the order of bound::Operation. An invalid statement has its diagnostic as its snapshot.
constexpr std::array<Example, std::variant_size_v<bound::Operation>> kExamples = {{
    {"invalid", R"(INVOKE tank "Drain")"},
    {"ordinary", R"(ACCEPT depth OF tank FROM ENVIRONMENT "DEPTH" ON EXCEPTION DISPLAY "none")"},
    {"generate", "XML GENERATE note FROM reading COUNT IN depth OF tank"},
    {"invoke", R"(INVOKE tank "Fill" USING BY CONTENT n + 1 RETURNING gauge (n))"},
    {"assign", "MOVE gauge (depth OF tank) TO n depth OF tank"},
    {"corresponding", "MOVE CORRESPONDING reading TO labelled"},
    {"arithmetic", "ADD n TO depth OF tank n ROUNDED NOT ON SIZE ERROR DISPLAY n"},
    {"initialize", R"(INITIALIZE labelled REPLACING NATIONAL BY N"-")"},
    {"string", R"(STRING note DELIMITED BY " " INTO wide POINTER n ON OVERFLOW DISPLAY n)"},
    {"unstring", R"(UNSTRING wide DELIMITED BY ALL N"," INTO note COUNT IN n)"},
    {"inspect", R"(INSPECT wide TALLYING n FOR LEADING N"0" REPLACING FIRST N"a" BY N"b")"},
    {"if", "IF depth OF tank > 1 AND < 9 DISPLAY n ELSE CONTINUE"},
    {"evaluate", "EVALUATE depth OF tank ALSO TRUE WHEN 1 THRU 3 ALSO n = 0 DISPLAY n"},
    {"search", "SEARCH gauge AT END CONTINUE WHEN gauge (which) = depth OF tank DISPLAY n"},
    {"perform", "PERFORM depth OF tank TIMES DISPLAY n END-PERFORM"},
    {"loop", "PERFORM VARYING n FROM 1 BY 2 UNTIL n > depth OF tank DISPLAY n END-PERFORM"},
    {"file_operation", "READ logbook INTO depth OF tank AT END DISPLAY n"},
    {"sort", "SORT heap ASCENDING heap-line USING logbook GIVING logbook"},
    {"raise", "RAISE tank"},
    {"resume", "RESUME AT work"},
    {"leave", "GOBACK RAISING tank"},
    {"entry", R"(ENTRY "again")"},
    {"call", R"(CALL "other" USING BY CONTENT tank RETURNING depth OF tank)"},
    {"allocate_characters", "ALLOCATE 8 CHARACTERS RETURNING place"},
    {"allocate_record", "ALLOCATE holder INITIALIZED"},
    {"free", "FREE holder"},
}};

/// A program with the statement in it; in a declarative, if it is a RESUME.
std::string programWith(std::string_view statement) {
  return fmt::format(R"(PROGRAM-ID. example.
ENVIRONMENT DIVISION. CONFIGURATION SECTION. REPOSITORY. CLASS Vessel PROPERTY depth.
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT logbook ASSIGN "log". SELECT heap ASSIGN "heap".
DATA DIVISION. FILE SECTION. FD logbook. 01 log-line PIC N(2). SD heap. 01 heap-line PIC N(2).
WORKING-STORAGE SECTION.
01 tank USAGE OBJECT REFERENCE Vessel. 01 n PIC 99. 01 note PIC X(40). 01 wide PIC N(9).
01 gauges. 05 gauge PIC 99 OCCURS 3 INDEXED BY which.
01 reading. 05 litres PIC 99. 05 remark PIC X(4).
01 labelled. 05 litres PIC 999. 05 remark PIC N(4).
01 place USAGE POINTER. 01 holder BASED. 05 held USAGE OBJECT REFERENCE.
PROCEDURE DIVISION RAISING Vessel.
{0}
work SECTION.
{1}.
finish SECTION.
END PROGRAM example.
CLASS-ID. Vessel. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 depth PIC 99 PROPERTY.
PROCEDURE DIVISION. METHOD-ID. Fill. DATA DIVISION. LINKAGE SECTION. 01 amount PIC 99.
01 spilt PIC 99. PROCEDURE DIVISION USING amount RETURNING spilt. END METHOD Fill.
END OBJECT. END CLASS Vessel.
)",
                     statement.starts_with("RESUME")
                         ? fmt::format("DECLARATIVES. raised SECTION. USE AFTER EO Vessel.\n{}.\n"
                                       "END DECLARATIVES.",
                                       statement)
                         : "",
                     statement.starts_with("RESUME") ? "RAISE tank" : statement);
}

/// The example's statements as they are translated, or else its first diagnostic.
std::string resultOf(const std::string& source) {
  Parsed parsed(source);
  NoOtherFiles finder;
  const TranslateOptions options{{{"gnucobol-3.1", compilers::k31}, OutputFormat::Free, false}};
  const auto text =
      translate(*parsed.file, parsed.sources, finder, options, parsed.diagnostics).text;
  if (!text) return parsed.diagnostics.all().at(0).text + '\n';
  const std::size_t start = std::min(text->find("DECLARATIVES."), text->find("work SECTION."));
  return text->substr(start, text->find("finish SECTION.") - start);
}

class Snapshots : public testing::TestWithParam<std::size_t> {};

TEST_P(Snapshots, OfABoundStatement) {
  const auto& [name, statement] = kExamples.at(GetParam());
  const std::string source = programWith(statement);

  const BoundSource bound(source);
  const auto& sentences =
      std::get<BoundProgram>(bound.bound.units.at(0).code).element.procedure.sentences;
  const auto sentence = std::ranges::find_if(
      sentences, [](const BoundSentence& each) { return !each.statements.empty(); });
  ASSERT_NE(sentence, sentences.end());
  ASSERT_TRUE(sentence->statements.front().operation);
  EXPECT_EQ(sentence->statements.front().operation.index(), GetParam());

  const std::string result = resultOf(source);
  const std::string path = fmt::format("{}/{}.txt", COBOO_SNAPSHOTS, name);
  if (std::getenv("COBOO_UPDATE_SNAPSHOTS") != nullptr) std::ofstream(path) << result;
  std::ostringstream expected;
  expected << std::ifstream(path).rdbuf();
  EXPECT_EQ(result, expected.str());
}

INSTANTIATE_TEST_SUITE_P(Kinds, Snapshots, testing::Range<std::size_t>(0, kExamples.size()),
                         [](const auto& each) {
                           return std::string(kExamples.at(each.param).name);
                         });

}  // namespace
}  // namespace coboo
