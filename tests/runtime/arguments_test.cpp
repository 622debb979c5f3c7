#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

/// What the last method received.
std::vector<std::string> received;

/// Records its `count` arguments, of the given sizes or 0 for the operand's, then overwrites them.
MethodDefinition taking(const std::string& fields, std::vector<std::int32_t> sizes) {
  return {fields, [sizes = std::move(sizes)](Frame* frame) {
            received.clear();
            for (std::size_t i = 0; i < sizes.size(); ++i) {
              const coboo_operand& given = operand(frame, i + 1);
              const std::size_t size = sizes[i] != 0 ? sizes[i] : given.size;
              if (given.address == nullptr) {
                received.emplace_back("omitted");
              } else {
                received.emplace_back(static_cast<char*>(given.address), size);
                std::memset(given.address, '9', size);
              }
            }
          }};
}

MethodDefinition noting(const std::string& fields) {
  return {fields, [fields](Frame*) { received = {fields}; }};
}

void compiledSize(Frame* frame) {
  if (frame->self == 0) {
    operand(frame, 1).size = 3;
  } else {
    received = {bytesOf(frame, 1)};
  }
}

class Arguments : public RuntimeTest {
 protected:
  void SetUp() override {
    received.clear();
    define({.key = "Coin"});
    define({.key = "Note"});
    const auto fill = [](Frame* frame) {
      received = {std::to_string(operand(frame, 0).size)};
      setBytes(frame, 0, national("ab").bytes);
    };
    object_ = kept(define({.key = "Taker",
                           .methods = {
                               taking("m=Text a=rX:4", {4}),
                               taking("m=Number a=r9:4:D:U:4:0", {4}),
                               taking("m=Copy a=v9:4:D:U:4:0", {4}),
                               taking("m=Any a=rX:*", {0}),
                               taking("m=Wide a=rN:*", {0}),
                               taking("m=Some a=rX:1 a=oX:1 a=oX:1", {1, 1, 1}),
                               taking("m=Coin a=vO:8::Coin", {8}),
                               taking("m=Peer a=rO:8:A", {8}),
                               {"m=Compiled a=rG:?", compiledSize},
                               {"m=Answer r=9:3:D:U:3:1", [](Frame* f) { setBytes(f, 0, "425"); }},
                               {"m=Silent r=9:3:D:U:3:0", [](Frame*) {}},
                               {"m=Fill r=N:*", fill},
                               noting("m=Pick a=rX:2"),
                               noting("m=Pick a=r9:2:D:U:2:0"),
                               noting("m=Pick a=rO:8"),
                               noting("m=Pick a=rO:8::Coin"),
                               noting("m=Pick a=rO:8::Note"),
                               noting("m=Pick"),
                           }}));
  }

  Outcome call(const std::string& fields, std::vector<Item> arguments = {},
               std::optional<Item> result = {}) const {
    return invoke(object_, {"m=" + fields, std::move(arguments), std::move(result)});
  }

  Handle object_ = 0;
};

TEST_F(Arguments, ByReferenceSharesTheCallersItem) {
  EXPECT_EQ(call("Text", {alphanumeric("abcd")}).arguments[0].bytes, "9999");
  EXPECT_THAT(received, ElementsAre("abcd"));
  EXPECT_EQ(call("Text", {digits("1234").by('r')}).arguments[0].bytes, "9999");
}

TEST_F(Arguments, ByReferenceNeedsTheSameSize) {
  EXPECT_EQ(call("Text", {alphanumeric("abc")}).printed,
            "test.cob:7: error: EC-OO-UNIVERSAL: class Taker has \"Text\" USING PIC X(4), but "
            "argument 1 has 3 bytes, not 4; pass it BY CONTENT to have it converted\n");
  EXPECT_EQ(call("Text", {national("ab")}).raised, "EC-OO-UNIVERSAL");
  EXPECT_THAT(call("Wide", {alphanumeric("ab")}).printed, HasSubstr("BY CONTENT"));
  EXPECT_THAT(received, ElementsAre());
}

TEST_F(Arguments, ASizeThatVariesIsCheckedOnEachCall) {
  EXPECT_EQ(call("Text", {alphanumeric("abcd").sized("*")}).raised, "");
  EXPECT_EQ(call("Text", {alphanumeric("abcde").sized("*")}).raised, "EC-OO-UNIVERSAL");
  EXPECT_EQ(call("Text typed varies", {Item{"X:4", "abcd", 'r'}}).raised, "");
  EXPECT_EQ(call("Text typed varies", {Item{"X:4", "ab", 'r'}}).raised, "EC-OO-UNIVERSAL");
  for (const std::string text : {"abcd", "ab", "abcdef"}) {
    call("Text", {alphanumeric(text).sized("*").by('c')});
    EXPECT_THAT(received, ElementsAre((text + "  ").substr(0, 4)));
  }
}

TEST_F(Arguments, TheMethodTellsTheSizesThatOnlyTheCompilerKnows) {
  EXPECT_EQ(call("Compiled", {alphanumeric("abcd")}).raised, "EC-OO-UNIVERSAL");
  EXPECT_THAT(call("Compiled typed", {Item{"G:?", "ab", 'r'}}).printed, HasSubstr("out of date"));
  call("Compiled", {alphanumeric("a").by('c')});
  EXPECT_THAT(received, ElementsAre("a  "));
}

