#include "driver/report.hpp"

#include <gmock/gmock.h>

#include "driver/terminal.hpp"

namespace coboo {
namespace {

using testing::HasSubstr;

Message messageAt(Place place) {
  return {.id = Diag::EmptyInput, .place = std::move(place), .text = "wrong"};
}

TEST(Terminal, NothingPrintableCanSteerIt) {
  EXPECT_EQ(printable("a\x1b[2J\n"), "a<U+001B>[2J<U+000A>");
  EXPECT_EQ(printable("\xC2\x9B"), "<U+009B>");
  EXPECT_EQ(printable("\xE9 \xC0\xAF \xED\xA0\x80 \xE3"), "<E9> <C0><AF> <ED><A0><80> <E3>");
  EXPECT_EQ(printable("é金𝄞"), "é金𝄞");
}

TEST(TextReport, TheCaretAllowsForTabsAndWideCharacters) {
  const Message message = messageAt({"a.cob", 7, 4, 6, "\t金 ", "額x", "\x07."});
  EXPECT_EQ(textReport({&message, 1}, false),
            "a.cob:7:4: error: wrong [empty-input]\n"
            "    7 |         金 額x<U+0007>.\n"
            "      |            ^~~\n");
}

TEST(TextReport, ShowsEverythingThatAMessageHolds) {
  Message message = messageAt({"b.cpy", 1, 1, 2, "", "x", ""});
  message.severity = Severity::Warning;
  message.suggestion = "y";
  message.clause = "clause 7";
  message.copiedFrom = {{"a.cob", 2, 3}};
  message.notes = {{{"c.cob", 4, 2, 2, " ", "", "y"}, "declared here"}};
  EXPECT_EQ(textReport({&message, 1}, false),
            "b.cpy:1:1: warning: wrong; did you mean 'y'? [empty-input]\n"
            "    1 | x\n"
            "      | ^\n"
            "a.cob:2:3: note: copied from here\n"
            "c.cob:4:2: note: declared here\n"
            "    4 |  y\n"
            "      |  ^\n"
            "b.cpy:1:1: note: see clause 7\n");
}

TEST(JsonReport, AnAwkwardNameStaysText) {
  const Message message = messageAt({"/\"a\"\n\xFF.cob", 1, 1, 1});
  EXPECT_THAT(jsonReport({&message, 1}), HasSubstr(R"("file": "/\"a\"\n�.cob")"));
  EXPECT_THAT(sarifReport({&message, 1}, {}), HasSubstr(R"("file:///%22a%22%0A%FF.cob")"));
}

TEST(SarifReport, AFixKeepsTheQuotesOfALiteral) {
  Message message = messageAt({"a.cob", 1, 1, 6, "", "'Nwe'", ""});
  message.suggestion = "New";
  EXPECT_THAT(sarifReport({&message, 1}, {}), HasSubstr(R"("text": "'New'")"));
}

TEST(SarifReport, SaysWhenTheRunWasIncomplete) {
  const std::string failure = "no such file";
  EXPECT_THAT(sarifReport({}, {&failure, 1}), HasSubstr(R"("executionSuccessful": false)"));
  EXPECT_THAT(sarifReport({}, {}), HasSubstr(R"("executionSuccessful": true)"));
}

TEST(SarifReport, DoublesTheBracesOfMessagesButNotOfAFix) {
  Message message = messageAt({"a.cob", 1, 1, 2, "", "x", ""});
  message.suggestion = "y{1}";
  message.notes = {{{}, "a {note"}};
  const std::string failure = "no }";
  const std::string report = sarifReport({&message, 1}, {&failure, 1});
  for (const char* text : {"wrong; did you mean 'y{{1}}'?", "Use 'y{{1}}'", "a {{note", "no }}",
                           R"("text": "y{1}")"}) {
    EXPECT_THAT(report, HasSubstr(text));
  }
}

}  // namespace
}  // namespace coboo
