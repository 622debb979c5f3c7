#include <gmock/gmock.h>

#include "bound_source.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using Element = BoundElement::Kind;

/// A class whose last method has these statements.
struct Statements : BoundSource {
  explicit Statements(std::string_view text, Target target = {"gnucobol-3.1", compilers::k31})
      : BoundSource(fmt::format(R"(CLASS-ID. Tank INHERITS Base.
ENVIRONMENT DIVISION. CONFIGURATION SECTION.
REPOSITORY. CLASS Base PROPERTY depth PROPERTY volume PROPERTY intake.
OBJECT.
ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT logbook ASSIGN TO "log".
DATA DIVISION. FILE SECTION. FD logbook. 01 log-line PIC X(9).
WORKING-STORAGE SECTION.
01 depth PIC 99 PROPERTY.
01 volume PIC 99 PROPERTY WITH NO SET.
01 intake PIC 99 PROPERTY WITH NO GET.
01 n PIC 99.
01 gauges. 05 gauge PIC 99 OCCURS 3.
01 twin USAGE OBJECT REFERENCE Tank.
01 anything USAGE OBJECT REFERENCE.
01 wide PIC N(3).
PROCEDURE DIVISION.
METHOD-ID. Fill. DATA DIVISION. LINKAGE SECTION. 01 amount PIC 99. 01 spilt PIC 99.
PROCEDURE DIVISION USING amount RETURNING spilt. END METHOD Fill.
METHOD-ID. Work. PROCEDURE DIVISION. {}. END METHOD Work.
END OBJECT. END CLASS Tank.)",
                                text),
                    target) {}

  [[nodiscard]] const BoundStatement& first() const {
    return method().procedure.sentences.at(0).statements.at(0);
  }
  template <typename Operation>
  [[nodiscard]] const Operation& as() const {
    const auto* operation = first().operation.as<Operation>();
    if (operation == nullptr) throw std::logic_error("the statement is of another kind");
    return *operation;
  }
};

TEST(Bind, APlainStatementStaysVerbatimWithItsNamesResolved) {
  const Statements source("MOVE gauge OF gauges (n) TO depth");
  EXPECT_FALSE(source.first().operation);
  std::vector<std::string_view> names;
  for (const NamedItem& named : source.method().procedure.items) names.push_back(named.item->name);
  EXPECT_THAT(names, ElementsAre("gauge", "n", "depth"));
}

TEST(Bind, AProcedureNameIsNoItemEvenIfOneIsSpelledSo) {
  const Statements source("PERFORM depth n TIMES GO TO depth. depth. EXIT");
  ASSERT_EQ(source.method().procedure.items.size(), 1U);
  EXPECT_EQ(source.method().procedure.items.front().item->name, "n");
}

TEST(Bind, EachOperandRecordsItsAccess) {
  const Statements source("STRING depth OF twin DELIMITED SIZE INTO log-line POINTER n");
  std::vector<Access> accesses;
  for (const Value& operand : source.as<bound::Ordinary>().head.operands)
    accesses.push_back(operand.use.access);
  EXPECT_THAT(accesses, ElementsAre(Access::Read, Access::Update, Access::Update));
}

TEST(Bind, APropertyIsReadFirstOnlyIfItMayStayUnchanged) {
  const auto isReadFirst = [](std::string_view text) {
    return Statements(text).as<bound::Arithmetic>().receivers.at(0).value.isReadFirst();
  };
  EXPECT_FALSE(isReadFirst("COMPUTE depth OF twin = n / 2"));
  EXPECT_TRUE(isReadFirst("COMPUTE depth OF twin = 2 / n"));
  EXPECT_FALSE(isReadFirst("COMPUTE depth OF twin = 2 / n ON SIZE ERROR CONTINUE"));
  EXPECT_FALSE(isReadFirst("COMPUTE intake OF twin = 2 / n"));
  EXPECT_TRUE(isReadFirst("ADD 1 TO depth OF twin"));
}

TEST(Bind, SendersAreKeptIfReceiversAreStoredInTurn) {
  const auto keepsSender = [](std::string_view text) {
    return Statements(text).as<bound::Arithmetic>().before.operands.at(0).use.isKept;
  };
  EXPECT_FALSE(keepsSender("ADD n TO depth OF twin"));
  EXPECT_TRUE(keepsSender("ADD n TO depth OF twin n"));
  EXPECT_TRUE(keepsSender("DIVIDE n INTO 9 GIVING depth OF twin REMAINDER gauge (depth)"));
}

TEST(Bind, OnlyOperandsBeforeAnInvocationAreIdentifiedEarly) {
  const Statements source("DISPLAY gauge (n) depth OF twin gauge (n)");
  const std::vector<Value>& operands = source.as<bound::Ordinary>().head.operands;
  ASSERT_EQ(operands.size(), 3U);
  EXPECT_TRUE(operands[0].use.identifiedEarly);
  EXPECT_FALSE(operands[0].use.standsAsWritten);
  EXPECT_FALSE(operands[2].use.identifiedEarly);
  EXPECT_TRUE(operands[2].use.standsAsWritten);
}

TEST(Bind, AbbreviatedRelationsShareTheirSubject) {
  const Statements source("IF depth OF twin NOT > 1 AND 2 OR n = 3 CONTINUE");
  const BoundCondition& either = source.as<bound::If>().condition;
  const std::vector<BoundCondition>& both = either.parts.at(0).parts;
  EXPECT_EQ(both.at(0).subject, both.at(1).subject);
  EXPECT_EQ(both.at(1).relation, ">");
  EXPECT_TRUE(both.at(1).negated);
  EXPECT_EQ(either.parts.at(1).subject->item->name, "n");
}

