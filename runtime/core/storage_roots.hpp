#pragma once

// Storage that may hold references and that the runtime does not own. Untranslated code may free
// or unmap it at any time, so none of it is read before the system has said that it can be.

#include <cstddef>
#include <cstdint>
#include <map>
#include <vector>

#include "core/heap.hpp"

namespace coboo::rt {

struct Region {
  std::uintptr_t address;
  std::size_t size;

  static Region of(const void* address, std::int32_t size) {
    return {reinterpret_cast<std::uintptr_t>(address), static_cast<std::size_t>(std::max(size, 0))};
  }
  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the comparison with 0 for a pointer's.
  friend auto operator<=>(const Region&, const Region&) = default;
};

/// Scans what is readable of a region. It remembers its probes, so it serves one collection.
class CautiousScanner {
 public:
  /// Whether the region held a reference.
  bool scan(Region region);
  /// Beyond the bytes that were scanned, and in the same unit.
  std::size_t overhead() const { return overhead_; }

 private:
  bool isReadable(std::uintptr_t page);

  static constexpr std::size_t kRemembered = 64;
  std::uintptr_t readable_[kRemembered] = {};
  std::size_t overhead_ = 0;
};

class StorageRoots {
 public:
  /// Whether this is the first time that the owner is opened.
  bool open(const void* owner);
  void keep(Region region);
  void allocated(Region region);
  void freed(const void* address);
  void stored(Region region);

  void mark(CautiousScanner& scanner);

 private:
  bool isAllocated(Region region) const;
  void tidyStored();
  void forgetStoredInObjects();

  std::map<const void*, std::vector<Region>> kept_;
  const void* owner_ = nullptr;
  std::map<std::uintptr_t, std::size_t> allocated_;
  std::vector<Region> stored_;
  std::size_t tidySize_ = 0;  ///< This many of `stored_` are sorted and distinct.
  bool storedSinceCollection_ = false;
};

}  // namespace coboo::rt
