#include <dlfcn.h>

#include <cstdlib>

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

using Classes = RuntimeTest;
using Dispatch = RuntimeTest;

MethodDefinition answering(const std::string& name, const std::string& text) {
  return {"m=" + name + " r=X:" + std::to_string(text.size()),
          [text](Frame* frame) { setBytes(frame, 0, text); }};
}

/// Adds one to the digit in the first record, and returns it.
MethodDefinition counting(const std::string& name) {
  return {"m=" + name + " r=X:1",
          [](Frame* frame) { setBytes(frame, 0, std::string(1, ++*record(frame, 0))); }};
}

std::string ask(Handle receiver, const std::string& fields, std::size_t size = 1) {
  const Outcome outcome = invoke(receiver, {fields, {}, alphanumeric(std::string(size, '?'))});
  return outcome.raised.empty() ? outcome.result.bytes : outcome.raised;
}

Handle factoryOf(const std::string& key) {
  ProgramFrame frame;
  coboo_factory(frame.get(), site("class=" + key));
  return frame->self;
}

Outcome failureOfNew(const std::string& key) {
  return invokeFactory(key, {"m=New", {}, reference()});
}

std::string narrow(Handle object, const std::string& shape, Handle active = 0) {
  ProgramFrame frame;
  frame->self = object;
  coboo_narrow(frame.get(), site("as=" + shape), &active);
  return settle(frame.get()).raised;
}

void defineDiamond() {
  define({.key = "Top",
          .fields = "inherits=$Base implements=Countable factory-implements=Maker layout=T1",
          .records = {{"0"}},
          .methods = {counting("Count"), answering("Who", "T"), answering("Late", "T")},
          .factoryRecords = {{"5"}},
          .factoryMethods = {counting("Made")}});
  define({.key = "Left",
          .fields = "inherits=Top",
          .records = {{"a"}},
          .methods = {counting("CountLeft"), answering("Who", "L")}});
  define({.key = "Right",
          .fields = "inherits=Top",
          .records = {{"m"}},
          .methods = {counting("CountRight"), answering("Who", "R"), answering("Late", "R")}});
  define({.key = "Bottom", .fields = "inherits=Left inherits=Right needs=T1:Top"});
}

TEST_F(Classes, EachObjectHasItsOwnData) {
  defineDiamond();
  const Handle one = kept("Top");
  const Handle other = kept("Top");
  EXPECT_EQ(ask(one, "m=Count"), "1");
  EXPECT_EQ(ask(one, "m=COUNT"), "2");
  EXPECT_EQ(ask(other, "m=Count"), "1");
  EXPECT_NE(static_cast<std::uint32_t>(one), static_cast<std::uint32_t>(other));
}

TEST_F(Classes, ASharedAncestorExistsOnce) {
  defineDiamond();
  const Handle object = kept("Bottom");
  EXPECT_EQ(ask(object, "m=Count super=Left"), "1");
  EXPECT_EQ(ask(object, "m=Count super=Right"), "2");
  EXPECT_EQ(ask(object, "m=CountLeft"), "b");
  EXPECT_EQ(ask(object, "m=CountRight"), "n");

  ProgramFrame frame;
  frame->self = object;
  coboo_part(frame.get(), site("class=top"));
  EXPECT_EQ(*record(frame.get(), 0), '2');
}

TEST_F(Classes, TheMostDerivedOverrideWins) {
  defineDiamond();
  const Handle object = kept("Bottom");
  EXPECT_EQ(ask(object, "m=Late"), "R");
  EXPECT_EQ(ask(object, "m=Who"), "L");
  EXPECT_EQ(ask(object, "m=Who super=Right"), "R");
  EXPECT_EQ(ask(object, "m=CountRight super=Left super=Right"), "n");
  EXPECT_EQ(ask(object, "m=CountRight super=Left"), "EC-OO-METHOD");
  EXPECT_EQ(ask(kept("Left"), "m=Who super=Right"), "EC-OO-METHOD");
}

TEST_F(Classes, EachFactoryStartsFromTheInitialData) {
  define({.key = "Mint", .factoryRecords = {{"5"}}, .factoryMethods = {counting("Made")}});
  define({.key = "SubMint", .fields = "inherits=Mint"});
  EXPECT_EQ(ask(factoryOf("Mint"), "m=Made"), "6");
  EXPECT_EQ(ask(factoryOf("Mint"), "m=Made"), "7");
  EXPECT_EQ(ask(factoryOf("SubMint"), "m=Made"), "6");
}

TEST_F(Classes, ARedefinitionSharesItsRecordAndMayBeLonger) {
  const auto show = [](Frame* frame) {
    const auto text = [&](std::size_t index, std::size_t size) {
      return std::string(reinterpret_cast<char*>(record(frame, index)), size);
    };
    setBytes(frame, 0, text(0, 1) + text(1, 4) + text(2, 8));
  };
  const Handle object =
      kept(define({.key = "Overlaid",
                   .records = {{"a"}, {"bc"}, {"XXde", COBOO_RECORD_REDEFINES}, {"fghijklm"}},
                   .methods = {{"m=Show r=X:13", show}}}));
  EXPECT_EQ(ask(object, "m=Show", 13), "abcdefghijklm");
}