TEST(Bind, AClassIsCheckedAtRunTimeOnlyIfItMayNotConform) {
  const auto checks = [](std::string_view text) {
    return Statements(text).as<bound::Invoke>().result->use.checksClass;
  };
  EXPECT_FALSE(checks(R"(INVOKE Tank "New" RETURNING twin)"));
  EXPECT_TRUE(checks(R"(INVOKE anything "Other" RETURNING twin)"));
}

TEST(Bind, OpenHasAStepForEachFile) {
  const Statements source("OPEN INPUT logbook EXTEND logbook");
  const std::vector<bound::FileStep>& steps = source.as<bound::FileOperation>().steps;
  ASSERT_EQ(steps.size(), 2U);
  EXPECT_EQ(source.tokens.spelling(steps[1].parts.at(0).range), "EXTEND");
  EXPECT_EQ(steps[1].sharedFiles.at(0)->name, "logbook");
}

TEST(Bind, AMethodNeedsOnlyTheRecordsThatItNames) {
  const Statements source("WRITE log-line FROM gauge (1)");
  std::vector<std::string_view> names;
  for (const DataItem* record : source.method().outerRecords) names.push_back(record->name);
  EXPECT_THAT(names, ElementsAre("logbook", "log-line", "gauges"));
}

TEST(Bind, AMethodIsReentrantIfItActivatesAnything) {
  EXPECT_EQ(Statements("ADD 1 TO n").method().kind, Element::Leaf);
  EXPECT_EQ(Statements("ADD volume OF twin TO n").method().kind, Element::Reentrant);
  EXPECT_EQ(Statements(R"(CALL "x")").method().kind, Element::Reentrant);
  EXPECT_EQ(Statements("EXEC SQL COMMIT END-EXEC").method().kind, Element::WithExec);
}

TEST(Bind, AnErrorMakesOneStatementInvalidAndTheRestAreStillBound) {
  const Statements source("IF intake OF twin = 1 MOVE 1 TO volume OF twin MOVE 1 TO depth OF twin");
  EXPECT_THAT(source.reported(), ElementsAre("unknown-property", "unknown-property"));
  EXPECT_NO_THROW((void)source.as<bound::Invalid>());
  const std::vector<BoundStatement>& body = source.first().branches.at(0).body;
  EXPECT_NE(body.at(0).operation.as<bound::Invalid>(), nullptr);
  EXPECT_NE(body.at(1).operation.as<bound::Assign>(), nullptr);
  EXPECT_TRUE(source.bound.hasInvalid);
}

TEST(Bind, ReportsWhatCannotBeLowered) {
  const auto reported = [](std::string_view text) { return Statements(text).reported(); };
  EXPECT_THAT(reported(R"(MOVE X"FF" TO wide)"), ElementsAre("national-encoding"));
  EXPECT_THAT(reported(R"(IF wide = X"FF" CONTINUE)"), ElementsAre("national-encoding"));
  EXPECT_THAT(reported(R"(DISPLAY wide X"FF")"), IsEmpty());
  EXPECT_THAT(reported(R"(DISPLAY N"a" & n)"), ElementsAre("unsupported"));
  EXPECT_THAT(reported(R"(INSPECT wide REPLACING ALL "ab" BY N"c")"),
              ElementsAre("bad-description"));
  EXPECT_THAT(reported(R"(CALL "x" USING logbook)"), ElementsAre("unsupported"));
  EXPECT_THAT(reported("MOVE %17 TO depth OF twin"), ElementsAre("unsupported"));
  EXPECT_THAT(reported("IF = depth OF twin CONTINUE"), ElementsAre("syntax"));
  EXPECT_THAT(reported("PERFORM VARYING n UNTIL depth OF twin = 1 CONTINUE END-PERFORM"),
              ElementsAre("syntax"));
}

TEST(Bind, ReportsWhatTheTargetLacks) {
  EXPECT_THAT(Statements("CONTINUE", {"gnucobol-1.1", compilers::k11}).reported(),
              ElementsAre("unsupported-by-target"));
}

TEST(Bind, FindsTheIncludedItemsThatMethodsMayChange) {
  const BoundSource source(R"(CLASS-ID. Store. OBJECT. DATA DIVISION. WORKING-STORAGE SECTION.
    EXEC SQL INCLUDE SQLCA END-EXEC. EXEC SQL INCLUDE ROWS END-EXEC. 01 own PIC 9.
    PROCEDURE DIVISION.
    METHOD-ID. Load. PROCEDURE DIVISION.
        EXEC SQL SELECT a::text, ':quoted' INTO :row-1.part, :own FROM t WHERE k = :row-key END-EXEC
        IF SQLCODE = 0 AND is-new MOVE only-read TO total OF sums, element (own).
    END METHOD Load.
    METHOD-ID. Idle. PROCEDURE DIVISION. ADD 1 TO own. END METHOD Idle.
    END OBJECT. END CLASS Store.)");
  EXPECT_THAT(source.bound.includedItems.at(source.method().scope->outer),
              ElementsAre("PART OF ROW-1", "ROW-KEY", "SQLCODE", "TOTAL OF SUMS"));
  EXPECT_THAT(source.reported(), ElementsAre("included-data"));
  EXPECT_EQ(source.method().kind, Element::Leaf);
}

}  // namespace
}  // namespace coboo