TEST_F(Arguments, ContentIsConverted) {
  call("Number", {binaryLong(37).by('c')});
  EXPECT_THAT(received, ElementsAre("0037"));
  call("Number", {Item{"Z:1", "0", 'c'}});
  EXPECT_THAT(received, ElementsAre("0000"));
  call("Wide", {alphanumeric("a\xC3\xA9").by('c')});
  EXPECT_THAT(received, ElementsAre(nationalOf(u"a\u00E9").bytes));
  call("Any", {nationalOf(u"a\u00E9").by('c')});
  EXPECT_THAT(received, ElementsAre("a\xC3\xA9"));
  call("Any", {digits("012").by('c')});
  EXPECT_THAT(received, ElementsAre("012"));
  call("Wide", {alphanumeric(std::string(5000, 'x')).by('c')});
  EXPECT_THAT(received, ElementsAre(national(std::string(5000, 'x')).bytes));
  EXPECT_EQ(call("Number", {reference().by('c')}).raised, "EC-OO-UNIVERSAL");
}

TEST_F(Arguments, ByValueGetsACopy) {
  EXPECT_EQ(call("Copy", {digits("1234")}).arguments[0].bytes, "1234");
  EXPECT_THAT(received, ElementsAre("1234"));
  EXPECT_EQ(call("Copy", {digits("12")}).arguments[0].bytes, "12");
  EXPECT_THAT(received, ElementsAre("0012"));
  const Item coin = reference(kept("Coin"));
  EXPECT_EQ(call("Coin", {coin}).arguments[0].bytes, coin.bytes);
}

TEST_F(Arguments, OnlyOptionalFormalsMayBeLeftOut) {
  call("Some", {alphanumeric("a")});
  EXPECT_THAT(received, ElementsAre("a", "omitted", "omitted"));
  call("Some", {alphanumeric("a"), omitted(), alphanumeric("c")});
  EXPECT_THAT(received, ElementsAre("a", "omitted", "c"));
  EXPECT_THAT(call("Some").printed, HasSubstr("passes 0 arguments"));
  EXPECT_EQ(call("Some", {omitted()}).raised, "EC-OO-UNIVERSAL");
  EXPECT_EQ(call("Text", {alphanumeric("abcd"), alphanumeric("e")}).raised, "EC-OO-UNIVERSAL");
}

TEST_F(Arguments, TheClassOfAReferenceIsChecked) {
  EXPECT_EQ(call("Coin", {reference()}).raised, "");
  EXPECT_THAT(call("Coin", {reference(kept("Note"))}).printed,
              HasSubstr("EC-OO-CONFORMANCE: an object of class Note does not conform to OBJECT "
                        "REFERENCE Coin"));
  EXPECT_EQ(call("Coin typed", {reference(kept("Note")).by('v')}).raised, "EC-OO-CONFORMANCE");
  EXPECT_EQ(call("Coin", {reference(12345)}).raised, "EC-OO-NULL");
  EXPECT_EQ(call("Peer", {reference(object_)}).raised, "");
  EXPECT_EQ(call("Peer", {reference(kept("Coin"))}).raised, "EC-OO-CONFORMANCE");
}

TEST_F(Arguments, ResultsAreConverted) {
  EXPECT_EQ(call("Answer", {}, binaryLong()).number(), 42);
  EXPECT_EQ(call("Silent", {}, binaryLong(7)).number(), 0);
  EXPECT_EQ(call("Fill", {}, alphanumeric("?????")).result.bytes, "ab   ");
  EXPECT_THAT(received, ElementsAre("10"));
  EXPECT_EQ(call("Answer exact", {}, binaryLong()).raised, "EC-OO-UNIVERSAL");
  EXPECT_EQ(call("Answer", {}, reference()).raised, "EC-OO-UNIVERSAL");
  EXPECT_THAT(call("Answer").printed, HasSubstr("has no RETURNING item"));
  EXPECT_THAT(call("Pick", {}, binaryLong()).printed, HasSubstr("has a RETURNING item"));
}

TEST_F(Arguments, TheOverloadThatFitsBestIsTaken) {
  const auto pick = [&](std::vector<Item> arguments, const std::string& fields = "") {
    const std::string raised = call("Pick" + fields, std::move(arguments)).raised;
    return raised.empty() ? received.at(0).substr(sizeof "m=Pick" - 1) : raised;
  };
  EXPECT_EQ(pick({}), "");
  EXPECT_EQ(pick({alphanumeric("ab")}), " a=rX:2");
  EXPECT_EQ(pick({digits("12")}), " a=r9:2:D:U:2:0");
  EXPECT_EQ(pick({binaryLong(1).by('c')}), " a=r9:2:D:U:2:0");
  EXPECT_EQ(pick({reference(kept("Note"))}), " a=rO:8::Note");
  EXPECT_EQ(pick({reference(kept("Coin"))}), " a=rO:8::Coin");
  EXPECT_EQ(pick({reference(object_)}), " a=rO:8");
  EXPECT_EQ(pick({reference(kept("Coin")).by('r')}, " typed"), " a=rO:8");
  EXPECT_EQ(pick({alphanumeric("abc")}), "EC-OO-UNIVERSAL");
}

}  // namespace
}  // namespace coboo::testing
