// Collection, OrderedCollection, KeyedCollection and SortedCollection.

#include "collections/library.hpp"
#include "collections/problems.hpp"
#include "collections/walking.hpp"
#include "core/collector.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

// Collection declares the state. The methods of its subclasses get their own part of the object,
// which is empty, and must look for Collection's.
CollectionState& collectionOf(Handle object) {
  return *stateOf<CollectionState>(object, kCollectionState);
}

template <void (*kBody)(Call, Members&)>
void withOwnMembers(Call call) {
  kBody(call, call.state<CollectionState>().members);
}

template <void (*kBody)(Call, Members&)>
void withInheritedMembers(Call call) {
  kBody(call, collectionOf(call.frame()->self).members);
}

template <void (*kBody)(Call, Members&)>
constexpr Target kOfCollection = libraryMethod<withOwnMembers<kBody>>;
template <void (*kBody)(Call, Members&)>
constexpr Target kOfSubclass = libraryMethod<withInheritedMembers<kBody>>;

/// The object to add, or NULL after raising.
Handle newMember(Call call) {
  const auto object = call.value<Handle>(1);
  if (object == 0) {
    raiseProblem(call, kNullArgument);
    return 0;
  }
  if (!heap->isLive(object)) throwNotLive(object, "the object to add");
  if (!call.receiverClass().members.empty()) checkMember(call.receiverClass(), object);
  return object;
}

Handle soughtMember(Call call) {
  const auto object = call.value<Handle>(1);
  if (!call.receiverClass().members.empty()) checkMember(call.receiverClass(), object);
  return object;
}

Id memberAtOrdinal(Call call, const Members& members) {
  const auto ordinal = call.value<std::int32_t>(1);
  const bool exists = ordinal >= 1 && static_cast<std::uint32_t>(ordinal) <= members.count();
  return exists ? members.select(ordinal - 1) : kNoId;
}

// ---- Collection

[[gnu::noinline]] void addLastSlowly(Call call, Members& members) {
  if (const Handle object = newMember(call)) members.add({object});
}

inline void addLast(Call call, Members& members) {
  const auto object = call.value<Handle>(1);
  if (!heap->isLive(object) || !call.receiverClass().members.empty() ||
      !members.tryAppend(object)) {
    addLastSlowly(call, members);
  }
}

void compareCollection(Call call, Members& members) {
  const auto other = call.value<Handle>(1);
  const CollectionState* state =
      heap->isLive(other) ? stateOf<CollectionState>(other, kCollectionState) : nullptr;
  call.returnTruth(state != nullptr && members.hasSameObjectsAs(state->members));
}

void copyCollection(Call call) {
  const CollectionState& original = call.state<CollectionState>();
  const Handle object = createObject(call.receiverClass().objects, call.frame());
  CollectionState& copy = collectionOf(object);
  copy = {original.members.copy(), original.sequencer};
  if (copy.members.count() > 0) copy.members.setCurrent(copy.members.select(0));
  call.returnObject(object);
}

void countObjects(Call call, Members& members) { call.returnNumber(members.count()); }

void createIterator(Call call) {
  returnNewIterator(call, *library.iterator, call.frame()->self, 1);
}

void deleteAll(Call /*call*/, Members& members) { members.clear(); }

void deleteCurrent(Call call, Members& members) {
  if (members.current() == kNoId) return raiseProblem(call, kNoCurrent);
  members.remove(members.current());
}

void deleteObject(Call call, Members& members) {
  if (!members.removeObject(soughtMember(call))) raiseProblem(call, kNotAMember);
}

void exists(Call call, Members& members) {
  call.returnTruth(members.findObject(soughtMember(call)) != kNoId);
}

void ordinal(Call call, Members& members) {
  call.returnNumber(members.current() == kNoId ? 0 : members.rank(members.current()) + 1);
}

void returnObject(Call call, Members& members) {
  moveTo(call, members, memberAtOrdinal(call, members), kNoSuchOrdinal);
}

// ---- OrderedCollection

template <std::uint32_t kDistance>
void addBesideCurrent(Call call, Members& members) {
  const Handle object = newMember(call);
  if (object == 0) return;
  if (members.current() == kNoId) return raiseProblem(call, kNoCurrent);
  members.add({.object = object, .rank = members.rank(members.current()) + kDistance});
}

void addFirst(Call call, Members& members) {
  if (const Handle object = newMember(call)) members.add({.object = object, .rank = 0});
}

// ---- KeyedCollection

void addWithoutKey(Call call) { raiseProblem(call, kNoKey); }

