#pragma once

// The content of a collection of any class. docs/runtime.md gives the design.

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

#include "collections/gaps.hpp"
#include "collections/indexes.hpp"
#include "collections/order_tree.hpp"
#include "collections/text_column.hpp"
#include "core/heap.hpp"

namespace coboo::rt {

/// Each occurrence of an object has an id, which holds until the next addition. A function that
/// throws std::bad_alloc has changed nothing.
class Members {
 public:
  struct Addition {
    Handle object;                                ///< It must be live.
    std::optional<std::uint32_t> rank = {};       ///< Last, if neither this nor a string is given.
    std::optional<std::string_view> string = {};  ///< The sequencing string, without padding.
    std::optional<std::string_view> key = {};     ///< Without padding.
  };

  std::uint32_t count() const { return limit() - gone_.count(); }
  Handle object(Id id) const { return heap->expand(objects_[id]); }
  std::string_view key(Id id) const { return extras_ ? extras_->keys[id] : std::string_view(); }
  /// Changes with each addition or removal.
  std::uint64_t version() const { return version_; }

  Id current() const { return current_; }
  void setCurrent(Id id) { current_ = id; }

  /// The order of addition is that of the ids below the limit that are not gone.
  Id limit() const { return static_cast<Id>(objects_.size()); }
  const Gaps& gone() const { return gone_; }

  /// The collection's own order. Ranks count from 0, and kNoId lies beyond both ends.
  std::uint32_t rank(Id id) const { return hasTree() ? extras_->tree.rank(id) : gone_.rank(id); }
  Id select(std::uint32_t rank) const {
    return hasTree() ? extras_->tree.select(rank) : gone_.select(rank);
  }
  Id next(Id id) const {
    if (hasTree()) return extras_->tree.next(id);
    const Id following = gone_.next(id);
    return following < limit() ? following : kNoId;
  }
  Id previous(Id id) const { return hasTree() ? extras_->tree.previous(id) : gone_.previous(id); }

  /// These give kNoId if there is no such member.
  Id findKey(std::string_view key);
  Id findObject(Handle object);

  /// Adds at the end if that takes no more than a store, and otherwise gives false.
  bool tryAppend(Handle object) {
    if (objects_.full() || limit() >= kMostIds || hasTree()) return false;
    current_ = limit();
    objects_.pushReserved(shorten(object));
    ++version_;
    return true;
  }
  void add(const Addition& addition);
  /// If the member was current, the next becomes so.
  void remove(Id id);
  /// Whether there was an occurrence to remove.
  bool removeObject(Handle object);
  void clear();

  /// The same members, with consecutive ids.
  Members copy() const;
  bool hasSameObjectsAs(const Members& other) const;
  void trace(Heap& marker) const;

 private:
  static constexpr Id kMostIds = 0x7FFFFFFF;

  /// What a plain collection that is only added to and walked does without.
  struct Extras {
    OrderTree tree;  ///< Empty as long as the collection's order is that of addition.
    TextColumn strings;
    TextColumn keys;
    KeyIndex keyIndex;
    ObjectIndex objectIndex;
  };

  bool hasTree() const { return extras_ && extras_->tree.size() > 0; }
  /// Whether enough is gone to pay for renumbering the rest.
  bool isSparse() const { return gone_.count() > count() / 2 + 32; }
  Extras& extras();
  void buildTree();
  void addWithNewId(const Addition& addition);
  Buffer<ShortHandle> sortedObjects() const;
  template <class Visit>
  void forEachId(Visit visit) const {
    for (Id id = gone_.select(0); id < limit(); id = gone_.next(id)) visit(id);
  }

  Buffer<ShortHandle> objects_;
  Gaps gone_;
  std::unique_ptr<Extras> extras_;
  std::uint64_t version_ = 0;
  Id current_ = kNoId;
};

}  // namespace coboo::rt
