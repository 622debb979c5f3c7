#pragma once

// Ranks in a sequence from which items are removed, and to whose end items are added.

#include <bit>
#include <cstdint>

#include "core/memory.hpp"

namespace coboo::rt {

/// The number of an item in the order of addition, from 0.
using Id = std::uint32_t;
inline constexpr Id kNoId = ~Id{0};

/// The set of removed ids: a bitmap with a Fenwick tree over its words. It reaches only as far as
/// the highest removed id, and treats every later id as present, so adding costs it nothing.
class Gaps {
 public:
  std::uint32_t count() const { return count_; }
  bool contains(Id id) const {
    return id / kBits < words_.size() && (words_[id / kBits].bits >> (id % kBits) & 1U) != 0;
  }

  /// After this, adding an id up to this one cannot fail.
  void reserve(Id id);
  void add(Id id);

  /// How many ids before this one are present.
  std::uint32_t rank(Id id) const { return count_ == 0 ? id : id - countBefore(id); }
  /// The present id with this rank.
  Id select(std::uint32_t rank) const { return count_ == 0 ? rank : search(rank); }
  /// The first present id after this one.
  Id next(Id id) const { return contains(id + 1) ? skipFrom(id + 1) : id + 1; }
  /// The last present id before this one, or kNoId.
  Id previous(Id id) const;

 private:
  static constexpr std::uint32_t kBits = 64;
  struct Word {
    std::uint64_t bits;
    std::uint32_t sum;  ///< Of the Fenwick tree.
  };

  std::uint32_t countInWords(std::size_t words) const;
  std::uint32_t countBefore(Id id) const;
  Id search(std::uint32_t rank) const;
  Id skipFrom(Id id) const;

  Buffer<Word> words_;
  std::uint32_t count_ = 0;
};

}  // namespace coboo::rt
