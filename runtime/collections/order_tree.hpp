#pragma once

#include <cstdint>
#include <string_view>

#include "collections/gaps.hpp"
#include "collections/text_column.hpp"
#include "core/memory.hpp"

namespace coboo::rt {

/// A sequence of ids in which one can be inserted or removed anywhere: a B+-tree that counts the
/// ids below each branch. Nodes are never merged, because the owner rebuilds the tree once enough
/// has been removed.
class OrderTree {
 public:
  /// After this, one insertion of an id below `limit` cannot fail.
  void reserve(Id limit);
  void insertAt(std::uint32_t rank, Id id);
  /// Inserts after every id whose string is not greater. `strings` keeps those of removed ids too.
  void insertSorted(const TextColumn& strings, Id id);
  void remove(Id id);

  std::uint32_t size() const { return size_; }
  std::uint32_t rank(Id id) const;
  Id select(std::uint32_t rank) const;
  /// These give kNoId at the ends.
  Id next(Id id) const;
  Id previous(Id id) const;

 private:
  using Node = std::uint32_t;
  static constexpr Node kNoNode = ~Node{0};
  static constexpr std::uint32_t kLeafSize = 30;
  static constexpr std::uint32_t kBranchSize = 32;

  struct Leaf {
    Node parent;
    std::uint32_t size;
    Id ids[kLeafSize];
  };
  struct Branch {
    Node parent;
    std::uint32_t size;
    std::uint32_t height;  ///< 1 if the children are leaves.
    Node children[kBranchSize];
    std::uint32_t counts[kBranchSize];
    Id firsts[kBranchSize];  ///< What each child began with when it was made.
  };
  struct Place {
    Node leaf;
    std::uint32_t position;
  };

  Place locate(Id id) const;
  Place descend(std::uint32_t rank) const;
  static std::uint32_t positionOf(const Branch& branch, Node child);
  Node& parentOf(Node node, std::uint32_t height);
  void insert(Place place, Id id);
  void adjustCounts(Node leaf, std::uint32_t change);
  Place splitLeaf(Place place, Id id);
  void makeRoomAbove(Node node, std::uint32_t height);
  void splitBranch(Node node);
  void addSibling(Node node, std::uint32_t height, Node sibling, std::uint32_t count, Id first);

  Buffer<Leaf> leaves_;
  Buffer<Branch> branches_;
  Buffer<Node> leafOf_;
  Node root_ = 0;
  std::uint32_t height_ = 0;  ///< 0 if the root is a leaf.
  std::uint32_t size_ = 0;
  mutable Place hint_{};  ///< The last place used, which spares a walk its searches.
};

}  // namespace coboo::rt
