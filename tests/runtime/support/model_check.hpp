#pragma once

// Drives a collection and its iterators, and beside them a plain model written from the rules.

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "support/stand_in.hpp"

namespace coboo::testing {

enum class CollectionKind { Plain, Ordered, Keyed, Sorted };

class ModelCheck {
 public:
  static constexpr int kOperations = 32;
  /// Operations below this add.
  static constexpr int kAdditions = 6;
  static constexpr int kDeleteCurrent = 6;
  static constexpr int kDeleteAll = 31;

  /// `variety` is the number of distinct objects.
  ModelCheck(CollectionKind kind, std::size_t variety);
  ModelCheck(const ModelCheck&) = delete;
  ModelCheck& operator=(const ModelCheck&) = delete;
  ~ModelCheck();

  /// `choice` selects the operands. Throws std::runtime_error if the two disagree.
  void apply(int operation, std::uint32_t choice);
  /// Compares every member, in both orders.
  void compareWhole();
  std::size_t size() const { return collection_.members.size(); }

 private:
  struct Member {
    Handle object;
    std::string label;
    std::string key;
    int serial;
  };
  struct Sequence {
    std::vector<Member> members;
    std::optional<std::size_t> current;
    bool valid = false;
    bool exists = false;
  };
  static constexpr std::size_t kIterators = 2;

  void add(int operation, std::uint32_t choice);
  void deleteAt(std::size_t position);
  void deleteObject(std::uint32_t choice);
  void query(int operation, std::uint32_t choice);
  void queryKeys(std::uint32_t choice);
  void move(Handle receiver, Sequence& sequence, std::uint32_t choice, const std::string& refusal);
  void copy();
  void createIterator(std::size_t which, bool sequenced);
  void useIterator(std::size_t which, int operation, std::uint32_t choice);
  void invalidateIterators();
  std::vector<Member> inOrderOfAddition() const;
  Member pick(std::uint32_t choice) const;

  CollectionKind kind_;
  std::vector<Handle> objects_;
  struct {
    Handle collection = 0;
    Handle scratch = 0;
    Handle iterators[kIterators] = {};
  } actual_;
  Sequence collection_;
  Sequence iterators_[kIterators];
  int serial_ = 0;
};

}  // namespace coboo::testing
