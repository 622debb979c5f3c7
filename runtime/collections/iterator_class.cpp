#include "collections/library.hpp"
#include "collections/problems.hpp"
#include "collections/walking.hpp"
#include "core/collector.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

/// A walk over positions. Without a sequencing method they are the members' ids, so that making an
/// iterator copies nothing; with one they index a sorted list of ids.
class Iteration {
 public:
  Iteration() = default;
  Iteration(Handle collection, Members& members, std::uint64_t version, Buffer<Id> sorted)
      : collection_(collection), members_(&members), version_(version), sorted_(std::move(sorted)) {
    if (isValid() && count() > 0) current_ = select(0);
  }

  void trace(Heap& marker) const { marker.mark(collection_); }
  bool isValid() const { return members_ != nullptr && members_->version() == version_; }

  std::uint32_t count() const { return members_->count(); }
  Id current() const { return current_; }
  void setCurrent(Id position) { current_ = position; }
  Id select(std::uint32_t rank) const { return gaps().select(rank); }
  Id next(Id position) const {
    const Id following = gaps().next(position);
    return following < (sorted_.empty() ? members_->limit() : sorted_.size()) ? following : kNoId;
  }
  Id previous(Id position) const { return gaps().previous(position); }
  Handle object(Id position) const { return members_->object(idAt(position)); }

  std::uint32_t ownRank() const { return gaps().rank(current_); }
  std::uint32_t collectionRank() const { return members_->rank(idAt(current_)); }

  void removeCurrent() {
    const Id following = next(current_);
    if (!sorted_.empty()) removed_.reserve(current_);
    members_->remove(idAt(current_));
    if (!sorted_.empty()) removed_.add(current_);
    current_ = following;
    version_ = members_->version();
  }

 private:
  const Gaps& gaps() const { return sorted_.empty() ? members_->gone() : removed_; }
  Id idAt(Id position) const { return sorted_.empty() ? position : sorted_[position]; }

  Handle collection_ = 0;
  Members* members_ = nullptr;
  std::uint64_t version_ = 0;
  Buffer<Id> sorted_;
  Gaps removed_;
  Id current_ = kNoId;
};

constexpr NativeState kIteratorState = nativeStateOf<Iteration>();

template <void (*kBody)(Call, Iteration&)>
void ifUsable(Call call) {
  auto& iteration = call.state<Iteration>();
  if (!iteration.isValid()) return raiseProblem(call, kInvalidated);
  if (iteration.count() == 0) return raiseProblem(call, kEmpty);
  kBody(call, iteration);
}

template <void (*kBody)(Call, Iteration&)>
constexpr Target kOfIterator = libraryMethod<ifUsable<kBody>>;

template <std::uint32_t (Iteration::*kRank)() const>
void returnOrdinal(Call call, Iteration& iteration) {
  if (iteration.current() == kNoId) return raiseProblem(call, kNoCurrent);
  call.returnNumber((iteration.*kRank)() + 1);
}

void deleteCurrent(Call call, Iteration& iteration) {
  if (iteration.current() == kNoId) return raiseProblem(call, kNoCurrent);
  iteration.removeCurrent();
}

/// Nothing if `call` has raised. Stops early if a sequencing method changes the collection.
std::optional<Buffer<Id>> sortIds(Call call, const Members& members, Sequencer& sequencer) {
  const std::uint64_t version = members.version();
  Buffer<Id> ids;
  ids.reserve(members.count());
  TextColumn strings;
  Sequencer::Result result;
  for (Id id = members.gone().select(0); id < members.limit(); id = members.gone().next(id)) {
    if (!sequencer.sequence(call, members.object(id), result)) return std::nullopt;
    if (members.version() != version) return Buffer<Id>();
    strings.set(id, result.string());
    ids.pushReserved(id);
  }
  std::stable_sort(ids.begin(), ids.end(), [&](Id left, Id right) {
    return compareNational(strings[left], strings[right]) < 0;
  });
  return ids;
}

void checkAllMembers(const Class& cls, const Members& members) {
  for (Id id = members.gone().select(0); id < members.limit(); id = members.gone().next(id)) {
    checkMember(cls, members.object(id));
  }
}

void newWithoutCollection(Call call) { raiseProblem(call, kNewIterator); }

void newIterator(Call call) {
  const auto collection = call.value<Handle>(1);
  if (collection == 0) return raiseProblem(call, kNullArgument);
  if (!heap->isLive(collection)) throwNotLive(collection, "the collection to iterate over");
  returnNewIterator(call, call.receiverClass(), collection, 2);
}

}  // namespace

void returnNewIterator(Call call, Class& cls, Handle collection, std::size_t nameArgument) {
  auto* state = stateOf<CollectionState>(collection, kCollectionState);
  if (state == nullptr) {
    throw Failure{kConformance, "an iterator needs an object that inherits Collection, which " +
                                    heap->typeOf(collection).description() + " does not"};
  }
  const InvocationRoots roots(call.frame());
  roots.keep(collection);  // A sequencing method may overwrite the argument.
  Members& members = state->members;
  if (!cls.members.empty()) checkAllMembers(cls, members);
  const std::uint64_t version = members.version();
  std::optional<Buffer<Id>> sorted(std::in_place);
  if (!call.isOmitted(nameArgument)) {
    Sequencer* sequencer = Sequencer::named(call.text(nameArgument));
    if (sequencer == nullptr) return raiseProblem(call, kBlankSequencingMethod);
    sorted = sortIds(call, members, *sequencer);
    if (!sorted) return;
  }
  const Handle iterator = createObject(cls.objects, call.frame());
  *stateOf<Iteration>(iterator, kIteratorState) = {collection, members, version,
                                                   std::move(*sorted)};
  call.returnObject(iterator);
}

void defineIteratorClass() {
  constexpr Target kCollectionOrdinal = kOfIterator<returnOrdinal<&Iteration::collectionRank>>;
  library.iterator = &defineNativeClass(
      {.name = "Iterator",
       .state = &kIteratorState,
       .objectMethods =
           {
               {"CollectionOrdinal", kCollectionOrdinal},
               {"DeleteCurrent", kOfIterator<deleteCurrent>},
               {"IteratorOrdinal", kOfIterator<returnOrdinal<&Iteration::ownRank>>},
               {"ReturnCurrent", kOfIterator<returnCurrent<Iteration>>},
               {"ReturnFirst", kOfIterator<returnFirst<Iteration>>},
               {"ReturnLast", kOfIterator<returnLast<Iteration>>},
               {"ReturnNext", kOfIterator<returnNext<Iteration>>},
               {"ReturnOrdinal", kCollectionOrdinal},
               {"ReturnPrevious", kOfIterator<returnPrevious<Iteration>>},
           },
       .factoryMethods = {{"New", libraryMethod<newWithoutCollection>},
                          {"NewIterator", libraryMethod<newIterator>}}});
}

}  // namespace coboo::rt
