#include "core/memory.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>

namespace coboo::rt {

void* resizeBlock(void* block, std::size_t size) {
  constexpr std::size_t kHugePage = std::size_t{2} << 20U;
  void* resized = std::realloc(block, size);
  if (resized == nullptr) throw std::bad_alloc();
  if (size >= kHugePage) {
    // Random access to a large table mostly waits for address translation. The advice covers the
    // allocator's own header too, because a mapping that is split in two cannot be remapped.
    const auto address = reinterpret_cast<std::uintptr_t>(resized);
    const std::uintptr_t slack = address % static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
    madvise(reinterpret_cast<void*>(address - slack), slack + malloc_usable_size(resized),
            MADV_HUGEPAGE);
  }
  return resized;
}

}  // namespace coboo::rt
