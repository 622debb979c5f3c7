#include "fixture.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class DirectiveLines : public PreprocessTest {
 protected:
  DirectiveLines() { options.format = ReferenceFormat::Free; }
};

TEST_F(DirectiveLines, Conditions) {
  options.defines = {"n=5", "TEXT=abc", "FLAG", "QUOTED='7'"};
  const auto choose = [&](const std::string& condition) {
    return clean(">>IF " + condition + "\nyes\n>>ELSE\nno\n>>END-IF");
  };
  for (const char* condition :
       {"N = 5.0", "n IS NOT LESS THAN 5", "N GREATER THAN OR EQUAL TO 5", "N<>6", "N <= 5",
        "TEXT = 'abc'", "TEXT = X'616263'", "QUOTED = \"7\"", "FLAG DEFINED",
        "OTHER IS NOT DEFINED", "(N + 1) * 2 = 12", "N = 1 OR N = 5 AND NOT (N > 5)", "B'1'",
        "FLAG SET", "P64 SET OR P64 NOT SET"}) {
    EXPECT_EQ(choose(condition), "yes") << condition;
  }
  for (const char* condition :
       {"N > 10", "N NOT = 5", "TEXT = 'ABC'", "OTHER = 1", "OTHER DEFINED", "N = 5 AND N < -1"}) {
    EXPECT_EQ(choose(condition), "no") << condition;
  }
}

TEST_F(DirectiveLines, TextLeftOutIsNotScanned) {
  EXPECT_EQ(clean(">>IF 1 = 2\n'open\nCOPY absent.\n>>DEFINE a 1\n>>IF ((\nb\n>>ELSE\nc\n>>END-IF\n"
                  ">>ELIF a DEFINED\nd\n>>ELIF 1 = 1\ne\n>>ELSE\nf\n>>END-IF\ng"),
            "e g");
}

TEST_F(DirectiveLines, MicroFocusSpelling) {
  options.format = ReferenceFormat::Auto;
  EXPECT_EQ(clean("      $set constant os 'unix'\n      $if os = 'dos'\n       a\n      $else\n    "
                  "   b\n      $end"),
            "b");
}

TEST_F(DirectiveLines, Evaluate) {
  const std::string text =
      ">>EVALUATE n\n>>WHEN 1\na\n>>WHEN 1 THRU 3\nb\n>>WHEN OTHER\nc\n>>END-EVALUATE\n"
      ">>EVALUATE TRUE\n>>WHEN n > 1\nd\n>>END-EVALUATE";
  for (const auto& [define, tokens] : {std::pair{"n=1", "a"}, {"n=3", "b d"}, {"n=4", "c d"}}) {
    options.defines = {define};
    EXPECT_EQ(clean(text), tokens);
  }
}

TEST_F(DirectiveLines, Define) {
  options.defines = {"p=abc"};
  EXPECT_EQ(
      clean(">>DEFINE a AS 1\n>>DEFINE a AS a / 4 OVERRIDE\n>>DEFINE p AS PARAMETER\n"
            "01 x CONSTANT FROM a.\n01 y CONSTANT IS GLOBAL FROM p.\n"
            ">>DEFINE a OFF\n>>IF a NOT DEFINED\nSUBTRACT constant FROM a.\n>>END-IF"),
      "01 x CONSTANT AS 0.25 . 01 y CONSTANT IS GLOBAL AS \"abc\" . SUBTRACT constant FROM a .");
  run(">>DEFINE a 1\n>>DEFINE a 1\n>>DEFINE a 2\n01 x CONSTANT FROM b.");
  EXPECT_EQ(problems(), "3:redefined-compilation-variable 4:undefined-compilation-variable");
}

TEST_F(DirectiveLines, ConstantsStandForTheirValues) {
  EXPECT_EQ(clean("$SET CONSTANT x 12\n>>DEFINE CONSTANT t AS 'hi'\n>>SET CONSTANT r(1.5)\n"
                  "DECIMAL-POINT IS COMMA. 01 a PIC X(x) VALUE t. r"),
            "DECIMAL-POINT IS COMMA . 01 a PIC X(12) VALUE 'hi' . 1,5");
  EXPECT_THAT(trivia(Trivia::Kind::Directive),
              ElementsAre("$SET CONSTANT X 12", "$SET CONSTANT T 'hi'", "$SET CONSTANT R 1.5"));
}

TEST_F(DirectiveLines, SomeArePassedOn) {
  clean("a\n>> turn EC-OO CHECKING ON *> why\n>>PROPAGATE ON\n$set mfoo ssrange(2), ooctrl(+p)\nb");
  EXPECT_THAT(trivia(Trivia::Kind::Directive),
              ElementsAre(">>TURN EC-OO CHECKING ON", ">>PROPAGATE ON", "$SET SSRANGE (2)"));
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre("$set mfoo ssrange(2), ooctrl(+p)"));
  EXPECT_EQ(stream.trivia.front().before, 1U);
}

TEST_F(DirectiveLines, WhatIsLostIsSaid) {
  run("$SET NOTRUNC SIGN\"ASCII\"\n>>NOVEL\n$SET ILUSING\"System\"\n>>COBOL-WORDS RESERVE "
      "'A'\n>>IF MODULE SET\n>>END-IF");
  ASSERT_EQ(problems(),
            "1:lost-directive 2:lost-directive 3:managed-directive 4:unsupported-directive "
            "5:assumed-compiler-flag");
  EXPECT_THAT(diagnostics.all()[0].text, HasSubstr("-fnotrunc"));
  EXPECT_THAT(diagnostics.all()[2].text, HasSubstr("ILUSING"));
  policy.strict = true;
  run("$SET MFOO");
  EXPECT_EQ(problems(), "1:ignored-directive");
}

TEST_F(DirectiveLines, Faults) {
  for (const char* text : {">>SOURCE SIDEWAYS", ">>DEFINE", ">>DEFINE a AS 1 / 0",
                           ">>DEFINE a AS b", ">>DEFINE a 'open", "$SET a(", "$SET CONSTANT a",
                           ">>IF a\n>>END-IF", ">>IF 1 = 1 1\n>>END-IF"}) {
    run(text);
    EXPECT_EQ(problems(), "1:invalid-directive") << text;
  }
  for (const char* text : {">>ELSE", ">>END-IF", ">>WHEN 1", ">>IF 1 = 2\na", ">>EVALUATE TRUE"}) {
    run(text);
    EXPECT_EQ(problems(), "1:unbalanced-directive") << text;
  }
}

}  // namespace
}  // namespace coboo
