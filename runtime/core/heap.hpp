#pragma once

// Where objects live, and the marking and sweeping of them. docs/runtime.md gives the design.

#include <bit>
#include <cstdint>

#include "core/memory.hpp"
#include "core/model.hpp"

namespace coboo::rt {

/// The low half of a handle. It stands for the object as long as something keeps that alive.
enum class ShortHandle : std::uint32_t {};
inline ShortHandle shorten(Handle handle) { return static_cast<ShortHandle>(handle); }

class Heap {
 public:
  static constexpr std::uint32_t kNoType = ~0U;

  /// Room for up to 64 objects of one type. The low half of a handle is a page's number and a slot.
  struct Page {
    /// kNoType while the page is empty, which voids all its handles with one store.
    std::uint32_t typeId = kNoType;
    std::uint32_t stride;
    unsigned char* data;
    Type* type;  ///< Null if the page is not in use.
    std::uint64_t live;
    std::uint64_t marked;
    std::uint32_t next;  ///< In its type's list of pages with room, or in the list of unused pages.
    bool hasReferences;
  };

  /// What a collection found and did, from which the next one is scheduled.
  struct Census {
    std::size_t liveBytes = 0;
    std::size_t references = 0;
    std::size_t scannedBytes = 0;
    std::size_t rootBytes = 0;  ///< Those of them that are outside the heap.
    std::size_t pages = 0;
  };

  /// kNoType for NULL, and for a stale or forged handle.
  std::uint32_t typeIdOf(Handle handle) const {
    return isIssued(handle) ? pageOf(handle).typeId : kNoType;
  }
  bool isLive(Handle handle) const { return typeIdOf(handle) != kNoType; }
  /// Whether the handle has a page, and is live unless that page is empty.
  bool isIssued(Handle handle) const {
    return indexOf(handle) < handles_.size() && handles_[indexOf(handle)] == handle;
  }

  /// These take a live handle. An object's data never moves; pages do.
  const Page& pageOf(Handle handle) const { return pages_[indexOf(handle) / kSlots]; }
  Type& typeOf(Handle handle) const { return *pageOf(handle).type; }
  unsigned char* dataOf(Handle handle) const { return slotData(pageOf(handle), indexOf(handle)); }

  Handle expand(ShortHandle object) const { return handles_[static_cast<std::uint32_t>(object)]; }

  /// Never collects. Throws std::bad_alloc.
  Handle allocate(Type& type);

  /// Whether the value is a live handle, which then survives the next sweep.
  bool mark(Handle handle) {
    if (!isLive(handle)) return false;
    mark(shorten(handle));
    return true;
  }
  void mark(ShortHandle object) {
    const auto index = static_cast<std::uint32_t>(object);
    if (setMark(index)) unscanned_.pushReserved(index);
  }
  /// Marks the handles at every byte offset, and says whether there was one. Allocates nothing.
  bool scan(const unsigned char* bytes, std::size_t size);
  /// Marks all that the marked objects refer to, and destroys the rest.
  Census finishCollection();

  /// Calls `visit(begin, end, page)` with the storage of each page in use.
  template <class Visit>
  void forEachPage(Visit visit) const {
    for (const Page& page : pages_) {
      if (page.type == nullptr) continue;
      visit(page.data, page.data + page.stride * capacityOf(page.stride), page);
    }
  }

 private:
  static constexpr std::uint32_t kSlots = 64;
  /// The top byte of every handle. UTF-8 text and packed numbers never hold it.
  static constexpr unsigned char kTag = 0xFD;

  static std::uint32_t indexOf(Handle handle) { return static_cast<std::uint32_t>(handle); }
  static unsigned char* slotData(const Page& page, std::uint32_t index) {
    return page.data + std::size_t{index % kSlots} * page.stride;
  }
  static std::size_t capacityOf(std::size_t stride);

  /// Whether the object is yet to be scanned.
  bool setMark(std::uint32_t index) {
    Page& page = pages_[index / kSlots];
    const std::uint64_t bit = std::uint64_t{1} << (index % kSlots);
    ++census_.references;
    if ((page.marked & bit) != 0) return false;
    page.marked |= bit;
    return page.hasReferences;
  }

  void findRoom(Type& type);
  std::uint32_t addPage(Type& type);
  void growTables();
  void traceMarked();
  std::uint32_t traceWithinPage(std::uint32_t index);
  void prefetch(std::uint32_t number) const;
  void sweep(std::uint32_t number);
  void destroy(const Page& page, std::uint64_t slots);

  Buffer<Handle, false> handles_;  ///< For each slot of a page that is not empty, its handle or 0.
  Buffer<Page, false> pages_;
  Buffer<std::uint32_t, false> unscanned_;  ///< Has room for every object, so marking cannot fail.
  /// The high half of new handles. It changes with each collection, before any slot is used again.
  Handle stamp_ = Handle{kTag} << 56U;
  std::uint32_t unusedPages_ = 0;
  Census census_;
};

inline constinit Immortal<Heap> heap;

}  // namespace coboo::rt
