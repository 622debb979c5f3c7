#pragma once

// Hash indexes over the members of a collection. Each catches up with the additions when it is
// consulted, so a program that never consults one pays nothing. Nothing is ever removed: callers
// ignore the ids that are gone, and drop the index when they renumber.

#include <cstdint>
#include <string_view>

#include "collections/gaps.hpp"
#include "collections/text_column.hpp"
#include "core/heap.hpp"

namespace coboo::rt {

class KeyIndex {
 public:
  /// The latest id with this key, or kNoId.
  Id find(const TextColumn& keys, std::string_view key);

 private:
  struct Slot {
    std::uint32_t hash;
    Id id;
  };

  Slot& slotFor(const TextColumn& keys, std::string_view key, std::uint32_t hash);
  void catchUp(const TextColumn& keys);
  void grow(std::size_t entries);

  Buffer<Slot> slots_;
  Id indexed_ = 0;
};

class ObjectIndex {
 public:
  /// The latest occurrence of the object that is not gone, or kNoId.
  Id find(const Buffer<ShortHandle>& objects, const Gaps& gone, ShortHandle object);

 private:
  Id& slotFor(const Buffer<ShortHandle>& objects, ShortHandle object);
  void catchUp(const Buffer<ShortHandle>& objects);

  Buffer<Id> slots_;    ///< For each distinct object, the head of its chain of occurrences.
  Buffer<Id> earlier_;  ///< For each id, the one before it in its chain.
};

}  // namespace coboo::rt
