#include <sys/mman.h>

#include <array>
#include <cstdlib>

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

using Collector = RuntimeTest;

constexpr std::size_t kPage = 1U << 16U;  // A multiple of every system's.

void put(void* address, Handle object) { std::memcpy(address, &object, sizeof object); }

bool survives(Handle object) {
  collectGarbage();
  return isAlive(object);
}

/// An object with a reference at an odd offset of its record.
Handle newLink(Handle next) {
  static const std::string key =
      define({.key = "Link", .records = {{std::string(11, '\0'), COBOO_RECORD_REFERENCES}}});
  static ProgramFrame frame;
  static Handle link;
  static coboo_site* const create = site("m=New class=Link typed r=O:8");
  static coboo_site* const part = site("class=Link");
  coboo_enter_program(frame.get());
  coboo_hold(&next, sizeof next);
  operand(frame.get(), 0).address = &link;
  coboo_find_factory(frame.get(), create);
  frame->target(frame.get());
  coboo_leave_program(frame.get());
  frame->self = link;
  coboo_part(frame.get(), part);
  put(record(frame.get(), 0) + 3, next);
  return link;
}

void* fieldOf(Handle link) {
  ProgramFrame frame;
  frame->self = link;
  coboo_part(frame.get(), site("class=Link"));
  return record(frame.get(), 0) + 3;
}

class Mapping {
 public:
  explicit Mapping(std::size_t pages)
      : size_(pages * kPage),
        bytes_(static_cast<char*>(
            mmap(nullptr, size_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0))) {}
  Mapping(const Mapping&) = delete;
  Mapping& operator=(const Mapping&) = delete;
  ~Mapping() { munmap(bytes_, size_); }
  char* at(std::size_t offset) const { return bytes_ + offset; }

 private:
  std::size_t size_;
  char* bytes_;
};

TEST_F(Collector, CyclesGoOnceNothingLeadsToThem) {
  const Handle collection = kept("$Collection");
  const Handle link = newLink(collection);
  add(collection, link);
  EXPECT_TRUE(survives(link));
  releaseKept();
  EXPECT_FALSE(survives(link));
  EXPECT_FALSE(isAlive(collection));
}

