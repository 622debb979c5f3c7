#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <thread>

#include "source/converter.hpp"
#include "source/diagnostics.hpp"
#include "source/source_manager.hpp"

namespace coboo {
namespace {

using namespace std::string_literals;
using testing::HasSubstr;

std::string saveAs(const std::string& encoding, std::string_view text) {
  std::string bytes;
  EXPECT_EQ(Converter("UTF-8", encoding).append(text, bytes).status, Converter::Status::Done);
  return bytes;
}

std::string textOf(std::string bytes, std::string_view encoding = {}) {
  SourceManager sources;
  return std::string(sources.text(sources.add("a.cob", std::move(bytes), encoding)));
}

template <typename Action>
SourceError errorFrom(Action action) {
  try {
    action();
  } catch (const SourceError& error) {
    return error;
  }
  ADD_FAILURE() << "no SourceError";
  return {SourceError::Kind::Io, "", 0, ""};
}

Encoding named(std::string_view name) {
  SourceManager sources;
  return sources.encoding(sources.add("a.cob", "", name));
}

constexpr const char* kProgram = "DISPLAY \"Zoë\"\nSTOP RUN.\n";

TEST(Decoding, Utf8IsNotCopiedAndLosesItsMark) {
  SourceManager sources;
  const BufferId buffer = sources.add("a.cob", "\xEF\xBB\xBFSTOP RUN.\r\n\x1A");
  EXPECT_EQ(sources.text(buffer), "STOP RUN.\r\n");
  EXPECT_EQ(sources.text(buffer).data(), sources.bytes(buffer).data() + 3);
  EXPECT_EQ(sources.bytes(buffer).size(), 15U);
}

TEST(Decoding, WideEncodingsNeedNoOption) {
  for (const char* encoding : {"UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32"}) {
    EXPECT_EQ(textOf(saveAs(encoding, kProgram)), kProgram) << encoding;
  }
  EXPECT_EQ(textOf("\xFE\xFF" + saveAs("UTF-16BE", kProgram), "cp1252"), kProgram);
  EXPECT_EQ(textOf(saveAs("UTF-16", kProgram) + "\x1A"), kProgram);
}

TEST(Decoding, InvalidUtf8AndAsciiSupersetsStayAsTheyAre) {
  EXPECT_EQ(textOf("A \xE9\xFF"), "A \xE9\xFF");
  EXPECT_EQ(textOf("A \xE9", "cp1252"), "A \xE9");
  EXPECT_EQ(textOf("A \x95\x5C", "shift_jis"), "A \x95\x5C");
}

TEST(Decoding, StatefulEncodingsBecomeUtf8) {
  EXPECT_EQ(textOf(saveAs("ISO-2022-JP", "MOVE 表 TO B"), "iso-2022-jp"), "MOVE 表 TO B");
  EXPECT_EQ(textOf(saveAs("IBM939", "MOVE 表 TO B\n"), "ibm939"), "MOVE 表 TO B\n");
}

TEST(Decoding, EbcdicHasEitherLineEndOrCards) {
  EXPECT_EQ(textOf(saveAs("IBM037", "A B\nC D\u0085E"), "ibm037"), "A B\nC D\nE");
  const std::string card = "A" + std::string(79, ' ');
  EXPECT_EQ(textOf(saveAs("IBM1047", card + card), "ibm1047"), card + "\n" + card + "\n");
  const std::string line = card.substr(0, 79) + "\n";
  EXPECT_EQ(textOf(saveAs("IBM1047", line + line), "ibm1047"), line + line);
}

TEST(Decoding, EbcdicWithoutTheOptionNamesIt) {
  EXPECT_THAT(errorFrom([] { textOf(saveAs("IBM037", kProgram)); }).what(),
              HasSubstr("--encoding"));
}

TEST(Decoding, LoneReturnsEndLinesExceptInLiterals) {
  EXPECT_EQ(textOf("A\rB\r"), "A\nB\n");
  EXPECT_EQ(textOf("*> note\rA\r\nB\n"), "*> note\nA\r\nB\n");
  EXPECT_EQ(textOf("VALUE \"a\rb\".\n"), "VALUE \"a\rb\".\n");
}

TEST(Decoding, FaultsHaveAKindFileAndLine) {
  std::string cut = saveAs("UTF-16", "A\nB\nC");
  cut.pop_back();
  const SourceError error = errorFrom([&] { textOf(cut); });
  EXPECT_EQ(error.kind(), SourceError::Kind::Content);
  EXPECT_STREQ(error.what(), "a.cob:3: the text ends in the middle of a UTF-16LE character");
  EXPECT_EQ(error.file(), "a.cob");
  EXPECT_EQ(error.line(), 3U);
  EXPECT_THAT(std::string(error.text()), testing::StartsWith("the text ends"));

  EXPECT_EQ(errorFrom([] { textOf("A", "no-such-page"); }).kind(), SourceError::Kind::Io);
  EXPECT_EQ(errorFrom([] { textOf("A", "cp1252//IGNORE"); }).kind(), SourceError::Kind::Io);
  for (const std::string& path : {testing::TempDir() + "absent/a.cob", testing::TempDir()}) {
    EXPECT_EQ(errorFrom([&] { SourceManager().load(path); }).kind(), SourceError::Kind::Io);
  }
}

TEST(Decoding, BinaryIsRefusedButALowValueInALiteralIsNot) {
  EXPECT_THAT(errorFrom([] {
                textOf(
                    "\x7F"
                    "ELF" +
                    std::string(200, '\0'));
              }).what(),
              HasSubstr("binary"));
  EXPECT_EQ(textOf("01 A PIC XX VALUE \"\0\0\"."s), "01 A PIC XX VALUE \"\0\0\"."s);
}

TEST(Decoding, ACopybookTakesTheEncodingOfItsParent) {
  SourceManager sources;
  const Location legacy{sources.add("a.cob", "COPY b.", "cp1252")};
  EXPECT_EQ(sources.text(sources.add("b.cpy", saveAs("UTF-16", "ë"), "cp1252", legacy)), "\xEB");
  EXPECT_THAT(errorFrom([&] { sources.add("c.cpy", "\xEF\xBB\xBF\n表", "cp1252", legacy); }).what(),
              HasSubstr("c.cpy:2: a character cannot be converted"));

  const Location marked{sources.add("d.cob", "\xEF\xBB\xBF COPY e.", "cp1252")};
  EXPECT_EQ(sources.text(sources.add("e.cpy", "\xEB", "cp1252", marked)), "ë");

  const Location ebcdic{sources.add("f.cob", saveAs("IBM037", "COPY g."), "ibm037")};
  EXPECT_EQ(sources.text(sources.add("g.cpy", "01 A PIC X.", "ibm037", ebcdic)), "01 A PIC X.");
}

TEST(Encoding, KnowsTheSizesOfCharacters) {
  EXPECT_EQ(Encoding().characterSize("表"), 3U);
  EXPECT_EQ(Encoding().characterSize("\xE9 a"), 1U);
  EXPECT_EQ(Encoding().characterSize("\xED\xA0\x80"), 1U);
  EXPECT_EQ(named("cp932").characterSize("\x95\x5C"), 2U);
  EXPECT_EQ(named("cp932").characterSize("\xB1"
                                         "A"),
            1U);
  EXPECT_EQ(named("cp932").characterSize("\x95\""), 1U);
  EXPECT_EQ(named("euc-jp").characterSize("\x8F\xB0\xA1"), 3U);
  EXPECT_EQ(named("gb18030").characterSize("\x81\x30\x81\x30"), 4U);
  EXPECT_TRUE(named("latin1").isSingleByte());
  EXPECT_TRUE(named("utf8").isUtf8());
}

TEST(Encoding, Converts) {
  EXPECT_EQ(Encoding().toUtf16("ë😀"), u"ë😀");
  EXPECT_EQ(Encoding().toUtf16("\xEB"), std::nullopt);
  EXPECT_EQ(named("cp1252").toUtf16("\x80"), u"€");
  EXPECT_EQ(Encoding().toUtf8("a\xEB"), "a\uFFFD");
  EXPECT_EQ(named("cp932").toUtf8("a\x95\x5C\x95"), "a表\uFFFD");
  EXPECT_EQ(named("cp932").upper("a\x83\x61"), "A\x83\x61");
}

TEST(SourceManager, ResolvesLocations) {
  SourceManager sources;
  const BufferId buffer = sources.add("a.cob", "one\r\nëë two\r\n");
  const Location two{buffer, 10};
  EXPECT_EQ(sources.position(two).file, "a.cob");
  EXPECT_EQ(sources.position(two).line, 2U);
  EXPECT_EQ(sources.position(two).column, 4U);
  EXPECT_EQ(sources.lineText(two), "ëë two");
  EXPECT_EQ(sources.line({buffer, 15}), 2U);
  EXPECT_EQ(sources.line({}), 0U);

  const BufferId again = sources.includeAgain(buffer, two);
  EXPECT_EQ(sources.includedFrom(again), two);
  EXPECT_EQ(sources.text(again).data(), sources.text(buffer).data());
}

TEST(SourceManager, IsSharedBetweenThreads) {
  SourceManager sources;
  const auto work = [&](const std::string& text) {
    for (int i = 0; i < 2000; ++i) {
      ASSERT_EQ(sources.lineText({sources.add("a.cob", text), 0}), text);
    }
  };
  const std::jthread other(work, "other");
  work("this");
}

Severity severityOf(Diag id, DiagnosticPolicy policy) {
  Diagnostics diagnostics(policy);
  diagnostics.report(id, {}, "x");
  return diagnostics.all().at(0).severity;
}

TEST(Diagnostics, FollowThePolicy) {
  EXPECT_EQ(severityOf(Diag::AmbiguousFormat, {.strict = true}), Severity::Warning);
  EXPECT_EQ(severityOf(Diag::AmbiguousFormat, {.warningsAsErrors = true}), Severity::Error);
  EXPECT_EQ(severityOf(Diag::VendorSourceText, {.strict = true}), Severity::Error);
  EXPECT_EQ(severityOf(Diag::RecursiveCopy, {.suppressWarnings = true}), Severity::Error);

  Diagnostics quiet({.suppressWarnings = true});
  quiet.report(Diag::AmbiguousFormat, {}, "x").notes.push_back({});
  quiet.report(Diag::VendorSourceText, {}, "x");
  EXPECT_TRUE(quiet.all().empty());
  EXPECT_FALSE(quiet.hasErrors());
}

TEST(Diagnostics, DropRepeats) {
  Diagnostics diagnostics;
  for (const char* name : {"a", "a", "b"}) {
    diagnostics.report(Diag::RecursiveCopy, {}, name);
  }
  ASSERT_EQ(diagnostics.all().size(), 2U);
  EXPECT_EQ(diagnostics.all()[1].text, "copybook 'b' copies itself");
  EXPECT_TRUE(diagnostics.hasErrors());
}

TEST(Diagnostics, HaveDistinctNamesAndWellFormedTexts) {
  std::set<std::string_view> names;
  const int n = 1;
  for (const DiagnosticInfo& info : diagnosticTable()) {
    EXPECT_TRUE(names.insert(info.name).second) << info.name;
    EXPECT_NO_THROW((void)fmt::vformat(info.text, fmt::make_format_args(n, n, n, n, n, n, n, n)))
        << info.name;
  }
}

}  // namespace
}  // namespace coboo
