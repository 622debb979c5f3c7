#include "support/model_check.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include "support/runtime_test.hpp"

namespace coboo::testing {
namespace {

constexpr auto kNoCurrent = "EO-NO-CURRENT-OBJECT-REFERENCE";

template <class Value>
void agree(const std::string& what, const Value& actual, const std::type_identity_t<Value>& model) {
  if (actual == model) return;
  throw std::runtime_error(what + " gave " + ::testing::PrintToString(actual) + ", the model " +
                           ::testing::PrintToString(model));
}

/// Several objects share each label. No character is below the space, so < orders them as COBOL.
std::string labelOf(std::size_t index) { return std::to_string(index * 37 % 101 / 2); }

std::string keyOf(std::uint32_t choice) { return "k" + std::to_string(choice); }

}  // namespace

ModelCheck::ModelCheck(CollectionKind kind, std::size_t variety) : kind_(kind) {
  coboo_enter_program(nullptr);
  coboo_hold(&actual_, sizeof actual_);
  for (std::size_t i = 0; i < variety; ++i) objects_.push_back(keep(labelled(labelOf(i))));
  constexpr std::array kKeys = {"$Collection", "$OrderedCollection", "$KeyedCollection"};
  actual_.collection = kind == CollectionKind::Sorted
                           ? newSorted("Label")
                           : create(kKeys.at(static_cast<std::size_t>(kind)));
}

ModelCheck::~ModelCheck() {
  coboo_leave_program(nullptr);
  releaseKept();
}

/// One choice in 50 is NULL.
ModelCheck::Member ModelCheck::pick(std::uint32_t choice) const {
  const std::size_t index = choice % objects_.size();
  return {choice % 50 == 49 ? 0 : objects_[index], labelOf(index), "", serial_};
}

void ModelCheck::apply(int operation, std::uint32_t choice) {
  if (operation < kAdditions) {
    add(operation, choice);
  } else if (operation == kDeleteCurrent) {
    agree("DeleteCurrent", invoke(actual_.collection, {"m=DeleteCurrent"}).raised,
          collection_.current ? "" : kNoCurrent);
    if (collection_.current) deleteAt(*collection_.current);
  } else if (operation == 7) {
    deleteObject(choice);
  } else if (operation < 13) {
    move(actual_.collection, collection_, choice, "");
  } else if (operation < 18) {
    query(operation - 13, choice);
  } else if (operation < 20) {
    createIterator(choice % kIterators, operation == 19);
  } else if (operation < 30) {
    useIterator(choice % kIterators, operation - 20, choice / kIterators);
  } else if (operation == 30) {
    copy();
  } else {
    agree("DeleteAll", invoke(actual_.collection, {"m=DeleteAll"}).raised, "");
    collection_ = {};
    invalidateIterators();
  }
  agree("CountObjects", numberFrom(actual_.collection, "CountObjects"), size());
  agree("Ordinal", numberFrom(actual_.collection, "Ordinal"),
        collection_.current ? *collection_.current + 1 : 0);
}

void ModelCheck::add(int operation, std::uint32_t choice) {
  constexpr std::array kOrdered = {"AddObject", "AddLast",   "AddFirst",
                                   "AddAfter",  "AddBefore", "AddAfter"};
  std::vector<Member>& members = collection_.members;
  Member member = pick(choice);
  std::string method = kind_ == CollectionKind::Ordered ? kOrdered.at(operation) : "AddObject";
  std::vector<Item> arguments{reference(member.object)};
  std::string expected = member.object == 0 ? "EO-NULL" : "";
  std::size_t position = method == "AddFirst" ? 0 : members.size();
  if (kind_ == CollectionKind::Keyed && operation == 0) {
    expected = "EO-NO-KEY";
  } else if (kind_ == CollectionKind::Keyed) {
    method = "AddKeyed";
    member.key = keyOf(choice);
    arguments.push_back(national(member.key, operation + 4));
    const auto sameKey = [&](const Member& other) { return other.key == member.key; };
    if (expected.empty() && std::any_of(members.begin(), members.end(), sameKey)) {
      expected = "EO-DUPLICATE-KEY";
    }
  } else if (kind_ == CollectionKind::Sorted) {
    position = std::count_if(members.begin(), members.end(),
                             [&](const Member& other) { return other.label <= member.label; });
  } else if (method == "AddAfter" || method == "AddBefore") {
    if (expected.empty() && !collection_.current) expected = kNoCurrent;
    position = collection_.current.value_or(0) + (method == "AddAfter" ? 1 : 0);
  }
  agree(method, invoke(actual_.collection, {"m=" + method, arguments}).raised, expected);
  if (!expected.empty()) return;
  members.insert(members.begin() + position, member);
  collection_.current = position;
  ++serial_;
  invalidateIterators();
}

void ModelCheck::deleteAt(std::size_t position) {
  collection_.members.erase(collection_.members.begin() + position);
  if (collection_.current > position) --*collection_.current;
  if (collection_.current == size()) collection_.current.reset();
  invalidateIterators();
}

void ModelCheck::deleteObject(std::uint32_t choice) {
  const Handle object = pick(choice).object;
  const std::size_t before = size();
  for (std::size_t i = 0; i < size();) {
    if (collection_.members[i].object == object) {
      deleteAt(i);
    } else {
      ++i;
    }
  }
  agree("DeleteObject", testing::add(actual_.collection, object, "DeleteObject").raised,
        size() < before ? "" : "EO-NOT-IN-COLLECTION");
}

void ModelCheck::move(Handle receiver, Sequence& sequence, std::uint32_t choice,
                      const std::string& refusal) {
  constexpr std::array kMoves = {"ReturnCurrent", "ReturnFirst",    "ReturnLast",    "ReturnNext",
                                 "ReturnNext",    "ReturnPrevious", "ReturnPrevious"};
  const std::string method = kMoves.at(choice % kMoves.size());
  const auto count = static_cast<long>(sequence.members.size());
  const std::optional<std::size_t> current = sequence.current;
  long target = static_cast<long>(current.value_or(0));
  if (method == "ReturnFirst") target = 0;
  if (method == "ReturnLast") target = count - 1;
  if (method == "ReturnNext") target = current ? target + 1 : 0;
  if (method == "ReturnPrevious") target = current ? target - 1 : count - 1;
  std::string expected = refusal;
  if (expected.empty() && method == "ReturnCurrent" && !current) expected = kNoCurrent;
  if (expected.empty() && count == 0) expected = "EO-EMPTY";
  if (expected.empty() && target < 0) expected = "EO-BEGINNING-OF-COLLECTION";
  if (expected.empty() && target >= count) expected = "EO-END-OF-COLLECTION";
  const Outcome outcome = invoke(receiver, {"m=" + method, {}, reference(1)});
  agree(method, outcome.raised, expected);
  agree(method, outcome.object(), expected.empty() ? sequence.members[target].object : 0);
  if (expected.empty()) sequence.current = target;
}

void ModelCheck::query(int operation, std::uint32_t choice) {
  const std::vector<Member>& members = collection_.members;
  if (operation == 0) {
    const Handle object = pick(choice).object;
    const bool exists = std::any_of(members.begin(), members.end(),
                                    [&](const Member& member) { return member.object == object; });
    agree("Exists",
          invoke(actual_.collection, {"m=Exists", {reference(object)}, boolean()}).result.bytes,
          exists ? "1" : "0");
  } else if (operation < 3 && kind_ == CollectionKind::Keyed) {
    queryKeys(choice);
  } else {
    const std::size_t ordinal = choice % (size() + 2);
    const bool exists = ordinal >= 1 && ordinal <= size();
    const Outcome outcome =
        invoke(actual_.collection, {"m=ReturnObject", {binaryLong(ordinal)}, reference(1)});
    agree("ReturnObject", outcome.raised, exists ? "" : "EO-NOT-IN-COLLECTION");
    agree("ReturnObject", outcome.object(), exists ? members[ordinal - 1].object : 0);
    if (exists) collection_.current = ordinal - 1;
  }
}

void ModelCheck::queryKeys(std::uint32_t choice) {
  const std::vector<Member>& members = collection_.members;
  const std::size_t ordinal = choice % (size() + 2);
  const bool exists = ordinal >= 1 && ordinal <= size();
  Outcome outcome = invoke(actual_.collection,
                           {"m=ReturnKeyFromOrdinal", {binaryLong(ordinal)}, national("?", 12)});
  agree("ReturnKeyFromOrdinal", outcome.raised + outcome.text(),
        exists ? members[ordinal - 1].key : "EO-NOT-IN-COLLECTION");

  outcome = invoke(actual_.collection, {"m=ReturnKeyFromCurrent", {}, national("?", 12)});
  agree("ReturnKeyFromCurrent", outcome.raised + outcome.text(),
        collection_.current ? members[*collection_.current].key : kNoCurrent);

  const std::string key = exists && choice % 3 != 0 ? members[ordinal - 1].key : keyOf(choice);
  const auto found = std::find_if(members.begin(), members.end(),
                                  [&](const Member& member) { return member.key == key; });
  outcome = invoke(actual_.collection, {"m=ReturnKeyedObject", {national(key)}, reference(1)});
  agree("ReturnKeyedObject", outcome.raised, found != members.end() ? "" : "EO-INVALID-KEY");
  agree("ReturnKeyedObject", outcome.object(), found != members.end() ? found->object : 0);
  if (found != members.end()) collection_.current = found - members.begin();
}

/// Goes on with the copy, and compares it with the original before and after that changes.
void ModelCheck::copy() {
  actual_.scratch = actual_.collection;
  actual_.collection = fetch(actual_.scratch, "CopyCollection").object();
  const auto compare = [&] {
    const Item original = reference(actual_.scratch);
    return invoke(actual_.collection, {"m=CompareCollection", {original}, boolean()}).result.bytes;
  };
  agree("CompareCollection", compare(), "1");
  invoke(actual_.scratch, {"m=DeleteAll"});
  agree("CompareCollection", compare(), size() == 0 ? "1" : "0");
  collection_.current = size() > 0 ? std::optional<std::size_t>(0) : std::nullopt;
  invalidateIterators();
}

std::vector<ModelCheck::Member> ModelCheck::inOrderOfAddition() const {
  std::vector<Member> members = collection_.members;
  std::sort(members.begin(), members.end(),
            [](const Member& left, const Member& right) { return left.serial < right.serial; });
  return members;
}

void ModelCheck::createIterator(std::size_t which, bool sequenced) {
  std::vector<Item> arguments;
  if (which == 1) arguments.push_back(reference(actual_.collection));
  if (sequenced) arguments.push_back(national("Text"));
  actual_.iterators[which] =
      (which == 1 ? invokeFactory("$Iterator", {"m=NewIterator", arguments, reference()})
                  : invoke(actual_.collection, {"m=CreateIterator", arguments, reference()}))
          .object();
  Sequence& iterator = iterators_[which];
  iterator = {.members = inOrderOfAddition(), .valid = true, .exists = true};
  if (size() > 0) iterator.current = 0;
  if (!sequenced) return;
  std::stable_sort(
      iterator.members.begin(), iterator.members.end(),
      [](const Member& left, const Member& right) { return left.label < right.label; });
}

void ModelCheck::useIterator(std::size_t which, int operation, std::uint32_t choice) {
  Sequence& iterator = iterators_[which];
  if (!iterator.exists || (!iterator.valid && choice % 2 == 0))
    createIterator(which, choice % 4 == 0);
  const Handle receiver = actual_.iterators[which];
  std::string refusal = !iterator.valid ? "EO-INVALIDATED-ITERATOR" : size() == 0 ? "EO-EMPTY" : "";
  if (operation < 6) return move(receiver, iterator, choice, refusal);

  if (refusal.empty() && !iterator.current) refusal = kNoCurrent;
  const std::size_t own = refusal.empty() ? iterator.current.value_or(0) + 1 : 0;
  std::size_t ordinal = 0;
  while (own > 0 && collection_.members[ordinal++].serial != iterator.members[own - 1].serial) {
  }
  for (const std::string method : {"IteratorOrdinal", "CollectionOrdinal", "ReturnOrdinal"}) {
    const Outcome outcome = invoke(receiver, {"m=" + method, {}, binaryLong(-1)});
    agree(method, outcome.raised, refusal);
    agree(method, outcome.number(), method == "IteratorOrdinal" ? own : ordinal);
  }
  if (operation < 8) return;
  agree("An iterator's DeleteCurrent", invoke(receiver, {"m=DeleteCurrent"}).raised, refusal);
  if (!refusal.empty()) return;
  deleteAt(ordinal - 1);
  iterator.members.erase(iterator.members.begin() + own - 1);
  if (own > iterator.members.size()) iterator.current.reset();
  iterator.valid = true;
}

void ModelCheck::invalidateIterators() {
  for (Sequence& iterator : iterators_) iterator.valid = false;
}

void ModelCheck::compareWhole() {
  const auto objectsOf = [](const std::vector<Member>& members) {
    std::vector<Handle> objects(members.size());
    std::transform(members.begin(), members.end(), objects.begin(),
                   [](const Member& member) { return member.object; });
    return objects;
  };
  agree("A walk", walk(actual_.collection), objectsOf(collection_.members));
  if (size() > 0) collection_.current = size() - 1;
  actual_.scratch = fetch(actual_.collection, "CreateIterator").object();
  agree("An iterator's walk", walk(actual_.scratch), objectsOf(inOrderOfAddition()));
}

}  // namespace coboo::testing
