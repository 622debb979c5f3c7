// The functions that carry out an invocation in one call.

#include <array>

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

using OneCall = RuntimeTest;

/// A site whose text starts where its cache will be.
class CompactSite {
 public:
  explicit CompactSite(const std::string& fields) : text_("2 at=test.cob:9 " + fields + ';') {
    cancel();
  }
  void cancel() { text_.copy(storage_.data(), storage_.size()); }
  coboo_site* get() { return reinterpret_cast<coboo_site*>(storage_.data()); }

 private:
  std::string text_;
  alignas(Handle) std::array<char, 128> storage_{};
};

/// A class whose record is "ab" and then the property Code, of two characters.
std::string defineWithProperty(const std::string& key) {
  const std::string definer = program([key](Frame* frame) {
    const std::string initial = "ab42";
    coboo_begin_class(site("class=" + key + " inherits=$Base"));
    coboo_begin_object(frame);
    coboo_add_record(initial.data(), 4, 0);
    coboo_add_property(site("m=Code r=X:2 a=rX:2"), &initial[2], 2);
    coboo_end_class(frame);
  });
  coboo_provide(site("class=" + key + " entry=" + definer));
  return key;
}

TEST_F(OneCall, PassesTheArgumentsAndThenTheResultWithTheSitesSizes) {
  const auto join = [](Frame* frame) { setBytes(frame, 0, bytesOf(frame, 2) + bytesOf(frame, 1)); };
  const Handle joiner =
      kept(define({.key = "Joiner", .methods = {{"m=Join a=rX:* a=rX:* r=X:3", join}}}));
  CompactSite joining("m=Join typed a=rX:* a=rX:* r=X:3 sizes=0,1,2");
  std::string first = "a";
  std::string second = "bc";
  for (int round = 0; round < 3; ++round) {
    if (round == 2) joining.cancel();
    std::string result = "???";
    coboo_invoke_3(joining.get(), &joiner, first.data(), second.data(), result.data());
    EXPECT_EQ(result, "bca");
  }
}

TEST_F(OneCall, AStoredResultMayBeAnArgument) {
  const auto swap = [](Frame* frame) {
    const auto* given = static_cast<const char*>(operand(frame, 1).address);
    auto* result = static_cast<char*>(operand(frame, 0).address);
    result[0] = given[1];
    result[1] = given[0];
  };
  const Handle swapper =
      kept(define({.key = "Swapper", .methods = {{"m=Swap a=rX:2 r=X:2", swap}}}));
  CompactSite swapping("m=Swap typed a=rX:2 r=X:2 stores=2");
  std::string text = "xy";
  coboo_invoke_2(swapping.get(), &swapper, text.data(), text.data());
  EXPECT_EQ(text, "yx");
}

TEST_F(OneCall, AResultOfTheWrongClassIsNotStored) {
  CompactSite making("m=New class=$Base typed r=O:8 stores=8 as=O:8::$Collection");
  ProgramFrame frame;
  for (int round = 0; round < 2; ++round) {
    Handle receiver = 7;
    coboo_try_1(frame.get(), making.get(), nullptr, &receiver);
    EXPECT_EQ(settle(frame.get()).raised, "EC-OO-CONFORMANCE");
    EXPECT_EQ(receiver, 7);
  }
}

TEST_F(OneCall, AFatalConditionEndsTheRunIfThereIsNoFrame) {
  CompactSite invoking("m=Anything typed");
  const Handle nothing = 0;
  EXPECT_EXIT(coboo_invoke_0(invoking.get(), &nothing), ::testing::ExitedWithCode(1),
              "test.cob:9: error: EC-OO-NULL");
}

TEST_F(OneCall, APropertyIsLocatedUnlessOneOfItsMethodsIsOverridden) {
  const Handle plain = kept(defineWithProperty("Stamped"));
  const Handle guarded = kept(define({.key = "Sealed",
                                      .fields = "inherits=Stamped",
                                      .methods = {{"m=set/Code a=rX:2", [](Frame*) {}}}}));
  CompactSite getting("m=get/Code typed r=X:2");
  std::string copy = "??";
  auto* item = static_cast<char*>(coboo_locate(getting.get(), &plain, copy.data()));
  ASSERT_NE(item, copy.data());
  item[0] = '7';
  EXPECT_EQ(coboo_locate(getting.get(), &guarded, copy.data()), copy.data());
  EXPECT_EQ(copy, "42");
  EXPECT_EQ(invoke(plain, {"m=get/Code", {}, alphanumeric("???")}).result.bytes, "72 ");
}

TEST_F(OneCall, AProgramWithParametersIsRefusedWithoutLibcob) {
  const Handle object =
      kept(define({.key = "Foreign", .methods = {{"m=Take a=rX:1 operands", [](Frame*) {}}}}));
  const Outcome outcome = invoke(object, {"m=Take", {alphanumeric("x")}});
  EXPECT_EQ(outcome.raised, "EC-OO-IMP");
  EXPECT_THAT(outcome.printed, ::testing::HasSubstr("translated for another compiler"));
}

}  // namespace
}  // namespace coboo::testing
