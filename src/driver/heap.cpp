#include "driver/heap.hpp"

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>

namespace coboo {

void preferHugePages() {
#if defined(__GLIBC__) && defined(MADV_HUGEPAGE)
  constexpr int kMegabyte = 1 << 20;
  constexpr int kReserved = 64 * kMegabyte;
  // Clearing one huge page would cost a small file more than it saves.
  constexpr int kInSmallPages = 4 * kMegabyte;
  constexpr int kUsualPadding = 128 << 10;

  // The next growth of the heap reserves the addresses, and they stay when it shrinks again.
  char* const start = static_cast<char*>(sbrk(0));
  mallopt(M_MMAP_THRESHOLD, kMegabyte / 2);
  mallopt(M_TRIM_THRESHOLD, 2 * kReserved);
  mallopt(M_TOP_PAD, kReserved);
  void* volatile growth = std::malloc(kMegabyte / 4);
  std::free(growth);
  mallopt(M_TOP_PAD, kUsualPadding);
  if (static_cast<char*>(sbrk(0)) - start >= kReserved)
    madvise(start + kInSmallPages, kReserved - kInSmallPages, MADV_HUGEPAGE);
#endif
}

}  // namespace coboo
