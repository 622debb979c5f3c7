#include <gmock/gmock.h>

#include "parsed.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;

struct ParsedEnvironment : Parsed {
  explicit ParsedEnvironment(const std::string& paragraphs)
      : Parsed("PROGRAM-ID. p. ENVIRONMENT DIVISION.\n" + paragraphs + "\nPROCEDURE DIVISION.\n"),
        environment(file->units.front().environment) {}

  [[nodiscard]] std::vector<std::string> texts(const std::vector<Index>& names) const {
    std::vector<std::string> all;
    all.reserve(names.size());
    for (const Index name : names) all.push_back(name == kNone ? "" : text(name));
    return all;
  }

  Environment environment;
};

TEST(SpecialNames, TellsTheKindsOfNamesApart) {
  const ParsedEnvironment parsed(R"(CONFIGURATION SECTION. SPECIAL-NAMES.
      SYMBOLIC CHARACTERS bell tab ARE 8 10 space-bar IS 33 SYSOUT IS desk
      SWITCH-1 IS lever ON STATUS IS raised OFF lowered
      ALPHABET host IS EBCDIC CLASS hex IS "0" THRU "9" CURSOR IS caret CRT STATUS IS pressed.)");
  const SpecialNames& names = parsed.environment.specialNames;
  EXPECT_THAT(parsed.texts(names.symbolicNames), ElementsAre("bell", "tab", "space-bar"));
  EXPECT_THAT(parsed.texts(names.switchStatuses), ElementsAre("raised", "lowered"));
  EXPECT_THAT(parsed.texts(names.classNames), ElementsAre("hex"));
  EXPECT_THAT(parsed.texts(names.otherNames), ElementsAre("desk", "lever", "host"));
  EXPECT_FALSE(names.decimalPointIsComma);
  EXPECT_EQ(names.currencySymbol, std::nullopt);
}

TEST(SpecialNames, ThePictureSymbolStandsForTheCurrencySign) {
  const ParsedEnvironment parsed(R"(CONFIGURATION SECTION. SPECIAL-NAMES.
      CURRENCY SIGN IS "EUR" WITH PICTURE SYMBOL "U" DECIMAL-POINT IS COMMA.)");
  const SpecialNames& names = parsed.environment.specialNames;
  EXPECT_EQ(names.currencySymbol, 'U');
  EXPECT_FALSE(names.pictureSymbolClause.empty());
  EXPECT_TRUE(names.decimalPointIsComma);
}

TEST(Select, AWordMeansWhatItsClauseMakesIt) {
  const ParsedEnvironment parsed(R"(INPUT-OUTPUT SECTION. FILE-CONTROL.
      SELECT OPTIONAL a ASSIGN TO RANDOM "a" LINE SEQUENTIAL.
      SELECT b ASSIGN DYNAMIC path OF paths RELATIVE ACCESS MODE IS RANDOM STATUS code OF codes.
      SELECT c ASSIGN TO EXTERNAL LINE ADVANCING FILE c.
      SELECT d ASSIGN INDEXED ALTERNATE RECORD KEY x ALTERNATE KEY y = p q RECORD KEY z SOURCE q.)");
  const std::vector<Select>& selects = parsed.environment.selects;
  ASSERT_EQ(selects.size(), 4U);
  const auto assignOf = [&](std::size_t i) { return selects[i].assign.value_or(AssignClause{}); };
  EXPECT_EQ(parsed.text(selects[0].name), "a");
  EXPECT_EQ(selects[0].access, Select::Access::Sequential);
  EXPECT_TRUE(selects[0].isLineSequential);
  EXPECT_EQ(selects[1].access, Select::Access::Random);
  EXPECT_EQ(parsed.tokens.spelling(assignOf(1).target), "path OF paths");
  EXPECT_EQ(parsed.tokens.spelling(selects[1].status), "code OF codes");
  EXPECT_TRUE(assignOf(2).isExternal);
  EXPECT_FALSE(selects[2].isLineSequential);
  EXPECT_TRUE(assignOf(3).target.empty());
  EXPECT_THAT(parsed.texts(selects[3].splitKeys), ElementsAre("z", "", "y"));
}

TEST(IoControl, KeepsOnlyTheSameRecordAreaClauses) {
  const ParsedEnvironment parsed(R"(INPUT-OUTPUT SECTION. I-O-CONTROL.
      SAME RECORD AREA FOR a b SAME AREA c d SAME RECORD e f.)");
  const auto& areas = parsed.environment.ioControl.sameRecordAreas;
  ASSERT_EQ(areas.size(), 2U);
  EXPECT_THAT(parsed.texts(areas[0]), ElementsAre("a", "b"));
  EXPECT_THAT(parsed.texts(areas[1]), ElementsAre("e", "f"));
}

}  // namespace
}  // namespace coboo
