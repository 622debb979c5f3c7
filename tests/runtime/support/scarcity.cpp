#include "support/scarcity.hpp"

#include <cstdlib>
#include <new>

namespace coboo::testing {
namespace {

constexpr int kPlenty = -1;
int allowance = kPlenty;

bool mayAllocate() {
  if (allowance == 0) return false;
  if (allowance != kPlenty) --allowance;
  return true;
}

}  // namespace

Scarcity::Scarcity(int allowed) { allowance = allowed; }
Scarcity::~Scarcity() { allowance = kPlenty; }

}  // namespace coboo::testing

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" {
void* __real_malloc(std::size_t size);
void* __real_realloc(void* block, std::size_t size);

void* __wrap_malloc(std::size_t size) {
  return coboo::testing::mayAllocate() ? __real_malloc(size) : nullptr;
}
void* __wrap_realloc(void* block, std::size_t size) {
  return coboo::testing::mayAllocate() ? __real_realloc(block, size) : nullptr;
}
}
// NOLINTEND(bugprone-reserved-identifier)

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return __wrap_malloc(size != 0 ? size : 1);
}
void* operator new(std::size_t size) {
  void* block = operator new(size, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void operator delete(void* block) noexcept { std::free(block); }
void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }
