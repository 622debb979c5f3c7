#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "bind/resolve_names.hpp"
#include "bound_source.hpp"

namespace coboo {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;
using Meaning = NameUse::Meaning;

/// Each diagnostic as its name, the text that it underlines, and its suggestion.
std::vector<std::string> check(const std::string& text) {
  const BoundSource source(text);
  // With those of parsing, but without those of binding.
  Diagnostics diagnostics = Parsed(text).diagnostics;
  checkNames(source.bound, diagnostics);
  std::vector<std::string> found;
  for (const Diagnostic& diagnostic : diagnostics.all()) {
    found.push_back(fmt::format("{} {}{}{}", infoOf(diagnostic.id).name,
                                text.substr(diagnostic.location.offset, diagnostic.length),
                                diagnostic.suggestion.empty() ? "" : " -> ",
                                diagnostic.suggestion));
  }
  return found;
}

std::string program(std::string_view body, std::string_view data = "") {
  return fmt::format(R"(PROGRAM-ID. p.
ENVIRONMENT DIVISION. CONFIGURATION SECTION.
SPECIAL-NAMES. SYSOUT IS terminal-out, SWITCH-1 ON STATUS IS tracing, CLASS vowel IS "A" "E".
INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT ledger ASSIGN TO ledger-path.
DATA DIVISION. FILE SECTION. FD ledger. 01 posting PIC X(9).
WORKING-STORAGE SECTION.
01 total PIC 99. 88 settled VALUE 0.
01 north. 05 tank PIC 9 OCCURS 3 INDEXED BY slot.
01 south. 05 pump PIC 9.
01 meter USAGE OBJECT REFERENCE.
{}
PROCEDURE DIVISION.
{}
)",
                     data, body);
}

std::string twoMethods(std::string_view factoryBody, std::string_view objectBody) {
  return fmt::format(R"(CLASS-ID. Kettle.
FACTORY. DATA DIVISION. WORKING-STORAGE SECTION. 01 made PIC 9.
PROCEDURE DIVISION. METHOD-ID. Make. PROCEDURE DIVISION. {} END METHOD Make. END FACTORY.
OBJECT. DATA DIVISION. WORKING-STORAGE SECTION. 01 heat PIC 9.
PROCEDURE DIVISION. METHOD-ID. Boil. PROCEDURE DIVISION. {} END METHOD Boil. END OBJECT.
END CLASS Kettle.
)",
                     factoryBody, objectBody);
}

