#include "core/heap.hpp"

#include <limits>
#include <span>

namespace coboo::rt {
namespace {

constexpr std::size_t kLargestPage = std::size_t{1} << 20U;
/// A file holds a descriptor and buffers, which must not pile up until memory is short.
constexpr std::size_t kConnectorWeight = std::size_t{32} << 10U;

std::uint64_t lowBits(std::size_t count) { return ~std::uint64_t{0} >> (64 - count); }

/// The size is a multiple of 8. For a small one, calling memcpy would cost more than the copy.
void copyImage(unsigned char* to, const unsigned char* from, std::size_t size) {
  constexpr std::size_t kPiece = 16;
  if (size == kPiece / 2) {
    std::memcpy(to, from, kPiece / 2);
  } else if (size >= kPiece && size <= 2 * kPiece) {
    std::memcpy(to, from, kPiece);
    std::memcpy(to + size - kPiece, from + size - kPiece, kPiece);
  } else {
    std::copy_n(from, size, to);
  }
}

}  // namespace

std::size_t Heap::capacityOf(std::size_t stride) {
  if (stride <= kLargestPage / kSlots) return kSlots;
  return std::max<std::size_t>(kLargestPage / stride, 1);
}

Handle Heap::allocate(Type& type) {
  Type::Cursor& cursor = type.cursor;
  if (cursor.freeSlots == 0) [[unlikely]] {
    findRoom(type);
  }
  const auto slot = static_cast<std::uint32_t>(std::countr_zero(cursor.freeSlots));
  cursor.freeSlots &= cursor.freeSlots - 1;
  Page& page = pages_[cursor.page];
  page.live |= std::uint64_t{1} << slot;
  const std::uint32_t index = cursor.page * kSlots + slot;
  handles_[index] = stamp_ | index;

  const Layout& layout = type.layout;
  unsigned char* data = slotData(page, slot);
  copyImage(data, layout.image.data(), page.stride);
  for (const Layout::Native& native : layout.natives) native.state->construct(data + native.offset);
  pressure.sinceCollection +=
      sizeof(Handle) + page.stride + layout.connectors.size() * kConnectorWeight;
  return stamp_ | index;
}

void Heap::findRoom(Type& type) {
  Type::Cursor& cursor = type.cursor;
  cursor.page = cursor.pagesWithRoom != 0 ? cursor.pagesWithRoom : addPage(type);
  Page& page = pages_[cursor.page];
  if (page.typeId == kNoType) {
    std::fill_n(&handles_[std::size_t{cursor.page} * kSlots], kSlots, 0);
    page.typeId = type.id;
  }
  cursor.pagesWithRoom = page.next;
  cursor.freeSlots = lowBits(capacityOf(page.stride)) & ~page.live;
}

std::uint32_t Heap::addPage(Type& type) {
  if (unusedPages_ == 0) growTables();
  const auto stride = static_cast<std::uint32_t>(type.layout.image.size());
  void* data = std::malloc(std::max<std::size_t>(stride * capacityOf(stride), 1));
  if (data == nullptr) throw std::bad_alloc();
  const std::uint32_t number = unusedPages_;
  unusedPages_ = pages_[number].next;
  pages_[number] = {
      .stride = stride,
      .data = static_cast<unsigned char*>(data),
      .type = &type,
      .hasReferences = !type.layout.references.empty() || !type.layout.natives.empty()};
  return number;
}

void Heap::growTables() {
  // Page 0 stays unused, so that no handle is zero in its low half.
  const std::size_t count = std::max<std::size_t>(pages_.size(), 1) + 1;
  if (count * kSlots > std::numeric_limits<std::uint32_t>::max()) throw std::bad_alloc();
  unscanned_.reserve(count * kSlots);
  pages_.reserve(count);
  handles_.resize(count * kSlots);
  pages_.resize(count);
  unusedPages_ = static_cast<std::uint32_t>(count - 1);
}

bool Heap::scan(const unsigned char* bytes, std::size_t size) {
  if (size <= sizeof(Handle)) return size == sizeof(Handle) && mark(load<Handle>(bytes));
  constexpr std::size_t kTagOffset = std::endian::native == std::endian::little ? 7 : 0;
  census_.scannedBytes += size;
  bool found = false;
  const unsigned char* end = bytes + size - sizeof(Handle) + kTagOffset + 1;
  for (const unsigned char* at = bytes + kTagOffset; at < end; ++at) {
    if (*at != kTag) at = static_cast<const unsigned char*>(std::memchr(at, kTag, end - at));
    if (at == nullptr) break;
    found |= mark(load<Handle>(at - kTagOffset));
  }
  return found;
}

void Heap::traceMarked() {
  std::uint32_t index = unscanned_.empty() ? 0 : unscanned_.pop();
  while (index != 0) index = traceWithinPage(index);
}

void Heap::prefetch(std::uint32_t number) const {
  constexpr std::size_t kCacheLine = 64;
  constexpr std::size_t kLargestStride = 128;
  if (number >= pages_.size() || !pages_[number].hasReferences) return;
  const Page& page = pages_[number];
  if (page.stride > kLargestStride) return;
  for (std::size_t at = 0; at < std::size_t{page.stride} * kSlots; at += kCacheLine)
    __builtin_prefetch(page.data + at);
  for (std::size_t slot = 0; slot < kSlots; slot += kCacheLine / sizeof(Handle))
    __builtin_prefetch(&handles_[std::size_t{number} * kSlots + slot]);
}

/// Scans objects for as long as the next is in the same page: with the layout and the marks at
/// hand, a link of a chain costs one dependent load. Gives the object to go on with, or 0 if none
/// is left.
std::uint32_t Heap::traceWithinPage(std::uint32_t index) {
  const std::uint32_t number = index / kSlots;
  const Page page = pages_[number];
  const std::span<const Extent> references = page.type->layout.references;
  const std::span<const Layout::Native> natives = page.type->layout.natives;
  const Handle* handles = &handles_[0];
  std::uint64_t marked = page.marked;
  std::size_t visited = 0;
  const auto isNew = [&](Handle handle) {
    if (indexOf(handle) / kSlots != number) return isLive(handle) && setMark(indexOf(handle));
    const std::uint64_t bit = std::uint64_t{1} << (indexOf(handle) % kSlots);
    if (handles[indexOf(handle)] != handle || (marked & bit) != 0) return false;
    marked |= bit;
    return true;
  };
  for (; index / kSlots == number; ++visited) {
    const unsigned char* data = slotData(page, std::exchange(index, 0));
    for (const Extent& extent : references) {
      if (extent.size != sizeof(Handle)) {
        pages_[number].marked |= marked;
        scan(data + extent.offset, extent.size);
        marked = pages_[number].marked;
      } else if (const auto handle = load<Handle>(data + extent.offset);
                 handle != 0 && isNew(handle)) {
        if (index != 0) unscanned_.pushReserved(index);
        index = indexOf(handle);
      }
    }
    for (const Layout::Native& native : natives) {
      pages_[number].marked |= marked;
      native.state->trace(data + native.offset, *this);
      marked = pages_[number].marked;
    }
    if (index == 0 && !unscanned_.empty()) index = unscanned_.pop();
  }
  census_.references += std::popcount(marked & ~pages_[number].marked);
  pages_[number].marked = marked;
  // Objects that were made one after another are mostly traced so too, forwards or backwards.
  if (const std::uint32_t next = index / kSlots;
      visited >= kSlots / 2 && (next == number + 1 || next + 1 == number)) {
    prefetch(2 * next - number);
  }
  return index;
}

Heap::Census Heap::finishCollection() {
  census_.rootBytes = census_.scannedBytes;
  traceMarked();
  for (Page& page : pages_) {
    if (page.type != nullptr) page.type->cursor = {};
  }
  // Downwards, so that each list of pages starts with the lowest.
  for (auto number = static_cast<std::uint32_t>(pages_.size()); number-- > 1;) {
    if (pages_[number].type != nullptr) sweep(number);
  }
  constexpr Handle kEpochBits = Handle{0xFFFFFF} << 32U;
  stamp_ = (stamp_ & ~kEpochBits) | ((stamp_ + (Handle{1} << 32U)) & kEpochBits);
  census_.pages = pages_.size();
  return std::exchange(census_, {});
}

void Heap::sweep(std::uint32_t number) {
  Page& page = pages_[number];
  if (page.live == 0) {
    // Only a page that stayed empty for a whole cycle is given back, which spares a steady churn
    // the page faults.
    std::free(page.data);
    page = {.next = std::exchange(unusedPages_, number)};
    return;
  }
  const std::uint64_t dead = page.live & ~page.marked;
  if (dead != 0) destroy(page, dead);
  if (page.marked == 0) {
    page.typeId = kNoType;
  } else {
    for (std::uint64_t rest = dead; rest != 0; rest &= rest - 1) {
      handles_[std::size_t{number} * kSlots + std::countr_zero(rest)] = 0;
    }
  }
  page.live = std::exchange(page.marked, 0);
  census_.liveBytes += std::popcount(page.live) * (sizeof(Handle) + page.stride);
  if (page.live != lowBits(capacityOf(page.stride))) {
    page.next = std::exchange(page.type->cursor.pagesWithRoom, number);
  }
}

void Heap::destroy(const Page& page, std::uint64_t slots) {
  const Layout& layout = page.type->layout;
  if (layout.natives.empty() && layout.connectors.empty()) return;
  for (; slots != 0; slots &= slots - 1) {
    unsigned char* data = slotData(page, std::countr_zero(slots));
    for (const Layout::Native& native : layout.natives) native.state->destroy(data + native.offset);
    for (const std::uint32_t offset : layout.connectors) {
      auto* resource = static_cast<coboo_resource*>(load<void*>(data + offset));
      if (resource != nullptr) resource->release(resource);
    }
  }
}

}  // namespace coboo::rt
