#include "collections/order_tree.hpp"

#include <numeric>

#include "core/national.hpp"

namespace coboo::rt {
namespace {

template <class T>
void insertInto(T* items, std::uint32_t size, std::uint32_t position, T item) {
  std::copy_backward(items + position, items + size, items + size + 1);
  items[position] = item;
}

/// How many of the sorted ids have a string that is not greater than `string`.
std::uint32_t countNotGreater(const TextColumn& strings, const Id* ids, std::uint32_t size,
                              std::string_view string) {
  const auto isBefore = [&](std::string_view wanted, Id id) {
    return compareNational(wanted, strings[id]) < 0;
  };
  return static_cast<std::uint32_t>(std::upper_bound(ids, ids + size, string, isBefore) - ids);
}

/// Near the leaves the strings are not cached, and fetching all at once beats a search that waits
/// for each in turn. A call that only prefetches may be optimized away, so this is inlined.
[[gnu::always_inline]] inline void prefetch(const TextColumn& strings, const Id* ids,
                                            std::uint32_t size) {
  for (std::uint32_t i = 0; i < size; ++i) __builtin_prefetch(strings[ids[i]].data());
}

}  // namespace

void OrderTree::reserve(Id limit) {
  if (leaves_.empty()) leaves_.push({.parent = kNoNode});
  if (size_ >= kLeafSize || height_ > 0) {
    leaves_.reserveMore(1);
    branches_.reserveMore(height_ + 1);
  }
  if (limit > leafOf_.size()) leafOf_.resize(limit);
}

std::uint32_t OrderTree::positionOf(const Branch& branch, Node child) {
  return static_cast<std::uint32_t>(
      std::find(branch.children, branch.children + branch.size, child) - branch.children);
}

OrderTree::Node& OrderTree::parentOf(Node node, std::uint32_t height) {
  return height == 0 ? leaves_[node].parent : branches_[node].parent;
}

OrderTree::Place OrderTree::locate(Id id) const {
  const Leaf& hinted = leaves_[hint_.leaf];
  if (hint_.position < hinted.size && hinted.ids[hint_.position] == id) return hint_;
  const Leaf& leaf = leaves_[leafOf_[id]];
  const auto position = std::find(leaf.ids, leaf.ids + leaf.size, id) - leaf.ids;
  return hint_ = {leafOf_[id], static_cast<std::uint32_t>(position)};
}

/// The place of the id with this rank, or the end of the last leaf.
OrderTree::Place OrderTree::descend(std::uint32_t rank) const {
  Node node = root_;
  for (std::uint32_t level = height_; level > 0; --level) {
    const Branch& branch = branches_[node];
    std::uint32_t child = 0;
    while (child + 1 < branch.size && rank >= branch.counts[child]) rank -= branch.counts[child++];
    node = branch.children[child];
  }
  return {node, rank};
}

std::uint32_t OrderTree::rank(Id id) const {
  auto [node, rank] = locate(id);
  for (Node above = leaves_[node].parent; above != kNoNode; above = branches_[above].parent) {
    const Branch& branch = branches_[above];
    rank = std::accumulate(branch.counts, branch.counts + positionOf(branch, node), rank);
    node = above;
  }
  return rank;
}

Id OrderTree::select(std::uint32_t rank) const {
  hint_ = descend(rank);
  return leaves_[hint_.leaf].ids[hint_.position];
}

Id OrderTree::next(Id id) const {
  const Place place = locate(id);
  const Leaf& leaf = leaves_[place.leaf];
  if (place.position + 1 < leaf.size) return leaf.ids[++hint_.position];
  const std::uint32_t following = rank(id) + 1;
  return following < size_ ? select(following) : kNoId;
}

Id OrderTree::previous(Id id) const {
  const Place place = locate(id);
  if (place.position > 0) return leaves_[place.leaf].ids[--hint_.position];
  const std::uint32_t before = rank(id);
  return before > 0 ? select(before - 1) : kNoId;
}

void OrderTree::insertAt(std::uint32_t rank, Id id) { insert(descend(rank), id); }

void OrderTree::insertSorted(const TextColumn& strings, Id id) {
  const std::string_view string = strings[id];
  Node node = root_;
  for (std::uint32_t level = height_; level > 0; --level) {
    const Branch& branch = branches_[node];
    if (level == 1) prefetch(strings, branch.firsts + 1, branch.size - 1);
    node = branch.children[countNotGreater(strings, branch.firsts + 1, branch.size - 1, string)];
  }
  const Leaf& leaf = leaves_[node];
  prefetch(strings, leaf.ids, leaf.size);
  insert({node, countNotGreater(strings, leaf.ids, leaf.size, string)}, id);
}

void OrderTree::insert(Place place, Id id) {
  if (leaves_[place.leaf].size == kLeafSize) place = splitLeaf(place, id);
  Leaf& leaf = leaves_[place.leaf];
  insertInto(leaf.ids, leaf.size++, place.position, id);
  leafOf_[id] = place.leaf;
  adjustCounts(place.leaf, 1);
  hint_ = place;
}

void OrderTree::remove(Id id) {
  const Place place = locate(id);
  Leaf& leaf = leaves_[place.leaf];
  std::copy(leaf.ids + place.position + 1, leaf.ids + leaf.size, leaf.ids + place.position);
  --leaf.size;
  adjustCounts(place.leaf, ~0U);
}

/// The change wraps around, so all ones subtracts one.
void OrderTree::adjustCounts(Node leaf, std::uint32_t change) {
  Node node = leaf;
  for (Node above = leaves_[leaf].parent; above != kNoNode; above = branches_[above].parent) {
    branches_[above].counts[positionOf(branches_[above], node)] += change;
    node = above;
  }
  size_ += change;
}

/// Gives the place for `id` once there is room.
OrderTree::Place OrderTree::splitLeaf(Place place, Id id) {
  // Adding at the very end leaves full leaves behind, not half-empty ones.
  const bool atEnd = place.position == kLeafSize && descend(size_).leaf == place.leaf;
  const std::uint32_t kept = atEnd ? kLeafSize : kLeafSize / 2;
  makeRoomAbove(place.leaf, 0);
  const auto sibling = static_cast<Node>(leaves_.size());
  leaves_.pushReserved({.size = kLeafSize - kept});
  Leaf& left = leaves_[place.leaf];
  Leaf& right = leaves_[sibling];
  std::copy_n(left.ids + kept, right.size, right.ids);
  left.size = kept;
  for (std::uint32_t i = 0; i < right.size; ++i) leafOf_[right.ids[i]] = sibling;
  addSibling(place.leaf, 0, sibling, right.size, atEnd ? id : right.ids[0]);
  return atEnd || place.position > kept ? Place{sibling, place.position - kept} : place;
}

/// Gives the node a parent that can take another child.
void OrderTree::makeRoomAbove(Node node, std::uint32_t height) {
  const Node parent = parentOf(node, height);
  if (parent == kNoNode) {
    root_ = static_cast<Node>(branches_.size());
    branches_.pushReserved(
        {.parent = kNoNode, .size = 1, .height = ++height_, .children = {node}, .counts = {size_}});
    parentOf(node, height) = root_;
  } else if (branches_[parent].size == kBranchSize) {
    splitBranch(parent);
  }
}

void OrderTree::splitBranch(Node node) {
  constexpr std::uint32_t kHalf = kBranchSize / 2;
  const std::uint32_t height = branches_[node].height;
  makeRoomAbove(node, height);
  const auto sibling = static_cast<Node>(branches_.size());
  branches_.pushReserved({.size = kHalf, .height = height});
  Branch& left = branches_[node];
  Branch& right = branches_[sibling];
  std::copy_n(left.children + kHalf, kHalf, right.children);
  std::copy_n(left.counts + kHalf, kHalf, right.counts);
  std::copy_n(left.firsts + kHalf, kHalf, right.firsts);
  left.size = kHalf;
  for (std::uint32_t i = 0; i < kHalf; ++i) parentOf(right.children[i], height - 1) = sibling;
  addSibling(node, height, sibling, std::accumulate(right.counts, right.counts + kHalf, 0U),
             right.firsts[0]);
}

/// The sibling follows the node, and takes `count` of the ids that were counted as the node's.
void OrderTree::addSibling(Node node, std::uint32_t height, Node sibling, std::uint32_t count,
                           Id first) {
  parentOf(sibling, height) = parentOf(node, height);
  Branch& parent = branches_[parentOf(node, height)];
  const std::uint32_t position = positionOf(parent, node);
  parent.counts[position] -= count;
  insertInto(parent.children, parent.size, position + 1, sibling);
  insertInto(parent.counts, parent.size, position + 1, count);
  insertInto(parent.firsts, parent.size, position + 1, first);
  ++parent.size;
}

}  // namespace coboo::rt
