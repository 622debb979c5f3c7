// The runtime beside what it competes with. Read each row's counters: its time is that of the whole
// experiment. `target` is the most that the figure beside it should be.

#include <map>
#include <numeric>
#include <random>
#include <unordered_map>

#include "bench/measure.hpp"
#include "core/collector.hpp"

extern "C" {
void cob_init(int count, char** arguments);
int bench_call(void* frame, std::int32_t* times);
int bench_invoke(void* frame, void* site, void* uses, void* receivers, std::int32_t* times);
}

namespace coboo::testing {
namespace {

using benchmark::State;

constexpr int kMillion = 1'000'000;
constexpr int kRuns = 3;
constexpr std::size_t kKeyLength = 10;
constexpr auto kAdd = "m=AddObject a=vO:8";
constexpr auto kAddKeyed = "m=AddKeyed a=vO:8 a=rN:*";

void reportRatio(State& state, double ours, double beside, double operations, double target) {
  state.counters["ns"] = ours / operations * 1e9;
  state.counters["ns_beside"] = beside / operations * 1e9;
  state.counters["ratio"] = ours / beside;
  state.counters["target"] = target;
}

Handle factoryOf(const std::string& key) {
  ProgramFrame frame;
  coboo_factory(frame.get(), site("class=" + key));
  return frame->self;
}

/// The members of a collection that this keeps.
std::vector<Handle> manyObjects(int count, const std::string& key = "$Base") {
  const Handle factory = factoryOf(key);
  const Handle keeper = kept("$Collection");
  Invocation make("m=New r=O:8");
  Invocation add(kAdd);
  std::vector<Handle> objects(count);
  for (Handle& object : objects) add(keeper, object = make(factory));
  return objects;
}

/// Distinct numbers of ten digits in random order, end to end as national text.
class Keys {
 public:
  explicit Keys(int count) {
    std::vector<std::int64_t> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    std::shuffle(numbers.begin(), numbers.end(), std::mt19937(1));
    for (const std::int64_t number : numbers) {
      const std::string text = std::to_string(10'000'000'000 + number * 7).substr(1);
      for (const char digit : text) bytes_ += {'\0', digit};
      units_.append(text.begin(), text.end());
    }
  }
  std::string_view national(std::size_t i) const {
    return std::string_view(bytes_).substr(i * 2 * kKeyLength, 2 * kKeyLength);
  }
  std::u16string_view units(std::size_t i) const {
    return std::u16string_view(units_).substr(i * kKeyLength, kKeyLength);
  }

 private:
  std::string bytes_;
  std::u16string units_;
};

/// What the sequencing method Key gives next.
std::string_view nextKey;

Handle newSorted() {
  return keep(
      invokeFactory("$SortedCollection", {"m=NewSortedCollection", {national("Key")}, reference()})
          .object());
}

std::string sortableClass() {
  const auto key = [](Frame* frame) { setBytes(frame, 0, nextKey); };
  return define({.key = "Sortable", .methods = {{"m=Key r=N:20", key}}});
}

// ---- From COBOL, beside a plain CALL.

using Receivers = std::array<Handle, 4>;
Receivers only(Handle receiver) { return {receiver, receiver, receiver, receiver}; }

/// `prepare` readies the invocation for a million runs, and gives its receivers.
template <class Prepare>
void besideCall(State& state, const std::string& fields, double target, Prepare prepare) {
  for ([[maybe_unused]] auto once : state) {
    const Figures least = leastOf(5 * kRuns, [&]() -> Figures {
      Invocation invocation("at=bench.cob:1 " + fields);
      Receivers receivers = prepare(invocation);
      std::int32_t times = kMillion;
      coboo_site* uses = site("class=1:$IteratorException");
      return {secondsOf([&] {
                bench_invoke(invocation.frame(), invocation.storage(), uses, &receivers, &times);
              }),
              secondsOf([&] { bench_call(invocation.frame(), &times); })};
    });
    reportRatio(state, least[0], least[1], kMillion, target);
  }
}

Handle objectWithBody(const std::string& key) {
  return kept(define({.key = key, .methods = {{"m=Body entry=bench_body", {}}}}));
}

Handle filledCollection(int count) {
  const Handle collection = kept("$Collection");
  Invocation add(kAdd);
  for (int i = 0; i < count; ++i) add(collection, collection);
  return collection;
}

void invokeOneClass(State& state) {
  besideCall(state, "m=Body", 1.3, [](Invocation&) { return only(objectWithBody("A")); });
}

void invokeFourClasses(State& state) {
  besideCall(state, "m=Body", 2, [](Invocation&) -> Receivers {
    return {objectWithBody("A"), objectWithBody("B"), objectWithBody("C"), objectWithBody("D")};
  });
}

void addObject(State& state) {
  besideCall(state, kAdd, 1, [](Invocation& add) {
    add.setArgument(kept("$Base"));
    return only(kept("$Collection"));
  });
}

void returnNext(State& state) {
  besideCall(state, "m=ReturnNext r=O:8", 1, [](Invocation&) {
    const Handle collection = filledCollection(kMillion + 1);
    Invocation("m=ReturnFirst r=O:8")(collection);
    return only(collection);
  });
}

void endOfLoop(State& state) {
  besideCall(state, "m=ReturnNext r=O:8", 5, [](Invocation&) { return only(filledCollection(1)); });
}

// ---- Beside the C++ library.

/// A step through the keys that visits each once, in an order unlike that of their addition.
std::size_t scattered(std::size_t i, std::size_t count) { return i * 7'368'787 % count; }

Figures keyedBesideUnorderedMap() {
  const Keys keys(kMillion);
  const Handle collection = kept("$KeyedCollection");
  Invocation add(kAddKeyed);
  Invocation find("m=ReturnKeyedObject a=rN:* r=O:8");
  std::unordered_map<std::u16string, void*> map;
  std::u16string key;
  const auto forEachKey = [](auto step) {
    return secondsOf([&] {
      for (std::size_t i = 0; i < kMillion; ++i) step(i);
    });
  };
  return {forEachKey([&](std::size_t i) {
            add.setText(2, keys.national(i));
            add(collection, collection);
          }),
          forEachKey([&](std::size_t i) { map.emplace(keys.units(i), &map); }),
          forEachKey([&](std::size_t i) {
            find.setText(1, keys.national(scattered(i, kMillion)));
            find(collection);
          }),
          forEachKey([&](std::size_t i) {
            benchmark::DoNotOptimize(map.at(key.assign(keys.units(scattered(i, kMillion)))));
          })};
}

template <std::size_t kFigure>
void keyed(State& state) {
  for ([[maybe_unused]] auto once : state) {
    static const Figures least = leastOf(kRuns, keyedBesideUnorderedMap);
    reportRatio(state, least[0 + kFigure], least[1 + kFigure], kMillion, 1);
  }
}

/// The sequencing call, which only copies a key, is included.
void sortedAddObject(State& state) {
  for ([[maybe_unused]] auto once : state) {
    const Figures least = leastOf(kRuns, []() -> Figures {
      const Keys keys(kMillion);
      const Handle collection = newSorted();
      const Handle member = kept(sortableClass());
      Invocation add(kAdd);
      std::multimap<std::u16string, void*> map;
      return {secondsOf([&] {
                for (int i = 0; i < kMillion; ++i) {
                  nextKey = keys.national(i);
                  add(collection, member);
                }
              }),
              secondsOf([&] {
                for (int i = 0; i < kMillion; ++i) map.emplace(keys.units(i), &map);
              })};
    });
    reportRatio(state, least[0], least[1], kMillion, 1);
  }
}

// ---- Growth.

enum Kind { kPlain, kOrdered, kKeyed, kSorted };

/// Fills a collection with distinct objects, and then uses every index and order that it can have.
class Workload {
 public:
  Workload(Kind kind, int count)
      : kind_(kind), keys_(count), objects_(manyObjects(count, sortableClass())) {
    constexpr std::array kKeys = {"$Collection", "$OrderedCollection", "$KeyedCollection"};
    collection_ = kind == kSorted ? newSorted() : kept(kKeys.at(kind));
  }