TEST(Names, KeepsWhatEachUseMeans) {
  const BoundSource parsed(program(R"(
first-half SECTION. tidy. EXIT.
second-half SECTION. PERFORM tidy MOVE tank OF north (slot) TO depth OF meter. tidy.
    DISPLAY lost UPON terminal-out.)"));
  UnseenNames unseen(*parsed.file);
  const BoundNames names = resolveNames(*parsed.bound.scopes.at(0), unseen);
  std::vector<std::pair<std::string, Meaning>> uses;
  for (const NameUse& use : names.uses) {
    uses.emplace_back(parsed.tokens.spelling(use.range), use.meaning);
  }
  using ::testing::Pair;
  ASSERT_THAT(
      uses,
      ElementsAre(Pair("ledger", Meaning::Environment), Pair("tidy", Meaning::Procedure),
                  Pair("tank OF north", Meaning::Item), Pair("slot", Meaning::Item),
                  Pair("depth", Meaning::Property), Pair("meter", Meaning::Item),
                  Pair("lost", Meaning::Undeclared), Pair("terminal-out", Meaning::Environment)));
  EXPECT_EQ(names.uses[1].header, names.procedures.back().name);
  EXPECT_EQ(names.uses[2].item, names.scope->find("tank"));
}

TEST(Names, FindsUndeclaredDataWhereverItStands) {
  EXPECT_THAT(
      check(program(R"(IF setled MOVE tank (slto) TO totl
                       ELSE EVALUATE TRUE WHEN pump OF suoth > 1 DISPLAY FUNCTION ABS (zzz).)")),
      ElementsAre("unknown-name setled -> settled", "unknown-name slto -> slot",
                  "unknown-name totl -> total", "unknown-name suoth -> south", "unknown-name zzz"));
}

TEST(Names, IsQuietAfterADirectiveThatItCouldNotRead) {
  EXPECT_THAT(check(">>SOURCE FORMAT COBOLX\n" + program("DISPLAY lost.")),
              ElementsAre(testing::StartsWith("invalid-directive")));
}

TEST(Names, FindsAWrongQualifier) {
  EXPECT_THAT(check(program("MOVE pump OF north TO pump IN south.")),
              ElementsAre("unknown-name pump OF north"));
  EXPECT_THAT(
      check(program("IF lit OF lamp CONTINUE.",
                    "01 light TYPEDEF. 05 bulb PIC 9. 88 lit VALUE 1. 01 lamp TYPE light.")),
      IsEmpty());
}

TEST(Names, FindsUndeclaredNamesInDeclarations) {
  EXPECT_THAT(check(program("GOBACK.", "01 list. 05 part PIC X OCCURS 1 TO 9 DEPENDING ON totl.")),
              ElementsAre("unknown-name totl -> total"));
  EXPECT_THAT(check(R"(PROGRAM-ID. p. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
SELECT ledger ASSIGN TO "l" FILE STATUS IS outcom.
DATA DIVISION. FILE SECTION. FD ledger. 01 a PIC X. FD journal. 01 b PIC X.
WORKING-STORAGE SECTION. 01 outcome PIC XX. PROCEDURE DIVISION USING absent-one. GOBACK.)"),
              ElementsAre("unknown-name outcom -> outcome", "unknown-file journal",
                          "unknown-name absent-one"));
}

TEST(Names, FindsUndeclaredProcedures) {
  EXPECT_THAT(check(program(R"(
main SECTION. PERFORM tidy THRU tidy-ned PERFORM total PERFORM tidy OF main
    PERFORM total TIMES PERFORM tidy total TIMES END-PERFORM
    GO TO 100 200 DEPENDING ON total.
spare SECTION. tidy. 100. tidy-end. EXIT.)")),
              ElementsAre("unknown-procedure tidy-ned -> tidy-end", "unknown-procedure total",
                          "unknown-procedure tidy OF main", "unknown-procedure 200 -> 100"));
}

TEST(Names, FindsUndeclaredFiles) {
  EXPECT_THAT(check(program("OPEN INPUT ledger OUTPUT legder READ posting INTO total CLOSE zzz.")),
              ElementsAre("unknown-file legder -> ledger", "unknown-file posting -> ledger",
                          "unknown-file zzz"));
}

TEST(Names, FindsMisspeltVerbs) {
  EXPECT_THAT(check(program(R"(
tidy. MOEV 1 TO total
    CLOSE ledger
    PERFROM tidy
    IF settled DISPALY total ELSE GOTO tidy END-IF
    PERFORM 3 TIMES AD 1 TO total END-PERFORM.
    FROBNICATE total.)")),
              ElementsAre("unknown-verb MOEV -> MOVE", "unknown-verb PERFROM -> PERFORM",
                          "unknown-verb DISPALY -> DISPLAY", "unknown-verb GOTO -> GO TO",
                          "unknown-verb AD -> ADD", "unknown-verb FROBNICATE"));
  EXPECT_THAT(check(program("MOVE 1 TO\n mover.")), ElementsAre("unknown-name mover"));
}

TEST(Names, GivesOneMessageForAHeaderWithoutItsPeriod) {
  EXPECT_THAT(check(program("PERFORM tidy\nDISPLAY total\ntidy.\nEXIT.")),
              ElementsAre("missing-period total"));
  EXPECT_THAT(check(program("PERFORM tidy.\ntidy\nDISPLAY total.")),
              ElementsAre("missing-period tidy"));
}

TEST(Names, FollowsTheScopesOfAClass) {
  EXPECT_THAT(check(twoMethods("warm. MOVE made TO heat.", "MOVE made TO heat PERFORM warm.")),
              ElementsAre("unknown-name heat", "unknown-name made", "unknown-procedure warm"));
  EXPECT_THAT(check(twoMethods("DISPLAY age OF Kettle.", "DISPLAY age OF lid OF SELF.")),
              IsEmpty());
}

TEST(Names, SeesOnlyTheGlobalItemsOfAContainingProgram) {
  EXPECT_THAT(check(program("GOBACK. PROGRAM-ID. q. PROCEDURE DIVISION. MOVE rate TO total\n"
                            "IF tracing GOBACK. END PROGRAM q. END PROGRAM p.",
                            "01 rate PIC 9 GLOBAL.")),
              ElementsAre("unknown-name total"));
}

TEST(Names, KnowsWhatNeedsNoDataEntry) {
  EXPECT_THAT(check(program(R"(
    MOVE RETURN-CODE TO TALLY MOVE LENGTH OF north TO LINAGE-COUNTER OF ledger
    IF tracing AND posting IS vowel DISPLAY ledger-path UPON SYSERR END-IF
    ACCEPT total FROM DATE YYYYMMDD
    COMPUTE total ROUNDED MODE NEAREST-EVEN = MAX (1 room) + PI + FUNCTION own (limit-a)
    RAISE EXCEPTION EC-USER-MINE SET meter TO meter AS FACTORY OF Gauge.)",
                            "78 limit-a VALUE 3. 01 g. 05 e PIC X OCCURS DYNAMIC CAPACITY room.")),
              IsEmpty());
}

TEST(Names, TakesAContextSensitiveWordForANameOutsideItsContext) {
  EXPECT_THAT(check(program("MOVE max TO x DISPLAY name XML GENERATE posting FROM north "
                            "NAME OF north IS 'n'.")),
              ElementsAre("unknown-name max", "unknown-name x", "unknown-name name"));
}

TEST(Names, TakesAnotherDialectsKeywordForANameWhereOnlyANameFits) {
  EXPECT_THAT(check(program("MOVE ZERO TO width ADD step TO TALLY MOVE ALL 'x' TO north.")),
              ElementsAre("unknown-name width", "unknown-name step"));
}

TEST(Names, IsQuietInABranchThatConstantsDecide) {
  EXPECT_THAT(check(program("IF edition > 2 MOVE 1 TO fare END-IF IF edition > total PERFORM tidy.",
                            "78 edition VALUE 1.")),
              ElementsAre("unknown-procedure tidy"));
}

TEST(Names, IsQuietWhereAPrecompilerMayDeclareTheName) {
  const std::string body = "MOVE SQLCODE TO fare PERFORM tidy.";
  EXPECT_THAT(check(program(body, "EXEC SQL INCLUDE fares END-EXEC.")),
              ElementsAre("unknown-procedure tidy"));
  EXPECT_THAT(check(program(body, "EXEC SQL INCLUDE SQLCA END-EXEC.")),
              ElementsAre("unknown-name fare", "unknown-procedure tidy"));
  EXPECT_THAT(check(program(body + " EXEC SQL INCLUDE steps END-EXEC.")), IsEmpty());
  EXPECT_THAT(check(program(body + " EXEC MACROS expand END-EXEC.")), IsEmpty());
  EXPECT_THAT(check(program("IF EIBRESP = DFHRESP(NOTFND) MOVE 0 TO city-LEN.",
                            "01 city PIC X(9) VARYING.")),
              IsEmpty());
}

TEST(Names, IsQuietWhereDeclarationsAreMissing) {
  EXPECT_THAT(check(program("MOVE 1 TO fare PERFORM tidy.", "COPY no-such-book.")), IsEmpty());
}

}  // namespace
}  // namespace coboo
