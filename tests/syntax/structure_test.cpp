#include <gmock/gmock.h>

#include "parsed.hpp"

namespace coboo {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

bool hasObjects(const std::string& text) { return usesObjects(Parsed(text).file->stream); }

TEST(UsesObjects, SeesEachKindOfObjectSyntax) {
  EXPECT_TRUE(hasObjects("CLASS-ID. A."));
  EXPECT_TRUE(hasObjects("PROGRAM-ID. p. 01 r OBJECT REFERENCE."));
  EXPECT_TRUE(hasObjects("PROGRAM-ID. p. REPOSITORY. FUNCTION ALL INTRINSIC CLASS A."));
  EXPECT_TRUE(hasObjects("PROGRAM-ID. p. PROCEDURE DIVISION. INVOKE a \"b\"."));
  EXPECT_TRUE(hasObjects("PROGRAM-ID. p. PROCEDURE DIVISION. DISPLAY a::\"b\"."));
}

TEST(UsesObjects, LeavesWordsThatOldProgramsUseAsNames) {
  EXPECT_FALSE(hasObjects("PROGRAM-ID. p. 01 INVOKE PIC X. PROCEDURE DIVISION. MOVE INVOKE TO x."));
  EXPECT_FALSE(hasObjects(
      "PROGRAM-ID. p. PROCEDURE DIVISION. PERFORM INVOKE 2 TIMES. INVOKE. CLASS-ID. EXIT."));
  EXPECT_FALSE(
      hasObjects("PROGRAM-ID. p. SPECIAL-NAMES. CLASS d IS \"0\". REPOSITORY. FUNCTION f."));
}

TEST(Definitions, ListsOutermostElementsOnly) {
  const Parsed parsed(R"(PROGRAM-ID. outer. PROGRAM-ID. inner. END PROGRAM inner. END PROGRAM outer.
    CLASS-ID. Lamp AS "lamps". OBJECT. METHOD-ID. Light. END METHOD. END OBJECT. END CLASS Lamp.
    METHOD-ID. Dim OF Lamp. END METHOD Dim.)");
  std::vector<std::string> found;
  for (const Definition& each : definitionsIn(parsed.file->stream)) {
    found.push_back(each.name + '/' + each.externalName + '/' + each.owner);
  }
  EXPECT_THAT(found, ElementsAre("outer/outer/", "Lamp/lamps/", "Dim/Dim/Lamp"));
}

TEST(Units, NestAndKeepTheirHeaders) {
  const Parsed parsed(
      R"(IDENTIFICATION DIVISION. CLASS-ID. Van IS FINAL INHERITS FROM Car Boat USING Load.
    FACTORY. IMPLEMENTS Maker. END FACTORY.
    IDENTIFICATION DIVISION. OBJECT. PROCEDURE DIVISION.
    METHOD-ID. GET PROPERTY weight OVERRIDE. PROCEDURE DIVISION RETURNING w. END METHOD.
    METHOD-ID. Set. PROCEDURE DIVISION USING BY VALUE a b BY REFERENCE OPTIONAL c. END METHOD Set.
    END OBJECT. END CLASS Van.)");
  EXPECT_THAT(parsed.reported(), IsEmpty());
  const SourceUnit& van = parsed.file->units.at(0);
  EXPECT_TRUE(van.header.isFinal);
  EXPECT_EQ(van.header.parents.size(), 2U);
  EXPECT_EQ(parsed.text(van.header.parameters.at(0)), "Load");
  EXPECT_EQ(parsed.text(van.children.at(0).interfaces.at(0)), "Maker");
  const auto& methods = van.children.at(1).children;
  EXPECT_EQ(methods.at(0).header.accessor, Accessor::Get);
  EXPECT_TRUE(methods.at(0).header.isOverride);
  EXPECT_EQ(parsed.text(methods.at(1).header.name), "Set");
  const auto& formals = methods.at(1).procedure->formals;
  EXPECT_TRUE(formals.at(1).byValue);
  EXPECT_TRUE(formals.at(2).optional && !formals.at(2).byValue);
}

TEST(Units, ATruncatedClassIsAnError) {
  EXPECT_THAT(
      Parsed("CLASS-ID. A. OBJECT. PROCEDURE DIVISION. METHOD-ID. m. END METHOD m.").reported(),
      ElementsAre("missing-header", "missing-end"));
  EXPECT_THAT(Parsed("CLASS-ID. A. END CLASS B.").reported(), ElementsAre("end-name"));
}

TEST(DataEntries, FindTheirClausesAmongOthers) {
  const Parsed parsed(R"(PROGRAM-ID. p. DATA DIVISION. WORKING-STORAGE SECTION.
    01 t IS GLOBAL.
      05 OCCURS 1 TO 9 TIMES DEPENDING ON n OF m INDEXED BY i j ASCENDING KEY k PIC X VALUE ALL "*".
      05 r USAGE IS OBJECT REFERENCE FACTORY OF Lamp ONLY PROPERTY WITH NO SET.)");
  const auto& entries = parsed.file->units.at(0).data;
  const auto operand = [&](Clause clause) {
    return parsed.tokens.spelling(entries.at(1).find(clause)->operand);
  };
  EXPECT_TRUE(entries.at(0).has(Clause::Global));
  EXPECT_EQ(entries.at(1).name, kNone);
  EXPECT_EQ(operand(Clause::Occurs), "9");
  EXPECT_EQ(operand(Clause::Depending), "n OF m");
  EXPECT_EQ(operand(Clause::IndexedBy), "i j");
  EXPECT_EQ(operand(Clause::Value), "ALL \"*\"");
  const TypeSyntax type = entries.at(2).find(Clause::ObjectReference)->type;
  EXPECT_TRUE(type.factory && type.only);
  EXPECT_TRUE(entries.at(2).has(Clause::NoSet));
}

}  // namespace
}  // namespace coboo