void addKeyed(Call call, Members& members) {
  const Handle object = newMember(call);
  if (object == 0) return;
  const std::string_view key = trimNational(call.text(2));
  if (members.findKey(key) != kNoId) return raiseProblem(call, kDuplicateKey);
  members.add({.object = object, .key = key});
}

void returnKeyFromCurrent(Call call, Members& members) {
  if (members.current() == kNoId) return raiseProblem(call, kNoCurrent);
  call.returnText(members.key(members.current()));
}

void returnKeyFromOrdinal(Call call, Members& members) {
  const Id id = memberAtOrdinal(call, members);
  if (id == kNoId) return raiseProblem(call, kNoSuchOrdinal);
  call.returnText(members.key(id));
}

void returnKeyedObject(Call call, Members& members) {
  moveTo(call, members, members.findKey(trimNational(call.text(1))), kInvalidKey);
}

// ---- SortedCollection

void addSorted(Call call) {
  const Handle object = newMember(call);
  if (object == 0) return;
  CollectionState& collection = collectionOf(call.frame()->self);
  if (collection.sequencer == nullptr) return raiseProblem(call, kBlankSequencingMethod);
  const InvocationRoots roots(call.frame());
  Sequencer::Result result;
  // The place is sought only afterwards, so the method may change the collection as it likes.
  if (collection.sequencer->sequence(call, object, result)) {
    collection.members.add({.object = object, .string = result.string()});
  }
}

void newWithoutSequence(Call call) { raiseProblem(call, kNewSorted); }

void newSortedCollection(Call call) {
  Sequencer* sequencer = Sequencer::named(call.text(1));
  if (sequencer == nullptr) return raiseProblem(call, kBlankSequencingMethod);
  const Handle object = createObject(call.receiverClass().objects, call.frame());
  collectionOf(object).sequencer = sequencer;
  call.returnObject(object);
}

}  // namespace

void defineCollectionClasses() {
  library.collection =
      &defineNativeClass({.name = "Collection",
                          .state = &kCollectionState,
                          .objectMethods = {
                              {"AddObject", kOfCollection<addLast>},
                              {.name = "CompareCollection",
                               .code = kOfCollection<compareCollection>,
                               .takesAnything = true},
                              {"CopyCollection", libraryMethod<copyCollection>},
                              {"CountObjects", kOfCollection<countObjects>},
                              {"CreateIterator", libraryMethod<createIterator>},
                              {"DeleteAll", kOfCollection<deleteAll>},
                              {"DeleteCurrent", kOfCollection<deleteCurrent>},
                              {"DeleteObject", kOfCollection<deleteObject>},
                              {"Exists", kOfCollection<exists>},
                              {"Ordinal", kOfCollection<ordinal>},
                              {"ReturnCurrent", kOfCollection<returnCurrent<Members>>},
                              {"ReturnFirst", kOfCollection<returnFirst<Members>>},
                              {"ReturnLast", kOfCollection<returnLast<Members>>},
                              {"ReturnNext", kOfCollection<returnNext<Members>>},
                              {"ReturnObject", kOfCollection<returnObject>},
                              {"ReturnPrevious", kOfCollection<returnPrevious<Members>>},
                          }});
  library.orderedCollection =
      &defineNativeClass({.name = "OrderedCollection",
                          .objectMethods = {
                              {"AddAfter", kOfSubclass<addBesideCurrent<1>>},
                              {"AddBefore", kOfSubclass<addBesideCurrent<0>>},
                              {"AddFirst", kOfSubclass<addFirst>},
                              {"AddLast", kOfSubclass<addLast>},
                          }});
  library.keyedCollection =
      &defineNativeClass({.name = "KeyedCollection",
                          .objectMethods = {
                              {"AddObject", libraryMethod<addWithoutKey>},
                              {"AddKeyed", kOfSubclass<addKeyed>},
                              {"ReturnKeyFromCurrent", kOfSubclass<returnKeyFromCurrent>},
                              {"ReturnKeyFromOrdinal", kOfSubclass<returnKeyFromOrdinal>},
                              {"ReturnKeyedObject", kOfSubclass<returnKeyedObject>},
                          }});
  library.sortedCollection = &defineNativeClass(
      {.name = "SortedCollection",
       .objectMethods = {{"AddObject", libraryMethod<addSorted>}},
       .factoryMethods = {{"New", libraryMethod<newWithoutSequence>},
                          {"NewSortedCollection", libraryMethod<newSortedCollection>}}});
}

}  // namespace coboo::rt