  void fill() {
    Invocation add(kind_ == kOrdered ? "m=AddBefore a=vO:8" : kind_ == kKeyed ? kAddKeyed : kAdd);
    for (std::size_t i = 0; i < objects_.size(); ++i) {
      add.setText(2, nextKey = keys_.national(i));
      if (kind_ != kOrdered) {
        add(collection_, objects_[i]);
      } else if (i == 0) {
        Invocation{kAdd}(collection_, objects_[i]);
      } else {
        moveSomewhere(i);
        add(collection_, objects_[i]);
      }
    }
    exists_(collection_, objects_[0]);
  }

  void empty() {
    Invocation ordinal("m=Ordinal r=9:4:C:S:10:0");
    Invocation remove("m=DeleteObject a=vO:8");
    for (std::size_t left = objects_.size(); left > 0; --left) {
      moveSomewhere(left);
      ordinal(collection_);
      const Handle object = objects_[scattered(left, objects_.size())];
      exists_(collection_, object);
      remove(collection_, object);
    }
  }

  double keyBytes() const { return kind_ >= kKeyed ? 2 * kKeyLength : 0; }

 private:
  void moveSomewhere(std::size_t count) {
    const auto ordinal = static_cast<std::int32_t>(random_() % count + 1);
    returnObject_.setText(1, {reinterpret_cast<const char*>(&ordinal), sizeof ordinal});
    returnObject_(collection_);
  }