TEST_F(Collector, ALongChainSurvivesAndItsDataStaysPut) {
  const bool stressed = std::getenv("COBOO_GC") != nullptr;
  const Handle tail = newLink(0);
  void* const field = fieldOf(tail);
  Handle head = tail;
  for (int i = 0; i < (stressed ? 1'000 : 1'000'000); ++i) head = newLink(head);
  keep(head);
  EXPECT_TRUE(survives(tail));
  EXPECT_EQ(fieldOf(tail), field);
}

TEST_F(Collector, StaticStorageIsScannedAtEveryOffsetUntilItIsReopened) {
  static std::array<char, 64> storage;
  for (std::size_t offset = 0; offset + sizeof(Handle) <= storage.size(); offset += 7) {
    coboo_open(&storage, nullptr);
    coboo_keep(storage.data(), storage.size());
    storage.fill('\xFD');
    const Handle object = create("$Base");
    put(&storage.at(offset), object);
    EXPECT_TRUE(survives(object)) << offset;
    coboo_open(&storage, nullptr);
    EXPECT_FALSE(survives(object)) << offset;
  }
}

TEST_F(Collector, AnActivationKeepsItsReceiverOperandsAndHeldStorage) {
  static Handle held;
  const auto body = activating([](Frame* frame) {
    const auto at = [&](std::size_t index) { return Item{"", bytesOf(frame, index)}.as<Handle>(); };
    held = create("$Base");
    coboo_hold(&held, sizeof held);
    put(operand(frame, 0).address, create("$Base"));
    collectGarbage();
    for (const Handle object : {frame->self, at(0), at(1), held}) EXPECT_TRUE(isAlive(object));
  });
  const Handle receiver = kept(define({.key = "Busy", .methods = {{"m=Go a=vO:8 r=O:8", body}}}));
  const Handle argument = create("$Base");
  releaseKept();
  EXPECT_EQ(invoke(receiver, {"m=Go", {reference(argument)}, reference()}).status, COBOO_OK);
  collectGarbage();
  for (const Handle object : {receiver, argument, held}) EXPECT_FALSE(isAlive(object));
}

TEST_F(Collector, FactoryDataIteratorsAndExceptionsKeepWhatTheyReferTo) {
  const auto remember = [](Frame* frame) {
    std::memcpy(record(frame, 0), operand(frame, 1).address, sizeof(Handle));
  };
  define({.key = "Registry",
          .factoryRecords = {{std::string(8, '\0'), COBOO_RECORD_REFERENCES}},
          .factoryMethods = {{"m=Remember a=rO:8", remember}}});
  const Handle remembered = create("$Base");
  invokeFactory("Registry", {"m=Remember", {reference(remembered)}});

  const Handle iterated = create("$Collection");
  keep(fetch(iterated, "CreateIterator").object());
  const Handle source = create("$Collection");
  fetch(source, "ReturnFirst");
  keep(exceptionObject());
  collectGarbage();
  for (const Handle object : {remembered, iterated, source}) EXPECT_TRUE(isAlive(object));
}

TEST_F(Collector, ADeletedMemberIsNotKept) {
  const Handle collection = kept("$Collection");
  add(collection, kept("$Base"));
  const Handle member = create("$Base");
  add(collection, member);
  invoke(collection, {"m=DeleteCurrent"});
  EXPECT_FALSE(survives(member));
}

TEST_F(Collector, AnObjectInTheSlotOfAnotherIsNotMistakenForIt) {
  const std::string key = define({"Successor"});
  const Handle collection = kept("$Collection");
  for (int i = 0; i < 20; ++i) add(collection, collection);  // Enough to have an index.
  const auto exists = [&](Handle object) {
    return invoke(collection, {"m=Exists", {reference(object)}, boolean()}).result.bytes;
  };
  kept(key);
  const Handle first = create(key);
  add(collection, first);
  add(collection, first, "DeleteObject");
  collectGarbage();
  const Handle second = kept(key);
  ASSERT_EQ(static_cast<std::uint32_t>(second), static_cast<std::uint32_t>(first));
  EXPECT_EQ(exists(second), "0");
  add(collection, second);
  EXPECT_EQ(exists(second), "1");
  EXPECT_EQ(exists(first), "0");
}

TEST_F(Collector, AllocatedStorageIsARootUntilItIsFreed) {
  const Mapping storage(1);
  coboo_allocated(storage.at(0), 100);
  const Handle object = create("$Base");
  put(storage.at(92), object);
  coboo_stored(storage.at(92), sizeof object);
  EXPECT_TRUE(survives(object));
  coboo_freed(storage.at(0));
  EXPECT_FALSE(survives(object));
}

TEST_F(Collector, StorageThatVanishesIsSkipped) {
  const Mapping storage(3);
  coboo_allocated(storage.at(0), 3 * kPage);
  const Handle before = keep(create("$Base"));
  const Handle within = keep(create("$Base"));
  const Handle after = create("$Base");
  releaseKept();
  put(storage.at(kPage - 8), before);
  put(storage.at(kPage + 8), within);
  put(storage.at(2 * kPage), after);
  mprotect(storage.at(kPage), kPage, PROT_NONE);
  EXPECT_FALSE(survives(within));
  EXPECT_TRUE(isAlive(before));
  EXPECT_TRUE(isAlive(after));
  coboo_freed(storage.at(0));

  coboo_stored(storage.at(2 * kPage), sizeof after);
  EXPECT_TRUE(survives(after));
  mprotect(storage.at(2 * kPage), kPage, PROT_NONE);
  EXPECT_FALSE(survives(after));
}

TEST_F(Collector, ForeignStorageIsARootWhileItHoldsAReference) {
  static std::array<Handle, 3000> foreign;
  const Handle object = create("$Base");
  for (int round = 0; round < 3; ++round) {
    for (Handle& item : foreign) coboo_stored(&item, sizeof item);
  }
  foreign[1234] = object;
  EXPECT_TRUE(survives(object));
  EXPECT_TRUE(survives(object));
  foreign[1234] = 0;
  EXPECT_FALSE(survives(object));
}

TEST_F(Collector, AFieldPassedByReferenceDoesNotBecomeARoot) {
  const Handle link = newLink(0);
  put(fieldOf(link), link);
  coboo_stored(fieldOf(link), sizeof link);
  EXPECT_FALSE(survives(link));
}

TEST_F(Collector, AConnectorIsReleasedWithItsObject) {
  static int released;
  static coboo_resource resource{[](coboo_resource*) { ++released; }};
  const auto open = [](Frame* frame) {
    const void* pointer = &resource;
    EXPECT_EQ(std::string(reinterpret_cast<char*>(record(frame, 1)), 8), std::string(8, '\0'));
    std::memcpy(record(frame, 1), &pointer, sizeof pointer);
  };
  define({.key = "Filer",
          .records = {{"x"}, {std::string(8, ' '), COBOO_RECORD_CONNECTOR}},
          .methods = {{"m=Open", open}}});
  create("Filer");
  invoke(kept("Filer"), {"m=Open"});
  collectGarbage();
  EXPECT_EQ(released, 0);
  releaseKept();
  collectGarbage();
  collectGarbage();
  EXPECT_EQ(released, 1);
}

TEST_F(Collector, TheStorageOfCollectionsCountsAsPressure) {
  const Handle member = kept("$Base");
  collectGarbage();
  const Handle first = create("$KeyedCollection");
  const Item key = national(std::string(std::size_t{1} << 20U, 'k'));
  for (int i = 0; i < 100 && isAlive(first); ++i) addKeyed(create("$KeyedCollection"), member, key);
  EXPECT_FALSE(isAlive(first));
}

TEST_F(Collector, StressCollectsAtEveryAllocation) {
  GTEST_FLAG_SET(death_test_style, "threadsafe");  // A new process, which reads the variable.
  const auto firstGoesAtOnce = [] {
    setenv("COBOO_GC", "stress", 1);
    const Handle first = create("$Base");
    create("$Base");
    std::exit(isAlive(first) ? 1 : 0);
  };
  EXPECT_EXIT(firstGoesAtOnce(), ::testing::ExitedWithCode(0), "");
}

}  // namespace
}  // namespace coboo::testing
