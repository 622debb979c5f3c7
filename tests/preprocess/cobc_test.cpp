#include "fixture.hpp"

namespace coboo {
namespace {

using testing::HasSubstr;
using testing::Not;

class BesideCobc : public PreprocessTest {
 protected:
  /// The tokens must be those of what `cobc -E` makes of the text, and must compile.
  void expectSame(const std::string& text, const std::string& flags) {
    const std::string ours = clean(text);
    write("ours.cob", written());
    const std::string expanded = cobc("-E " + flags + " main.cob");
    options.format = ReferenceFormat::Free;
    EXPECT_EQ(ours, clean(expanded));
    EXPECT_EQ(cobc("-free -fsyntax-only -Werror ours.cob"), "");
  }
};

TEST_F(BesideCobc, FixedFormat) {
  expectSame(card("000100 IDENTIFICATION DIVISION.", "PAY00010") +
                 card("000200 PROGRAM-ID. pay.", "PAY00020") +
                 "000300 AUTHOR. It's\n"
                 "000400     a long story.\n"
                 "000500 DATA DIVISION.\n"
                 "000600 WORKING-STORAGE SECTION.\n"
                 "000700 01 greeting PIC X(90) VALUE \"short\n"
                 "000800* between\n"
                 "000900-    \"line\".\n"
                 "001000 01 amount PIC\n"
                 "001100     ZZ,ZZ9.99-.\n"
                 "       PROCEDURE DIVISION.\n"
                 "\t    DISPLAY \"a\tb\" gree\n"
                 "      -    ting (2 : 3)\n"
                 "      D    DISPLAY amount\n"
                 "           STOP RUN.\n",
             "");
}

TEST_F(BesideCobc, CopyAndReplace) {
  write("lib/item.cpy",
        "01 :p:-record.\n  05 (q)-name PIC X(9) VALUE start.\n  05 old-count PIC 9.\n");
  write("step.cpy", "MOVE 1 TO a OF b\nDISPLAY 'x', 'y'\n");
  expectSame(R"(IDENTIFICATION DIVISION.
PROGRAM-ID. pay.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY item OF "lib" REPLACING ==:p:== BY ==in== ==(q)== BY ==first== ==start== BY ==SPACE==
    LEADING ==old== BY ==new==.
PROCEDURE DIVISION.
    COPY "step.cpy" REPLACING a OF b BY new-count =='x' 'y'== BY ==first-name==.
REPLACE ==finish up== BY ==STOP RUN==.
    finish
       up.
)",
             "-free");
}

TEST_F(BesideCobc, ConditionalCompilation) {
  options.defines = {"LEVEL=2"};
  expectSame(R"(>>DEFINE who AS "me"
IDENTIFICATION DIVISION.
PROGRAM-ID. pay.
PROCEDURE DIVISION.
>>IF LEVEL > 2
    DISPLAY "high"
>>ELIF who = "me"
  >>IF absent <> 1
    DISPLAY "differs"
  >>END-IF
    DISPLAY "mine"
>>ELSE
    DISPLAY "low"
>>END-IF
    STOP RUN.
)",
             "-free -D LEVEL=2");
}

TEST_F(BesideCobc, WhatIsPassedOnCompilesWithoutWarnings) {
  clean(R"(      $SET MFOO OOCTRL(+P) SSRANGE ASSIGN"EXTERNAL" CONSTANT width 4
       >>DEFINE CONSTANT greeting AS "hi"
       >>DEFINE rate AS 7
       >>CALL-CONVENTION COBOL
       IDENTIFICATION DIVISION.
       PROGRAM-ID. pay.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01 factor CONSTANT FROM rate.
       01 a PIC X(width) VALUE greeting.
       01 b PIC
            $$$9.
       PROCEDURE DIVISION.
           DISPLAY a factor b.
)");
  write("ours.cob", written());
  EXPECT_EQ(cobc("-free -fsyntax-only -Wall -Werror ours.cob"), "");
}

TEST_F(BesideCobc, DropsAFreeFormatLineWhoseTextFromColumn7StartsWithADollar) {
  write("lines.cob", "    $first\n  PIC $second\n      PIC $third\n");
  const std::string kept = cobc("-E -free lines.cob");
  EXPECT_THAT(kept, Not(HasSubstr("first")));
  if (cobc("--version").starts_with("cobc (GnuCOBOL) 3.1")) {
    EXPECT_THAT(kept, Not(HasSubstr("second")));
  }
  EXPECT_THAT(kept, HasSubstr("third"));
}

}  // namespace
}  // namespace coboo