  Kind kind_;
  Keys keys_;
  std::vector<Handle> objects_;
  Handle collection_ = 0;
  std::minstd_rand random_;
  Invocation returnObject_{"m=ReturnObject a=v9:4:C:S:10:0 r=O:8"};
  Invocation exists_{"m=Exists a=vO:8 r=B:1"};
};

/// Filling and emptying a std::map at random. A workload does more: it also finds members by
/// position.
double secondsForMap() {
  std::map<std::size_t, void*> map;
  std::minstd_rand random;
  return secondsOf([&] {
    for (int i = 0; i < kMillion; ++i) map.emplace(random(), &map);
    random.seed();
    for (int i = 0; i < kMillion; ++i) map.erase(random());
  });
}

template <Kind kKind>
void fillAndEmpty(State& state) {
  for ([[maybe_unused]] auto once : state) {
    const Figures least = leastOf(kRuns, []() -> Figures {
      Workload workload(kKind, kMillion);
      const double seconds = secondsOf([&] {
        workload.fill();
        workload.empty();
      });
      return {seconds, secondsForMap()};
    });
    reportRatio(state, least[0], least[1], kMillion, 2);
  }
}

template <Kind kKind>
void bytesPerMember(State& state) {
  for ([[maybe_unused]] auto once : state) {
    state.counters["bytes"] = leastOf(1, []() -> Figures {
      Workload workload(kKind, 10 * kMillion);
      const double before = residentBytes();
      workload.fill();
      return {(residentBytes() - before) / (10 * kMillion) - workload.keyBytes()};
    })[0];
    state.counters["target"] = 48;
  }
}

// ---- The collector.

constexpr std::size_t kLinkSize = 8 + 17;

/// Makes objects that each refer to the one before, and keeps the last.
void makeChain(int length) {
  const auto link = [](Frame* frame) {
    std::memcpy(record(frame, 0), operand(frame, 1).address, sizeof(Handle));
  };
  const Handle factory = factoryOf(
      define({.key = "Link",
              .records = {{std::string(8, '\0'), COBOO_RECORD_REFERENCES}, {std::string(17, ' ')}},
              .methods = {{"m=Follow a=vO:8", link}}}));
  static Handle head;
  coboo_open(&head, nullptr);
  coboo_keep(&head, sizeof head);
  Invocation make("m=New r=O:8");
  Invocation follow("m=Follow a=vO:8");
  for (int i = 0; i < length; ++i) {
    const Handle object = make(factory);
    follow(object, std::exchange(head, object));
  }
}

void bytesPerObject(State& state) {
  for ([[maybe_unused]] auto once : state) {
    state.counters["bytes"] = leastOf(1, []() -> Figures {
      const double before = residentBytes();
      makeChain(10 * kMillion);
      return {(residentBytes() - before) / (10 * kMillion) - kLinkSize};
    })[0];
    state.counters["target"] = 32;
  }
}

enum Survivors { kNone, kInCollection, kInChain };

/// A run that does nothing but invoke New from COBOL, which is the worst case for this share.
template <Survivors kSurvivors>
void shareOfCollecting(State& state) {
  for ([[maybe_unused]] auto once : state) {
    const Figures figures = leastOf(1, []() -> Figures {
      const double empty = residentBytes();
      makeChain(kSurvivors == kInChain ? 10 * kMillion : 0);
      if (kSurvivors == kInCollection) manyObjects(10 * kMillion, "Link");
      Invocation make("m=New r=O:8");
      Receivers factory = only(factoryOf("Link"));
      std::int32_t times = (kSurvivors == kNone ? 50 : 250) * kMillion;
      const double memory = residentBytes();
      const double collecting = rt::secondsCollecting();
      const double all = secondsOf(
          [&] { bench_invoke(make.frame(), make.storage(), site(""), &factory, &times); });
      return {100 * (rt::secondsCollecting() - collecting) / all, all / times * 1e9,
              (residentBytes() - memory) / kMillion, (residentBytes() - empty) / (memory - empty)};
    });
    state.counters["percent"] = figures[0];
    state.counters["ns_per_object"] = figures[1];
    state.counters["mb_grown"] = figures[2];
    state.counters["target"] = 20;
    if (kSurvivors == kNone) continue;
    state.counters["times_live_size"] = figures[3];
    state.counters["target_times"] = 2.5;
  }
}

void addRows() {
  const std::pair<const char*, void (*)(State&)> rows[] = {
      {"Invoke/OneClass", invokeOneClass},
      {"Invoke/FourClasses", invokeFourClasses},
      {"Invoke/AddObject", addObject},
      {"Invoke/ReturnNext", returnNext},
      {"Invoke/EndOfLoop", endOfLoop},
      {"Keyed/AddKeyed", keyed<0>},
      {"Keyed/ReturnKeyedObject", keyed<2>},
      {"Sorted/AddObject", sortedAddObject},
      {"FillAndEmpty/Plain", fillAndEmpty<kPlain>},
      {"FillAndEmpty/Ordered", fillAndEmpty<kOrdered>},
      {"FillAndEmpty/Keyed", fillAndEmpty<kKeyed>},
      {"FillAndEmpty/Sorted", fillAndEmpty<kSorted>},
      {"BytesPerMember/Plain", bytesPerMember<kPlain>},
      {"BytesPerMember/Ordered", bytesPerMember<kOrdered>},
      {"BytesPerMember/Keyed", bytesPerMember<kKeyed>},
      {"BytesPerMember/Sorted", bytesPerMember<kSorted>},
      {"BytesPerObject", bytesPerObject},
      {"Collecting/NothingAlive", shareOfCollecting<kNone>},
      {"Collecting/10MInACollection", shareOfCollecting<kInCollection>},
      {"Collecting/10MInAChain", shareOfCollecting<kInChain>},
  };
  for (const auto& [name, row] : rows) {
    benchmark::RegisterBenchmark(name, row)->Iterations(1)->Unit(benchmark::kSecond);
  }
}

}  // namespace
}  // namespace coboo::testing

int main(int count, char** arguments) {
  cob_init(0, nullptr);
  coboo::testing::addRows();
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments)) return 1;
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
