#include "fixture.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;
using testing::EndsWith;

using Detection = PreprocessTest;
using Columns = PreprocessTest;
using Comments = PreprocessTest;

class FixedFormat : public PreprocessTest {
 protected:
  FixedFormat() { options.format = ReferenceFormat::Fixed; }
};

TEST_F(Detection, SequenceAndIdentificationAreas) {
  EXPECT_EQ(clean(card("000100 MOVE a TO", "PAY00010") + card("000200*note", "PAY00020") +
                  card("CHG-07     b.", "SMITH") + "  12 3\n"),
            "MOVE a TO b .");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre("note"));
}

TEST_F(Detection, IdentificationAreaAlone) {
  EXPECT_EQ(clean(card("       MOVE a TO b", "00000100") + card("       GOBACK.", "00000200")),
            "MOVE a TO b GOBACK .");
}

TEST_F(Detection, TinyFreeTexts) {
  for (const char* text :
       {"01 ab  PIC X .", "    05 a PIC X .", "77     a PIC 9 .", "      DISPLAY a", "    IF a",
        "GO TO  b", "main.", "000100-main .", "      dog"}) {
    const std::string tokens = clean(text);
    options.format = ReferenceFormat::Free;
    EXPECT_EQ(tokens, clean(text));
    options.format = ReferenceFormat::Auto;
  }
}

TEST_F(Detection, IndentedTextKeepsItsLongLines) {
  const std::string start = "      *> note\n        DISPLAY ";
  EXPECT_EQ(clean(start + "\"" + repeat("x", 58) + "\""), "DISPLAY \"" + repeat("x", 58) + "\"");
  EXPECT_THAT(clean(start + repeat("abc ", 13) + "straddles"), EndsWith("straddles"));
  EXPECT_EQ(clean(card("        MOVE a TO", "b1")), "MOVE a TO b1");
  EXPECT_EQ(clean(card("      * note", "") + card("        01 a PIC 9", "VALUE 0.")),
            "01 a PIC 9 VALUE 0 .");
  EXPECT_THAT(clean("\tDISPLAY " + repeat("abc ", 20) + "z"), EndsWith("abc z"));
}

TEST_F(Detection, ALongFloatingCommentProvesNothing) {
  const std::string remark = repeat(" word", 20);
  EXPECT_EQ(clean(card("000100 GOBACK.", "PAY00010") + "000200 EXIT. *>" + remark),
            "GOBACK . EXIT .");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre(remark));
}

TEST_F(Detection, SaysSoWhenInDoubt) {
  EXPECT_EQ(run(card("       DISPLAY a", "SMITH")), "DISPLAY a");
  EXPECT_EQ(problems(), "1:ambiguous-format");
  EXPECT_EQ(run(card("       DISPLAY a", "  b")), "DISPLAY a b");
  EXPECT_EQ(problems(), "1:ambiguous-format");
  run(card("       GOBACK.", "PAY00010") + card("       DISPLAY", "\"a\""));
  EXPECT_EQ(problems(), "2:ambiguous-format");
  EXPECT_EQ(run("abc    def"), "def");
  EXPECT_EQ(problems(), "1:ambiguous-format");

  options.format = ReferenceFormat::Fixed;
  EXPECT_EQ(clean(card("abc    DISPLAY a", "SMITH")), "DISPLAY a");
}

TEST_F(Detection, DirectivesSwitchInEverySpelling) {
  for (const char* directive :
       {">>SOURCE FORMAT IS FREE", "       >> source free *> why", "      >>SOURCE FREE",
        "000100 >>SOURCE FORMAT FREE", "      $SET SOURCEFORMAT\"FREE\"", "$set sourceformat(free)",
        "000100$SET ANS85 SOURCE-FORMAT 'Free'", "       >>SET SOURCEFORMAT \"FREE\""}) {
    EXPECT_EQ(
        clean(std::string(directive) + "\n123456 a\n>>SOURCE FIXED\n" + card("123456 b", "c") +
              "      $SET SOURCEFORMAT\"VARIABLE\"\n" + card("123456 d", "e")),
        "123456 a b d e")
        << directive;
  }
}

TEST_F(Detection, ACopybookHasItsOwnFormat) {
  write("cards.cpy", card("000100 01 a PIC X.", "BOOK0001"));
  write("free.cpy", "01 b PIC X.\n");
  write("switches.cpy", "       >>SOURCE FREE\nc\n");
  write("unclear.cpy", "abc    def\n");
  EXPECT_EQ(clean("COPY cards.\nCOPY unclear.\n"), "01 a PIC X . abc def");
  EXPECT_EQ(clean("000100 COPY free. COPY switches.\n000200 d\n"), "01 b PIC X . c d");
}

TEST_F(FixedFormat, AnUnknownIndicatorIsAnError) {
  EXPECT_EQ(run("000100 a\n000200Xb\n"), "a b");
  EXPECT_EQ(problems(), "2:invalid-indicator");
}

TEST_F(FixedFormat, WordsAndPicturesAreContinued) {
  EXPECT_EQ(clean("       MO   *> a\n      * b\n\n      -  VE x PIC 9(\n      -  3)."),
            "MOVE x PIC 9(3) .");
  EXPECT_EQ(placeOf("x"), "main.cob:4:13");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre(" a", " b"));
}

TEST_F(FixedFormat, AContinuedLiteralRunsToColumn72) {
  EXPECT_EQ(clean("       'ab\r\n" + card("      -    'cd", "PAY00020") + "      -    'ef'"),
            "'ab" + repeat(" ", 62) + "cd" + repeat(" ", 58) + "ef'");
}

