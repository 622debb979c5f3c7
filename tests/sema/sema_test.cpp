#include <gmock/gmock.h>

#include "coboo/library.hpp"
#include "modelled.hpp"
#include "sema/conformance.hpp"
#include "sema/suggest.hpp"

namespace coboo {
namespace {

constexpr std::string_view kStorage = "DATA DIVISION. WORKING-STORAGE SECTION.\n";

std::string shapeOf(const std::string& entries) {
  return abi::toText(Modelled(fmt::format("PROGRAM-ID. p. {} 78 six VALUE 1 + 2 * 2. 01 it {}.",
                                          kStorage, entries))
                         .typeOf("it")
                         .shape);
}

TEST(Descriptions, GiveShapesAndSizes) {
  EXPECT_EQ(shapeOf("PIC X(six) JUSTIFIED"), "X:6:J");
  EXPECT_EQ(shapeOf("PIC N(3)"), "N:6");
  EXPECT_EQ(shapeOf("PIC S9(5)V99 COMP-3"), "9:4:P:S:7:2");
  EXPECT_EQ(shapeOf("PIC S99 SIGN LEADING SEPARATE"), "9:3:L:S:2:0");
  EXPECT_EQ(shapeOf("PIC 9(5) COMPUTATIONAL"), "9:4:B:U:5:0");
  EXPECT_EQ(shapeOf("PIC 99PPP"), "9:2:D:U:2:-3");
  EXPECT_EQ(shapeOf("PIC VPP9"), "9:1:D:U:1:3");
  EXPECT_EQ(shapeOf("BINARY-SHORT UNSIGNED"), "9:2:C:U:5:0");
  EXPECT_EQ(shapeOf("PIC Z(2)9.99CR"), "E:8::ZZ9.99CR");
  EXPECT_EQ(shapeOf("PIC 1 USAGE BIT"), "B:1");
}

TEST(Descriptions, SumGroupsWithTablesAndRedefinitions) {
  EXPECT_EQ(shapeOf(". 05 a PIC X(4). 05 b REDEFINES a PIC 99. 05 c OCCURS six. 10 d OBJECT "
                    "REFERENCE. 10 PIC N"),
            "G:64");
  EXPECT_EQ(shapeOf("COMP-3. 05 a PIC 9(5). 88 none VALUE 0. 05 b PIC 9"), "G:4");
  EXPECT_EQ(shapeOf("GROUP-USAGE NATIONAL. 05 a PIC N(2). 05 b PIC N"), "N:6");
}

TEST(Descriptions, LeaveBinarySizesToTheCompiler) {
  const Modelled program(
      fmt::format("PROGRAM-ID. p. {} 01 g. 05 PIC 99 BINARY. 01 h. 05 BINARY-LONG.", kStorage));
  EXPECT_EQ(abi::toText(runtimeShape(program.typeOf("g"))), "G:?");
  EXPECT_EQ(abi::toText(runtimeShape(program.typeOf("h"))), "G:4");
}

TEST(Scopes, QualifiersMaySkipLevelsAndContainedProgramsSeeOnlyGlobals) {
  Modelled program(
      fmt::format(R"(PROGRAM-ID. p. {} 01 a GLOBAL. 05 b. 10 x PIC X. 01 c. 05 x PIC XX.
    PROGRAM-ID. q. END PROGRAM q. END PROGRAM p.)",
                  kStorage));
  using Names = std::vector<std::string_view>;
  EXPECT_EQ(program.scope.lookup(Names{"X"}).size(), 2U);
  EXPECT_EQ(program.scope.lookup(Names{"x", "a"}).size(), 1U);
  const Scope& inner = program.model.makeScope(*program.file, program.scope.unit.children.at(0),
                                               &program.scope, nullptr);
  EXPECT_EQ(inner.lookup(Names{"x"}).size(), 1U);
  EXPECT_EQ(inner.find("c"), nullptr);
}

TEST(Conformance, FollowsInheritanceInterfacesAndExpansions) {
  Modelled program(fmt::format(R"(PROGRAM-ID. p. ENVIRONMENT DIVISION. CONFIGURATION SECTION.
    REPOSITORY. CLASS Collection CLASS KeyedCollection CLASS Iterator INTERFACE CollectionInterface
      CLASS ParamKeyedCollection CLASS Walks EXPANDS ParamKeyedCollection USING Iterator
      INTERFACE ParamCollectionInterface INTERFACE Some EXPANDS ParamCollectionInterface USING Iterator. {}
    01 any-one OBJECT REFERENCE. 01 plain OBJECT REFERENCE Collection. 01 exact OBJECT REFERENCE Collection ONLY.
    01 keyed OBJECT REFERENCE KeyedCollection. 01 maker OBJECT REFERENCE FACTORY OF Collection.
    01 face OBJECT REFERENCE CollectionInterface. 01 many OBJECT REFERENCE Walks. 01 few OBJECT REFERENCE Some.)",
                               kStorage));
  const auto fits = [&](std::string_view from, std::string_view to) {
    return conformance(program.model, program.typeOf(from), program.typeOf(to));
  };
  EXPECT_THAT(program.reported(), testing::IsEmpty());
  EXPECT_EQ(fits("keyed", "plain"), Conformance::Yes);
  EXPECT_EQ(fits("keyed", "face"), Conformance::Yes);
  EXPECT_EQ(fits("many", "few"), Conformance::Yes);
  EXPECT_EQ(fits("any-one", "plain"), Conformance::AtRunTime);
  EXPECT_EQ(fits("face", "keyed"), Conformance::AtRunTime);
  EXPECT_EQ(fits("plain", "keyed"), Conformance::No);
  EXPECT_EQ(fits("keyed", "exact"), Conformance::No);
  EXPECT_EQ(fits("maker", "plain"), Conformance::No);
  EXPECT_EQ(fits("keyed", "few"), Conformance::No);
}

TEST(Library, EveryClassHasTheMethodsOfItsInterfaces) {
  Modelled program("PROGRAM-ID. p.");
  for (const auto& row : abi::kLibraryClasses) {
    const ObjectType& type = program.model.complete(program.model.libraryType(row.name));
    for (const std::string& name :
         methodNames(program.model.libraryType(row.objectInterface), false)) {
      EXPECT_EQ(methodsNamed(type, false, name).size(), 1U) << row.name << ' ' << name;
    }
  }
  EXPECT_EQ(program.model.libraryType("CollectionInterface").object.methods.size(), 16U);
}

TEST(Suggestions, TakeANearNameAndNoFarOne) {
  const std::vector<std::string> names = {"ReturnFirst", "ReturnLast", "AddObject"};
  EXPECT_EQ(closestName("returnfrist", names), "ReturnFirst");
  EXPECT_EQ(closestName("Withdraw", names), "");
}

}  // namespace
}  // namespace coboo
