#include "fixture.hpp"
#include "source/limits.hpp"

namespace coboo {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;

class Copy : public PreprocessTest {
 protected:
  Copy() { options.format = ReferenceFormat::Free; }

  std::string replacing(std::string_view book, const std::string& operands) {
    write("book.cpy", ">>SOURCE FREE\n" + std::string(book));
    return clean("COPY book REPLACING " + operands + ".");
  }
};

using Replace = Copy;
using Limits = Copy;

/// X3J4's interpretation of debugging lines in COPY and REPLACE.
class RulingA45 : public PreprocessTest {
 protected:
  /// The tokens without debugging mode, a bar, and the tokens with it.
  std::string inBothModes(const std::string& text) {
    const std::string mode = "DEBUGGING MODE ";
    return clean(text) + "|" + clean("       " + mode + "\n" + text).substr(mode.size());
  }
};

TEST_F(Copy, EverySpelling) {
  write("lib/a-1.cpy", "x");
  options.copyPaths = {folder + "/lib"};
  for (const char* name : {"a-1", "'a-1'", "\"a-1.cpy\"", "a-1.cpy", "a-1.", "A-1", "a-1 OF lib",
                           "A-1 IN \"LIB\"", "lib/a-1.cpy", R"("lib\a-1")", "a-1 OF absent",
                           "a-1 SUPPRESS PRINTING", "\n*> note\na-1 "}) {
    EXPECT_EQ(clean("before copy " + std::string(name) + ". after"), "before x after");
  }
}

TEST_F(Copy, SearchOrder) {
  write("a.cpy", "beside");
  options.copyPaths = {folder + "/one", folder + "/two"};
  write("one/A.cpy", "other-case");
  EXPECT_EQ(clean("COPY a."), "beside");
  write("two/a.cob", "second");
  EXPECT_EQ(clean("COPY a."), "second");
  write("two/a.cpy", "earlier-extension");
  EXPECT_EQ(clean("COPY a."), "earlier-extension");
  write("one/a.inc", "option");
  options.extensions = {"inc"};
  EXPECT_EQ(clean("COPY a."), "option");
}

TEST_F(Copy, PassesOverTheProgramAndItsExecutable) {
  write("main",
        "\x7F"
        "ELF");
  write("lib/main.cpy", "x");
  options.copyPaths = {folder, folder + "/lib"};
  EXPECT_EQ(clean("COPY main."), "x");
}

TEST_F(Copy, KeepsTheChainAndListsEachFileOnce) {
  write("a.cpy", "\nCOPY b. COPY b.");
  write("b.cpy", "  deep");
  EXPECT_EQ(clean("COPY a."), "deep deep");
  EXPECT_THAT(stream.copybooks, ElementsAre(folder + "/a.cpy", folder + "/b.cpy"));
  const Position second = sources.position(sources.includedFrom(stream.tokens[1].location.buffer));
  EXPECT_EQ(second.line, 2U);
  EXPECT_EQ(second.column, 14U);
}

TEST_F(Copy, AMissingCopybookIsLeftToTheCaller) {
  EXPECT_EQ(run("a COPY absent REPLACING b BY c. d"), "a d");
  EXPECT_EQ(problems(), "");
  ASSERT_EQ(stream.missingCopybooks.size(), 1U);
  EXPECT_THAT(stream.missingCopybooks[0].tried, Contains(folder + "/absent.cpy"));
}

TEST_F(Copy, AMethodMayBeNamedCopyOrReplace) {
  EXPECT_EQ(clean("METHOD-ID. Copy OVERRIDE. END METHOD Copy. METHOD-ID. Replace."),
            "METHOD-ID . Copy OVERRIDE . END METHOD Copy . METHOD-ID . Replace .");
}

TEST_F(Copy, MalformedStatements) {
  write("a.cpy", "x");
  for (const char* text :
       {"COPY a", "COPY a b.", "COPY a OF.", "COPY ''.", "COPY a REPLACING.",
        "COPY a REPLACING x y.", "COPY a REPLACING ==== BY y.", "COPY a REPLACING x BY ==y.",
        "REPLACE ==x== BY.", "REPLACE ==x", "REPLACE ALSO."}) {
    run(text);
    EXPECT_EQ(problems(), "1:invalid-copy-or-replace") << text;
  }
}

TEST_F(Copy, ABinaryCopybookIsAnError) {
  write("a.cpy", std::string(100, '\1'));
  EXPECT_EQ(run("COPY a. b"), "b");
  EXPECT_EQ(problems(), "1:unreadable-copybook");
}

TEST_F(Copy, ReplacesWholeWordsInAnyCase) {
  EXPECT_EQ(replacing("A a-b 'a' 'A' X'0A' x", "a BY z, \"A\" BY 0 'a' BY 1 x'0a' BY 2 x BY y"),
            "z a-b 1 'A' 2 y");
  EXPECT_EQ(replacing("a OF b (1) a", "a OF b (1) BY c IN d (2, 3)"), "c IN d ( 2 3 ) a");
}

TEST_F(Copy, TakesTheFirstMatchAndDoesNotRescan) {
  EXPECT_EQ(replacing("a b a c b", "==a b== BY ==b== ==a== BY ==a a== ==b== BY ==c=="),
            "b a a c c");
  EXPECT_EQ(replacing("a a", "==a a a== BY ==x== ==a== BY ==y=="), "y y");
}

TEST_F(Copy, MatchingIgnoresSeparatorsAndComments) {
  EXPECT_EQ(replacing("a, *> note\n b; c.", "==a b,c.== BY ==d=="), "d");
  EXPECT_THAT(trivia(Trivia::Kind::Comment), ElementsAre(" note"));
}

TEST_F(Copy, PartsOfAWordMakeOneToken) {
  EXPECT_EQ(replacing("01 (t)-a-:u: PIC X(:n:). :e:b c-:e:d",
                      "==(t)== BY ==ws== ==:u:== BY == z == ==:n:== BY ==12== ==:e:== BY ===="),
            "01 ws-a-z PIC X(12) . b c-d");
  EXPECT_EQ(kinds(), "NWWP.WW");
  EXPECT_EQ(placeOf("ws-a-z"), "book.cpy:2:4");
}

TEST_F(Copy, LeadingAndTrailing) {
  EXPECT_EQ(
      replacing("old-a b-old x-c old 'old-a'",
                "LEADING ==OLD== BY ==new== TRAILING ==-old== BY ==-z== LEADING ==x-== BY ===="),
      "new-a b-z c new 'old-a'");
}

TEST_F(Copy, AShiftJisTrailByteIsNotALetter) {
  options.encoding = "cp932";
  EXPECT_EQ(replacing("\x83\x41 \x83\x61", "==\x83\x61== BY ==x== TRAILING ==A== BY ==y=="),
            "\x83\x41 x");
}

TEST_F(Copy, OuterReplacingReachesNestedText) {
  write("inner.cpy", "a b :i:-c");
  EXPECT_EQ(
      replacing("COPY inner REPLACING a BY b ==:i:== BY ==:o:==.", "b BY z ==:o:== BY ==ws=="),
      "b z ws-c");
}

TEST_F(Copy, ReplacesInsideExecBlocks) {
  EXPECT_EQ(replacing("EXEC SQL FETCH c INTO :(t)-a END-EXEC", "==(t)== BY ==ws=="),
            "EXEC SQL FETCH c INTO :ws-a END-EXEC");
  EXPECT_EQ(replacing("done.", "done BY ==EXEC SQL COMMIT END-EXEC=="),
            "EXEC SQL COMMIT END-EXEC .");
  EXPECT_EQ(kinds(), "X.");
}

TEST_F(Replace, StacksAndEnds) {
  EXPECT_EQ(clean("a REPLACE ==a== BY ==1== ==b== BY ==2==. a b REPLACE ALSO ==a== BY ==3==. a b\n"
                  "REPLACE LAST OFF. a REPLACE ==b== BY ==4==. a b REPLACE OFF.. b"),
            "a 1 2 3 2 1 a 4 b");
}

TEST_F(Replace, SeesTheResultOfCopy) {
  write("a.cpy", "(t)-x");
  EXPECT_EQ(clean("REPLACE ==ws-x y== BY ==z==. COPY a REPLACING ==(t)== BY ==ws==. y"), "z");
}

TEST_F(Replace, NewTextHasThePlaceOfTheOld) {
  clean("REPLACE ==go== BY ==MOVE a TO b== ==gone== BY ====.\nx *> note\n  gone y go.");
  EXPECT_EQ(written(), "x *> note\n  y MOVE a TO b.\n");
  EXPECT_EQ(placeOf("b"), "main.cob:3:10");
}

TEST_F(RulingA45, DebuggingLinesTakePartInMatching) {
  write("a.cpy", "       one\n      D two\n       three\n");
  EXPECT_EQ(inBothModes("       COPY a REPLACING ==one two three== BY ==x==."), "x|x");
  EXPECT_EQ(inBothModes("       COPY a REPLACING ==one three== BY ==x==."),
            "one three|one two three");
}

TEST_F(RulingA45, TheFirstMatchedWordDecides) {
  write("a.cpy", "       one\n      D two\n       three\n");
  EXPECT_EQ(inBothModes("       COPY a REPLACING ==two three== BY ==x==."), "one|one x");
}

TEST_F(RulingA45, ACopyOnADebuggingLineMarksAllItsText) {
  write("a.cpy", "       one\n");
  EXPECT_EQ(inBothModes("      D COPY\n       a. two"), "two|one two");
  EXPECT_EQ(clean("      D COPY absent."), "");
}

TEST_F(RulingA45, OnlyLinesWithinTheNewPseudoTextCount) {
  write("a.cpy", "       one two\n");
  EXPECT_EQ(inBothModes("       COPY a REPLACING ==\n      D one== BY ==x\n      D y\n       == "
                        "two BY\n      D z."),
            "x z|x y z");
}

TEST_F(RulingA45, AReplaceOnADebuggingLineMarksNothing) {
  EXPECT_EQ(inBothModes("      D REPLACE ==a== BY ==b==.\n       a"), "b|b");
}

TEST_F(Limits, ACycleIsReportedOnce) {
  write("a.cpy", "x COPY b. COPY b.");
  write("b.cpy", "COPY './a.cpy'. COPY b.");
  EXPECT_EQ(run("COPY a. y"), "x y");
  EXPECT_EQ(problems(), "1:recursive-copy");
  run("COPY main.");
  EXPECT_EQ(problems(), "1:recursive-copy");
}

TEST_F(Limits, Nesting) {
  for (std::size_t i = 0; i < limits::kCopyDepth; ++i) {
    write(fmt::format("c{}.cpy", i), fmt::format("COPY c{}.", i + 1));
  }
  write(fmt::format("c{}.cpy", limits::kCopyDepth), "x");
  EXPECT_EQ(clean("COPY c1."), "x");
  run("COPY c0.");
  EXPECT_EQ(problems(), "1:source-limit");
  run(repeat("REPLACE ALSO ==a== BY ==b==. ", limits::kReplaceDepth + 1));
  EXPECT_EQ(problems(), "1:source-limit");
  run(">>IF " + repeat("(", 100'000));
  EXPECT_EQ(problems(), "1:source-limit");
}

TEST_F(Limits, Expansion) {
  for (int i = 0; i < 20; ++i) {
    write(fmt::format("c{}.cpy", i), repeat(fmt::format("COPY c{}. ", i + 1), 10));
  }
  write("c20.cpy", "x");
  run("COPY c0.");
  ASSERT_EQ(problems(), "1:source-limit");
  EXPECT_THAT(diagnostics.all()[0].text, HasSubstr("COPY statements"));

  const std::string text =
      "REPLACE ==a== BY =='" + repeat("x", 1 << 20) + "'==. " + repeat("a ", 300);
  stream = preprocess(sources, sources.add("big.cob", text), options, diagnostics);
  EXPECT_THAT(diagnostics.all().back().text, HasSubstr("bytes"));
}

}  // namespace
}  // namespace coboo