TEST_F(FixedFormat, ADoubledQuoteMayBeSplitAtColumn72) {
  const std::string start = "'" + repeat("x", 63) + "'";
  EXPECT_EQ(clean("       " + start + "\n      -    ''y'"), start + "'y'");
  EXPECT_EQ(clean("       'a'\n      -    'b'"), "'a' 'b'");
}

TEST_F(FixedFormat, BadContinuationIsAnError) {
  run("       'a\n      -    b'");
  EXPECT_EQ(problems(), "2:invalid-continuation");
  run("      -    b");
  EXPECT_EQ(problems(), "1:invalid-continuation");
}

TEST_F(FixedFormat, DebuggingLinesNeedDebuggingMode) {
  EXPECT_EQ(clean("      D    DISPLAY 'open\n       >>D b\n       c"), "c");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre("D DISPLAY 'open", "D b"));
  EXPECT_EQ(clean("       PROGRAM-ID. p. WITH DEBUGGING MODE.\n      d a\n       END PROGRAM p.\n  "
                  "    D b"),
            "PROGRAM-ID . p . WITH DEBUGGING MODE . a END PROGRAM p .");
}

TEST_F(FixedFormat, ExecTextHasNoSequenceOrIdentificationArea) {
  EXPECT_EQ(clean(card("000100 EXEC SQL", "PAY00010") + "000200* it's\n" +
                  card("000300   COMMIT END-EXEC", "PAY00030")),
            "EXEC SQL\n  COMMIT END-EXEC");
}

TEST_F(Columns, AreCountedAsTheIdentificationAreaLinesUp) {
  const std::string text = "000100 DISPLAY \"日本語のé\".";
  for (const std::size_t width : {32, 27, 23}) {  // In bytes, screen cells and characters.
    EXPECT_EQ(clean(text + repeat(" ", 72 - width) + "PAY00010\n"), "DISPLAY \"日本語のé\" .")
        << width;
  }
}

TEST_F(Columns, TextThatFitsOnScreenIsNotCutAtByte72) {
  options.format = ReferenceFormat::Fixed;
  const std::string move = "MOVE \"" + repeat("語", 18) + "\" TO WS-FIELD";
  ASSERT_EQ(move.size() + 7, 80U);
  EXPECT_EQ(clean("       " + move), move);
}

TEST_F(Columns, AContinuedLiteralEndsWhereItsLineDoes) {
  for (const std::size_t count : {32, 64}) {
    EXPECT_EQ(clean("       '" + repeat("é", count) + "\n      -    'z'"),
              "'" + repeat("é", count) + "z'");
  }
}

TEST_F(Comments, AnEntryInFixedFormatGoesOnInAreaB) {
  EXPECT_EQ(clean("       PROGRAM-ID. p.\n       AUTHOR. O'Hara, who would\n           COPY this.\n"
                  "       DATE-WRITTEN.\n       DATA DIVISION.\n"),
            "PROGRAM-ID . p . DATA DIVISION .");
  EXPECT_THAT(trivia(Trivia::Kind::Comment),
              ElementsAre("AUTHOR. O'Hara, who would", "COPY this.", "DATE-WRITTEN."));
}

TEST_F(Comments, AnEntryInFreeFormatEndsAtCode) {
  EXPECT_EQ(
      clean("PROGRAM-ID. p.\nAUTHOR.\nO'Hara\n  and friends.\nREMARKS. None.\n  DATA DIVISION."),
      "PROGRAM-ID . p . DATA DIVISION .");
  EXPECT_EQ(
      clean("            PROGRAM-ID. p.\n            AUTHOR. Me.\n            DATA DIVISION."),
      "PROGRAM-ID . p . DATA DIVISION .");
}

TEST_F(Comments, EntriesExistOnlyInTheIdentificationDivision) {
  EXPECT_EQ(clean("METHOD-ID. Author.\nPROCEDURE DIVISION.\nSECURITY. EXIT.\n"),
            "METHOD-ID . Author . PROCEDURE DIVISION . SECURITY . EXIT .");
}

TEST_F(Comments, AnAsteriskInColumnOne) {
  EXPECT_EQ(clean("*it's\nCOMPUTE a = b\n* then show it\n* -----\n  * 2.\n   * done\n/\n"),
            "COMPUTE a = b * 2 .");
  EXPECT_EQ(clean("* it's\n000100 GOBACK."), "GOBACK .");
  EXPECT_EQ(run("COMPUTE a = b\n* (c + 1)."), "COMPUTE a = b * ( c + 1 ) .");
  EXPECT_EQ(problems(), "2:ambiguous-asterisk");
  EXPECT_EQ(run("*CHG1  GOBACK.\n000200 EXIT."), "EXIT .");
  EXPECT_EQ(problems(), "1:ambiguous-asterisk");
}

TEST_F(Comments, ListingStatementsAndCompilerOptions) {
  const std::string text =
      "CBL RENT,PGMNAME(LONGMIXED)\n       PROCESS DLL\n       @OPTIONS MAIN\n"
      "       a.\n           TITLE 'Pay'\n           EJECT\n           SKIP2.\n       >>PAGE\n"
      "       >>LISTING OFF\n       DISPLAY\n           TITLE 'b'\n       PROCESS c";
  EXPECT_EQ(clean(text), "a . DISPLAY TITLE 'b' PROCESS c");
  EXPECT_EQ(trivia(Trivia::Kind::Comment).size(), 8U);
  policy.strict = true;
  run("       EJECT");
  EXPECT_EQ(problems(), "1:vendor-source-text");
}

}  // namespace
}  // namespace coboo