TEST_F(Classes, AClassNeedNotInheritBase) {
  define({.key = "Rootless", .fields = "", .factoryMethods = {answering("Who", "F")}});
  EXPECT_EQ(ask(factoryOf("Rootless"), "m=Who"), "F");
  EXPECT_EQ(failureOfNew("Rootless").raised, "EC-OO-METHOD");
}

TEST_F(Classes, BaseNamesTheClass) {
  define({.key = "Outer", .fields = "inherits=$Base name=Inner external=out%C3%A9"});
  define({.key = "Wide", .fields = "inherits=$Base external=wide national"});
  const Handle factory = fetch(kept("Outer"), "FactoryObject").object();
  EXPECT_EQ(factory, factoryOf("OUTER"));
  EXPECT_EQ(textFrom(factory, "ClassName"), "Inner");
  const Statement external{"m=ExternalClassName", {}, Item{"G:2049", std::string(2049, '?')}};
  EXPECT_EQ(invoke(factory, external).result.bytes, "Xout\xC3\xA9" + std::string(2043, ' '));
  EXPECT_EQ(invokeFactory("Wide", external).result.bytes,
            std::string("N").append(national("wide", 1024).bytes));
  EXPECT_EQ(invoke(kept("Outer"), {"m=finalize", {}, reference(1)}).object(), 0U);
}

TEST_F(Classes, NarrowingChecksEachKindOfType) {
  defineDiamond();
  const Handle left = kept("Left");
  for (int pass = 0; pass < 2; ++pass) {  // The second finds the sites' caches filled.
    EXPECT_EQ(narrow(left, "O:8::top"), "");
    EXPECT_EQ(narrow(0, "O:8::Right"), "");
    EXPECT_EQ(narrow(kept("Bottom"), "O:8::Right"), "");
    EXPECT_EQ(narrow(left, "O:8::Right"), "EC-OO-CONFORMANCE");
    EXPECT_EQ(narrow(left, "O:8:O:Left"), "");
    EXPECT_EQ(narrow(left, "O:8:O:Top"), "EC-OO-CONFORMANCE");
    EXPECT_EQ(narrow(left, "O:8:I:Countable"), "");
    EXPECT_EQ(narrow(left, "O:8:I:Maker"), "EC-OO-CONFORMANCE");
    EXPECT_EQ(narrow(factoryOf("Left"), "O:8:I:Maker"), "");
    EXPECT_EQ(narrow(factoryOf("Left"), "O:8:F:Top"), "");
    EXPECT_EQ(narrow(factoryOf("Left"), "O:8::top"), "EC-OO-CONFORMANCE");
    EXPECT_EQ(narrow(left, "O:8:A", factoryOf("Left")), "");
    EXPECT_EQ(narrow(left, "O:8:A", kept("Right")), "EC-OO-CONFORMANCE");
  }
}

TEST_F(Classes, AMissingClassOrParentIsNamed) {
  const Outcome missing = failureOfNew("Nowhere");
  EXPECT_EQ(missing.action, COBOO_STOP);
  EXPECT_THAT(missing.printed, ContainsRegex("^test.cob:7: error: .*class Nowhere.*Nowhere.so"));
  define({.key = "Orphan", .fields = "inherits=Lost"});
  EXPECT_THAT(failureOfNew("Orphan").printed, ContainsRegex("class Lost.*class Orphan inherits"));
  define({.key = "Lost"});
  EXPECT_EQ(failureOfNew("Orphan").raised, "");
}

TEST_F(Classes, StaleModulesSayWhatToRebuild) {
  define({.key = "Hen", .fields = "inherits=Egg"});
  define({.key = "Egg", .fields = "inherits=Hen"});
  EXPECT_THAT(failureOfNew("Hen").printed, HasSubstr("Hen inherits Egg inherits Hen); rebuild"));

  defineDiamond();
  define({.key = "Mapper", .fields = "inherits=Top needs=T0:Top"});
  EXPECT_THAT(failureOfNew("Mapper").printed, HasSubstr("rebuild Mapper and Top"));

  const Outcome changed = invoke(kept("Left"), {"m=Count typed", {digits("12").by('r')}});
  EXPECT_EQ(changed.printed,
            "test.cob:7: error: EC-OO-METHOD: this statement was translated for \"Count\" USING "
            "PIC 9(2), but class Left has \"Count\" RETURNING PIC X(1); a module is out of date: "
            "rebuild test.cob and class Top from the same sources\n");
  EXPECT_EQ(ask(kept("Left"), "m=Count typed", 2), "EC-OO-METHOD");

  const Handle hollow = kept(define({.key = "Hollow", .methods = {{"m=Run entry=absent", {}}}}));
  EXPECT_THAT(invoke(hollow, {"m=Run"}).printed,
              HasSubstr("body of method \"Run\" of class Hollow"));
}

