#include "collections/members.hpp"

namespace coboo::rt {
namespace {

/// Searching this few members takes less time than building an index.
constexpr Id kFewIds = 16;

}  // namespace

Members::Extras& Members::extras() {
  if (!extras_) {
    extras_ = std::make_unique<Extras>();
    pressure.sinceCollection += sizeof(Extras);
  }
  return *extras_;
}

Id Members::findKey(std::string_view key) {
  const Id id = extras_ ? extras_->keyIndex.find(extras_->keys, key) : kNoId;
  return gone_.contains(id) ? kNoId : id;
}

Id Members::findObject(Handle object) {
  if (!heap->isLive(object)) return kNoId;
  if (limit() > kFewIds) return extras().objectIndex.find(objects_, gone_, shorten(object));
  for (Id id = limit(); id-- > 0;) {
    if (objects_[id] == shorten(object) && !gone_.contains(id)) return id;
  }
  return kNoId;
}

void Members::add(const Addition& addition) {
  if (!isSparse()) return addWithNewId(addition);
  Members dense = copy();
  dense.version_ = version_;
  dense.addWithNewId(addition);
  *this = std::move(dense);
}

void Members::buildTree() {
  OrderTree tree;
  forEachId([&](Id id) {
    tree.reserve(limit());
    tree.insertAt(tree.size(), id);
  });
  extras().tree = std::move(tree);
}

void Members::addWithNewId(const Addition& addition) {
  const Id id = limit();
  if (id >= kMostIds) throw std::bad_alloc();
  const std::uint32_t rank = addition.rank.value_or(count());
  const bool needsTree = hasTree() || addition.string || rank < count();
  if (needsTree && !hasTree()) buildTree();
  if (needsTree) extras_->tree.reserve(id + 1);
  if (addition.string) extras_->strings.reserve(id, *addition.string);
  if (addition.key) extras().keys.reserve(id, *addition.key);
  objects_.push(shorten(addition.object));

  if (addition.key) extras_->keys.set(id, *addition.key);
  if (addition.string) {
    extras_->strings.set(id, *addition.string);
    extras_->tree.insertSorted(extras_->strings, id);
  } else if (needsTree) {
    extras_->tree.insertAt(rank, id);
  }
  current_ = id;
  ++version_;
}

void Members::remove(Id id) {
  if (count() == 1) return clear();
  gone_.reserve(id);
  if (id == current_) current_ = next(id);
  if (hasTree()) extras_->tree.remove(id);
  gone_.add(id);
  ++version_;
}

bool Members::removeObject(Handle object) {
  // Occurrences come highest first, so only the first search and removal can run out of memory.
  Id id = findObject(object);
  if (id == kNoId) return false;
  for (; id != kNoId; id = findObject(object)) remove(id);
  return true;
}

void Members::clear() {
  const std::uint64_t version = version_;
  *this = {};
  version_ = version + 1;
}

Members Members::copy() const {
  Members copy;
  copy.objects_.reserve(count());
  forEachId([&](Id id) {
    if (extras_ && extras_->keys.has(id)) copy.extras().keys.set(copy.limit(), extras_->keys[id]);
    if (extras_ && extras_->strings.has(id)) {
      copy.extras().strings.set(copy.limit(), extras_->strings[id]);
    }
    copy.objects_.pushReserved(objects_[id]);
  });
  for (Id id = hasTree() ? select(0) : kNoId; id != kNoId; id = next(id)) {
    OrderTree& tree = copy.extras().tree;
    tree.reserve(count());
    tree.insertAt(tree.size(), gone_.rank(id));
  }
  return copy;
}

Buffer<ShortHandle> Members::sortedObjects() const {
  Buffer<ShortHandle> sorted;
  sorted.reserve(count());
  forEachId([&](Id id) { sorted.pushReserved(objects_[id]); });
  std::sort(sorted.begin(), sorted.end());
  return sorted;
}

bool Members::hasSameObjectsAs(const Members& other) const {
  if (count() != other.count()) return false;
  const Buffer<ShortHandle> mine = sortedObjects();
  const Buffer<ShortHandle> theirs = other.sortedObjects();
  return std::equal(mine.begin(), mine.end(), theirs.begin());
}

void Members::trace(Heap& marker) const {
  forEachId([&](Id id) { marker.mark(objects_[id]); });
}

}  // namespace coboo::rt
