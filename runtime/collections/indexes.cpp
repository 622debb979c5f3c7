#include "collections/indexes.hpp"

#include <functional>

namespace coboo::rt {
namespace {

// A table is between 53% and 80% full. Sizes that are not powers of two keep it that tight.
bool hasRoom(std::size_t slots, std::size_t entries) { return entries * 5 < slots * 4; }
std::size_t slotsFor(std::size_t entries) { return entries * 15 / 8 + 8; }
std::size_t homeOf(std::uint32_t hash, std::size_t slots) { return hash * slots >> 32U; }

std::uint32_t hashOf(std::string_view key) {
  return static_cast<std::uint32_t>(std::hash<std::string_view>{}(key));
}

std::uint32_t hashOf(ShortHandle object) {
  constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15U;
  const std::uint64_t mixed = static_cast<std::uint64_t>(object) * kOdd;
  return static_cast<std::uint32_t>((mixed ^ mixed >> 32U) * kOdd >> 32U);
}

}  // namespace

Id KeyIndex::find(const TextColumn& keys, std::string_view key) {
  if (indexed_ < keys.limit()) catchUp(keys);
  return slots_.empty() ? kNoId : slotFor(keys, key, hashOf(key)).id;
}

KeyIndex::Slot& KeyIndex::slotFor(const TextColumn& keys, std::string_view key,
                                  std::uint32_t hash) {
  for (std::size_t at = homeOf(hash, slots_.size());; at = at + 1 < slots_.size() ? at + 1 : 0) {
    Slot& slot = slots_[at];
    if (slot.id == kNoId || (slot.hash == hash && keys[slot.id] == key)) return slot;
  }
}

void KeyIndex::catchUp(const TextColumn& keys) {
  if (!hasRoom(slots_.size(), keys.limit())) grow(keys.limit());
  for (; indexed_ < keys.limit(); ++indexed_) {
    if (!keys.has(indexed_)) continue;
    const std::uint32_t hash = hashOf(keys[indexed_]);
    slotFor(keys, keys[indexed_], hash) = {hash, indexed_};
  }
}

void KeyIndex::grow(std::size_t entries) {
  Buffer<Slot> grown;
  grown.resize(slotsFor(entries), {0, kNoId});
  for (const Slot& slot : slots_) {
    if (slot.id == kNoId) continue;
    std::size_t at = homeOf(slot.hash, grown.size());
    while (grown[at].id != kNoId) at = at + 1 < grown.size() ? at + 1 : 0;
    grown[at] = slot;
  }
  slots_ = std::move(grown);
}

Id ObjectIndex::find(const Buffer<ShortHandle>& objects, const Gaps& gone, ShortHandle object) {
  if (earlier_.size() < objects.size()) catchUp(objects);
  if (slots_.empty()) return kNoId;
  Id& head = slotFor(objects, object);
  if (head == kNoId) return kNoId;
  // The last of a chain stays even when it is gone, to hold the slot for the probes that pass it.
  while (gone.contains(head) && earlier_[head] != kNoId) head = earlier_[head];
  return gone.contains(head) ? kNoId : head;
}

Id& ObjectIndex::slotFor(const Buffer<ShortHandle>& objects, ShortHandle object) {
  std::size_t at = homeOf(hashOf(object), slots_.size());
  while (slots_[at] != kNoId && objects[slots_[at]] != object) {
    at = at + 1 < slots_.size() ? at + 1 : 0;
  }
  return slots_[at];
}

void ObjectIndex::catchUp(const Buffer<ShortHandle>& objects) {
  earlier_.reserve(objects.size());
  if (!hasRoom(slots_.size(), objects.size())) {
    slots_ = {};
    earlier_.truncate(0);
    slots_.resize(slotsFor(objects.size()), kNoId);
  }
  for (auto id = static_cast<Id>(earlier_.size()); id < objects.size(); ++id) {
    earlier_.pushReserved(std::exchange(slotFor(objects, objects[id]), id));
  }
}

}  // namespace coboo::rt