TEST_F(Classes, ALaterFormatStopsTheRunWhateverHandlesIt) {
  ProgramFrame frame;
  frame->self = kept("$Base");
  coboo_find(frame.get(), site("at=new.cob:3 m=Finalize phrase", COBOO_FORMAT_VERSION + 1));
  frame->target(frame.get());
  const Outcome outcome = settle(frame.get(), "ec=1:EC-ALL");
  EXPECT_EQ(outcome.action, COBOO_STOP);
  EXPECT_THAT(outcome.printed, ContainsRegex("^new.cob:3: error.*upgrade libcoboo"));
}

TEST_F(Classes, AModuleLoadsFromTheLibraryPathInAnyCase) {
  setenv("COB_LIBRARY_PATH", "/nonexistent:" MODULE_FOLDER, 1);
  EXPECT_EQ(ask(kept("SHELVED"), "m=Origin", 6), "module");
}

TEST_F(Classes, AModuleWithRootsOutlivesItsUnloading) {
  void* module = dlopen(MODULE_FOLDER "/Shelved.so", RTLD_LAZY);
  ASSERT_NE(module, nullptr);
  const Handle object = create("$Base");
  reinterpret_cast<void (*)(Handle)>(dlsym(module, "shelved_remember"))(object);
  dlclose(module);
  collectGarbage();
  EXPECT_TRUE(isAlive(object));
}

TEST_F(Dispatch, ASiteFollowsItsReceiversClass) {
  std::vector<Handle> objects;
  for (char name = 'a'; name <= 'i'; ++name) {
    objects.push_back(kept(define({.key = std::string("Many") + name,
                                   .methods = {answering("Name", std::string(1, name))}})));
  }
  std::string answers;
  for (const std::size_t i : {0, 1, 0, 8, 4, 2, 3, 5, 6, 7, 8, 1, 4, 4}) {
    answers += ask(objects[i], "m=Name typed");
  }
  EXPECT_EQ(answers, "abaiecdfghibee");
}

TEST_F(Dispatch, ABlankedSiteFindsWhatItKnew) {
  coboo_site* storage = site("m=Finalize typed r=O:8");
  ProgramFrame frame;
  frame->self = kept("$Base");
  coboo_find(frame.get(), storage);
  void* const binding = frame->private_[0];
  std::memset(storage, ' ', COBOO_SITE_CACHE_SIZE);
  coboo_find(frame.get(), storage);
  EXPECT_EQ(frame->status, COBOO_OK);
  EXPECT_EQ(frame->private_[0], binding);
}

TEST_F(Dispatch, BadReceiversFailCleanly) {
  EXPECT_EQ(invoke(0, {"m=Show"}).printed,
            "test.cob:7: error: EC-OO-NULL: the receiver of \"Show\" is NULL\n");
  const Handle live = kept("$Base");
  const Handle stale = create("$Base");
  collectGarbage();
  for (int i = 0; i < 200; ++i) kept("$Base");  // One of these takes over its slot.
  for (const Handle forged : {stale, Handle{1}, Handle{0x2020202020202020}, ~Handle{0},
                              live ^ Handle{1} << 40U, live & 0xFFFFFFFFU, live >> 32U << 32U}) {
    EXPECT_EQ(fetch(forged, "FactoryObject").raised, "EC-OO-NULL") << forged;
  }
  EXPECT_THAT(invoke(live, {"m=Show"}).printed, HasSubstr("class Base has no method \"Show\""));
  EXPECT_THAT(fetch(live, "get/Size").printed, HasSubstr("no GET method for the property Size"));
}

TEST_F(Dispatch, ADataItemNamesTheMethod) {
  defineDiamond();
  const Handle object = kept("Bottom");
  const auto askNamed = [&](const std::string& fields, const Item& name) {
    const Outcome outcome =
        invoke(object, {.fields = fields, .result = alphanumeric("?"), .name = name});
    return outcome.raised + outcome.result.bytes;
  };
  EXPECT_EQ(askNamed("", alphanumeric("who   ")), "L");
  EXPECT_EQ(askNamed("", alphanumeric("Late")), "R");
  EXPECT_EQ(askNamed("", alphanumeric("who")), "L");
  EXPECT_EQ(askNamed("national super=Right", national("Who", 9)), "R");
  EXPECT_EQ(askNamed("", alphanumeric("Absent")), "EC-OO-METHOD?");
  EXPECT_EQ(askNamed("", alphanumeric("   ")), "EC-OO-METHOD?");
}

TEST_F(Dispatch, AnActiveProgramIsReenteredThroughItsTwinFromAnyClass) {
  static std::string calls;
  static Handle other;
  const auto body = [](char name) {
    return activating([name](Frame*) {
      calls += name;
      if (calls.size() < 3) invoke(other, {"m=Recur"});
    });
  };
  define({.key = "Recurring", .methods = {{"m=Recur", body('p'), body('t')}}});
  other = kept(define({.key = "SubRecurring", .fields = "inherits=Recurring"}));
  invoke(kept("Recurring"), {"m=Recur"});
  invoke(other, {"m=Recur"});
  EXPECT_EQ(calls, "pttp");
}

}  // namespace
}  // namespace coboo::testing
