#include "support/scarcity.hpp"

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

/// Runs a method with ever more memory until it succeeds, and checks that each failure before then
/// raised EO-RESOURCE and left the collection and its iterators as they were.
class OutOfMemory : public RuntimeTest {
 protected:
  void starve(Handle collection, const std::string& fields, std::vector<Item> arguments) {
    const Handle iterator = fetch(collection, "CreateIterator").object();
    ProgramFrame frame;
    coboo_enter_program(frame.get());
    Handle held = iterator;
    coboo_hold(&held, sizeof held);
    const std::vector<Handle> order = walk(collection);
    const std::vector<Handle> additions = walk(iterator);
    const std::int32_t ordinal = numberFrom(collection, "Ordinal");
    for (int allowed = 0; attempt(collection, fields, arguments, allowed); ++allowed) {
      ++failures_;
      EXPECT_EQ(numberFrom(collection, "Ordinal"), ordinal);
      EXPECT_EQ(walk(iterator), additions);
      EXPECT_EQ(walk(collection), order);
    }
    coboo_leave_program(frame.get());
  }

  /// Whether the method raised.
  static bool attempt(Handle receiver, const std::string& fields, std::vector<Item>& arguments,
                      int allowed) {
    ProgramFrame frame;
    Handle result = 0;
    frame->self = receiver;
    operand(frame.get(), 0).address = &result;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      operand(frame.get(), i + 1) = {arguments[i].bytes.data(),
                                     static_cast<std::int32_t>(arguments[i].bytes.size()), 0};
    }
    coboo_find(frame.get(), site("typed " + fields));
    {
      const Scarcity scarcity(allowed);
      frame->target(frame.get());
    }
    const Outcome outcome = settle(frame.get());
    if (outcome.status != COBOO_OK) {
      EXPECT_EQ(outcome.raised, "EO-RESOURCE") << fields;
    }
    return outcome.raised == "EO-RESOURCE";
  }

  /// A stand-in's sequencing method must not allocate.
  static Handle newMember() {
    const auto key = [](Frame* frame) {
      *static_cast<char*>(operand(frame, 0).address) =
          static_cast<char>('a' + frame->self * 7 % 26);
    };
    return kept(define({.key = "Frugal", .methods = {{"m=Key r=X:1", key}}}));
  }

  int failures_ = 0;
};

constexpr int kMembers = 120;

TEST_F(OutOfMemory, AddingLosesNothing) {
  const Handle plain = kept("$Collection");
  const Handle ordered = kept("$OrderedCollection");
  const Handle keyed = kept("$KeyedCollection");
  const Handle sorted = newSorted("Key");
  for (int i = 0; i < kMembers; ++i) {
    const Item member = reference(newMember());
    starve(plain, "m=AddObject a=vO:8", {member});
    starve(ordered, "m=AddFirst a=vO:8", {member});
    starve(keyed, "m=AddKeyed a=vO:8 a=rN:*", {member, national(std::to_string(i))});
    starve(sorted, "m=AddObject a=vO:8", {member});
  }
  for (const Handle collection : {plain, ordered, keyed, sorted}) {
    EXPECT_EQ(numberFrom(collection, "CountObjects"), kMembers);
  }
  EXPECT_GT(failures_, 40);
}

TEST_F(OutOfMemory, NorDoesAnythingElseThatAllocates) {
  const Handle sorted = newSorted("Key");
  std::vector<Handle> members;
  for (int i = 0; i < kMembers; ++i) add(sorted, members.emplace_back(newMember()));
  starve(sorted, "m=CopyCollection r=O:8", {});
  starve(sorted, "m=CreateIterator a=oN:* r=O:8", {national("Key")});
  starve(sorted, "m=CompareCollection a=vO:8 r=B:1", {reference(sorted)});
  for (int i = 10; i < kMembers; ++i)
    starve(sorted, "m=DeleteObject a=vO:8", {reference(members[i])});
  const int before = failures_;
  starve(sorted, "m=AddObject a=vO:8", {reference(members[0])});  // This renumbers the rest.
  EXPECT_GT(failures_, before);
  EXPECT_GT(before, 10);
  EXPECT_EQ(numberFrom(sorted, "CountObjects"), 11);
}

TEST_F(OutOfMemory, NewFailsWithACondition) {
  ProgramFrame frame;
  Handle result = 0;
  operand(frame.get(), 0).address = &result;
  coboo_find_factory(frame.get(),
                     site("at=new.cob:4 m=New typed r=O:8 class=" + define({"Unmade"})));
  {
    const Scarcity scarcity(0);
    frame->target(frame.get());
  }
  EXPECT_EQ(settle(frame.get()).printed,
            "new.cob:4: error: EC-OO-RESOURCE: there is not enough memory\n");
  EXPECT_TRUE(isAlive(create("Unmade")));
}

TEST_F(OutOfMemory, NoExceptionEscapesFromBinding) {
  define({.key = "Starved", .fields = "inherits=$KeyedCollection"});
  create("Starved");  // The stand-in for its definer allocates.
  coboo_site* storage = site("at=bind.cob:1 class=Starved m=ClassName r=X:7");
  std::string name(7, '?');
  int allowed = 0;
  for (;; ++allowed) {
    ProgramFrame frame;
    operand(frame.get(), 0) = {name.data(), 7, 0};
    {
      const Scarcity scarcity(allowed);
      coboo_find_factory(frame.get(), storage);
      frame->target(frame.get());
    }
    if (frame->status == COBOO_OK) break;
    ASSERT_EQ(settle(frame.get()).raised, "EC-OO-RESOURCE");
  }
  EXPECT_GT(allowed, 3);
  EXPECT_EQ(name, "Starved");
}

}  // namespace
}  // namespace coboo::testing
