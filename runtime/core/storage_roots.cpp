#include "core/storage_roots.hpp"

#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>

namespace coboo::rt {
namespace {

/// No system has smaller pages.
constexpr std::uintptr_t kPageSize = 4096;

bool holdsReferences(const Layout& layout, std::size_t offset, std::size_t size) {
  return std::any_of(layout.references.begin(), layout.references.end(), [&](const Extent& extent) {
    return offset >= extent.offset && offset + size <= std::size_t{extent.offset} + extent.size;
  });
}

}  // namespace

bool CautiousScanner::isReadable(std::uintptr_t page) {
  if (page == 0) return false;
  std::uintptr_t& remembered = readable_[page / kPageSize % kRemembered];
  if (remembered == page) return true;
  // The kernel reads the signal set before it rejects the invalid request, so the error tells
  // whether it could. This needs no file descriptor, and no sandbox forbids it.
  overhead_ += kPageSize;
  const int savedError = errno;
  syscall(SYS_rt_sigprocmask, ~0, page, nullptr, NSIG / 8);
  const bool readable = errno != EFAULT;
  errno = savedError;
  if (readable) remembered = page;
  return readable;
}

bool CautiousScanner::scan(Region region) {
  constexpr std::size_t kPerRegion = 256;
  overhead_ += kPerRegion;
  const std::uintptr_t end = region.address + region.size;
  bool found = false;
  for (std::uintptr_t start = region.address; start < end;) {
    std::uintptr_t page = start / kPageSize * kPageSize;
    while (page < end && isReadable(page)) page += kPageSize;
    if (page > start) {
      found |= heap->scan(reinterpret_cast<unsigned char*>(start), std::min(page, end) - start);
    }
    start = page + kPageSize;
  }
  return found;
}

bool StorageRoots::open(const void* owner) {
  const auto [entry, isNew] = kept_.try_emplace(owner);
  entry->second.clear();
  owner_ = owner;
  return isNew;
}

void StorageRoots::keep(Region region) { kept_[owner_].push_back(region); }

void StorageRoots::allocated(Region region) { allocated_[region.address] = region.size; }

void StorageRoots::freed(const void* address) {
  allocated_.erase(reinterpret_cast<std::uintptr_t>(address));
}

bool StorageRoots::isAllocated(Region region) const {
  auto block = allocated_.upper_bound(region.address);
  if (block == allocated_.begin()) return false;
  --block;
  return region.address + region.size <= block->first + block->second;
}

void StorageRoots::stored(Region region) {
  constexpr std::size_t kLeastBetweenTidying = 1024;
  if ((!stored_.empty() && stored_.back() == region) || isAllocated(region)) return;
  if (stored_.size() >= 2 * tidySize_ + kLeastBetweenTidying) tidyStored();
  stored_.push_back(region);
  storedSinceCollection_ = true;
}

void StorageRoots::tidyStored() {
  if (stored_.size() == tidySize_) return;
  std::sort(stored_.begin(), stored_.end());
  stored_.erase(std::unique(stored_.begin(), stored_.end()), stored_.end());
  tidySize_ = stored_.size();
}

/// A field of an object that was passed by reference must not become a root: the object's own
/// tracing covers it, and a cycle through it would never be collected.
void StorageRoots::forgetStoredInObjects() {
  heap->forEachPage(
      [&](const unsigned char* begin, const unsigned char* end, const Heap::Page& page) {
        const Region first = Region::of(begin, 0);
        const auto isBefore = [](const Region& region, std::uintptr_t address) {
          return region.address < address;
        };
        auto region = std::lower_bound(stored_.begin(), stored_.end(), first.address, isBefore);
        for (; region != stored_.end() && region->address < Region::of(end, 0).address; ++region) {
          const std::size_t offset = (region->address - first.address) % page.stride;
          if (holdsReferences(page.type->layout, offset, region->size)) region->size = 0;
        }
      });
}

void StorageRoots::mark(CautiousScanner& scanner) {
  for (const auto& [owner, regions] : kept_) {
    for (const Region& region : regions) scanner.scan(region);
  }
  for (const auto& [address, size] : allocated_) scanner.scan({address, size});
  tidyStored();
  if (std::exchange(storedSinceCollection_, false)) forgetStoredInObjects();
  std::erase_if(stored_, [&](const Region& region) { return !scanner.scan(region); });
  tidySize_ = stored_.size();
}

}  // namespace coboo::rt
