#include "fixture.hpp"

namespace coboo {
namespace {

using namespace std::string_literals;
using testing::ElementsAre;

class Tokens : public PreprocessTest {
 protected:
  Tokens() { options.format = ReferenceFormat::Free; }
};

static_assert(sizeof(Token) == 24);

TEST_F(Tokens, WordsMayStartWithDigitsAndHoldAnyLetter) {
  EXPECT_EQ(clean("1st-one 100-200 a_b größe 1E5 007"), "1st-one 100-200 a_b größe 1E5 007");
  EXPECT_EQ(kinds(), "WWWWWN");
}

TEST_F(Tokens, NumbersKeepSignPointAndExponent) {
  EXPECT_EQ(clean("-1 +2.50 .5 1.5E-3 -.5e+10 3."), "-1 +2.50 .5 1.5E-3 -.5e+10 3 .");
  EXPECT_EQ(kinds(), "NNNNNN.");
}

TEST_F(Tokens, ASignDirectlyAfterAnOperandIsAnOperator) {
  EXPECT_EQ(clean("t(i+1) t(i +1) (a)-1 2*-3 - b"), "t ( i + 1 ) t ( i +1 ) ( a ) - 1 2 * -3 - b");
}

TEST_F(Tokens, Symbols) {
  EXPECT_EQ(clean("o::\"m\" a**b<=c<>d>=e \"a\"&'b'"),
            "o :: \"m\" a ** b <= c <> d >= e \"a\" & 'b'");
  EXPECT_EQ(kinds(), "WSLWSWSWSWSWLSL");
}

TEST_F(Tokens, RulingA316AllowsSpaceAroundTheColon) {
  for (const char* text : {"a(1:2)", "a (1 :2)", "a (1 : 2)", "a (1\n: 2)"}) {
    EXPECT_EQ(clean(text), "a ( 1 : 2 )");
    EXPECT_EQ(kinds(), "WSNSNS");
  }
}

TEST_F(Tokens, LiteralsHaveTheirPrefixAndDoubledQuotes) {
  EXPECT_EQ(clean(R"(x"41" NC"a" 'it''s' "*> ""b" VALUE"c" "")"),
            R"(x"41" NC"a" 'it''s' "*> ""b" VALUE "c" "")");
  EXPECT_EQ(kinds(), "LLLLWLL");
}

TEST_F(Tokens, AnOpenLiteralIsReportedAndClosed) {
  EXPECT_EQ(run("a\nDISPLAY 'oops\nb"), "a DISPLAY 'oops' b");
  EXPECT_EQ(problems(), "2:unterminated-literal");
}

TEST_F(Tokens, PicturesAreOneToken) {
  EXPECT_EQ(clean("PIC S9(4)V99. PICTURE IS $*,**9.99CR, pic\n99.. PIC 9,; PIC -(3)9"),
            "PIC S9(4)V99 . PICTURE IS $*,**9.99CR pic 99. . PIC 9, PIC -(3)9");
  EXPECT_EQ(kinds(), "WP.WWPWP.WPWP");
}

TEST_F(Tokens, NotEveryPictureWordIsFollowedByOne) {
  clean("WITH PICTURE SYMBOL '$' END METHOD Picture. a");
  EXPECT_EQ(kinds(), "WWWLWWW.W");
}

TEST_F(Tokens, NoLineStartsWithACurrencySign) {
  clean("01 a PIC *> money\n   $$9 VALUE 1.");
  EXPECT_EQ(written(), "01 a PIC $$9 *> money\n VALUE 1.\n");
}

TEST_F(Tokens, DecimalCommaLastsForItsOutermostElement) {
  EXPECT_EQ(clean("PROGRAM-ID. a. DECIMAL-POINT IS COMMA. 1,5 ,5 t(1, 2) PROGRAM-ID. b.\n"
                  "END PROGRAM b. 2,5 END PROGRAM a. 3,5"),
            "PROGRAM-ID . a . DECIMAL-POINT IS COMMA . 1,5 ,5 t ( 1 2 ) PROGRAM-ID . b . "
            "END PROGRAM b . 2,5 END PROGRAM a . 3 5");
}

TEST_F(Tokens, SpacingIsFaithful) {
  const std::string text = "*> top\n  MOVE  a(1:2) TO b, c; *> why\n    d.\n";
  clean(text);
  EXPECT_EQ(written(), text);
  clean("t(a,b)");
  EXPECT_EQ(written(), "t(a, b)\n");
}

TEST_F(Tokens, TabsAreExpandedAsCobcDoes) {
  EXPECT_EQ(clean("\tDISPLAY\t\"a\tb\" c"), "DISPLAY \"a      b\" c");
  EXPECT_EQ(stream.tokens[0].spaces, 8);
  EXPECT_EQ(placeOf("c"), "main.cob:1:16");
}

TEST_F(Tokens, PointIntoTheSource) {
  clean("MOVE a(1) TO \"b\". PIC X(3).");
  EXPECT_TRUE(stream.storage.empty());
}

TEST_F(Tokens, AFloatingIndicatorContinuesALiteral) {
  EXPECT_EQ(clean("N\"one \"- *> a\n*> b\n\n  \"two\"-\n  \" three\" x"), "N\"one two three\" x");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre(" a", " b"));
  EXPECT_EQ(placeOf("x"), "main.cob:5:12");
}

TEST_F(Tokens, ShiftJisTrailBytesAndWideSpaces) {
  options.encoding = "cp932";
  EXPECT_EQ(clean("MOVE\x81\x40\x95\x5C\x8E\xA6\x81\x40TO \x83\x7C-1."),
            "MOVE \x95\x5C\x8E\xA6 TO \x83\x7C-1 .");
  options.encoding.clear();
  EXPECT_EQ(clean("MOVE\u3000表\u00A0TO b.\u3000\"\u3000\""), "MOVE 表 TO b . \"\u3000\"");
}

TEST_F(Tokens, AnExecBlockIsOneToken) {
  const std::string block =
      "EXEC SQL SELECT\n* FROM t -- it's END-EXEC that ends this\n"
      "  WHERE REPLACE(a, 'END-EXEC') = :b /* Bob's */\n  COPY x END-EXEC";
  EXPECT_EQ(clean("a " + block + ". b"), "a " + block + " . b");
  EXPECT_EQ(kinds(), "WX.W");
}

TEST_F(Tokens, CommentsComeOutOfAnExecBlock) {
  EXPECT_EQ(clean("exec cics *> don't\n return end-exec"), "exec cics\n return end-exec");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre(" don't"));
}

TEST_F(Tokens, ExecMayBeAName) {
  clean("MOVE exec TO a\nEXEC OTHER x END-EXEC");
  EXPECT_EQ(kinds(), "WWWWX");
  run("a\nEXEC SQL COMMIT");
  EXPECT_EQ(problems(), "2:unterminated-exec");
}

TEST_F(Tokens, ControlCharactersAreAllowedOnlyInLiteralsAndComments) {
  clean("DISPLAY \"\0\1\" *> \2\n\f"s);
  run("DISPLAY a\nDISPLAY b \1\2");
  EXPECT_EQ(problems(), "2:binary-input");
  EXPECT_TRUE(stopsPassThrough(Diag::BinaryInput));
  EXPECT_FALSE(stopsPassThrough(Diag::UnterminatedLiteral));
}

}  // namespace
}  // namespace coboo
