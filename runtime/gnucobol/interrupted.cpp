// What libcob keeps only one of, though a method can run in the middle of a statement that uses it.

#include <malloc.h>

#include <cstddef>
#include <cstring>
#include <exception>
#include <span>
#include <vector>

#pragma GCC visibility push(default)
#include "coboo/coboo_gnucobol.h"
#pragma GCC visibility pop

#include "libcob.hpp"
#include "symbols.hpp"

namespace {

using coboo::gnucobol::findSymbol;

/// A stack of copies.
class Saved {
 public:
  void push(std::span<const std::byte> bytes) {
    try {
      bytes_.insert(bytes_.end(), bytes.begin(), bytes.end());
    } catch (const std::exception& error) {
      coboo::gnucobol::stopRun(error.what());
    }
  }
  void pop(std::span<std::byte> bytes) {
    if (bytes.empty() || bytes.size() > bytes_.size()) return;
    std::memcpy(bytes.data(), &bytes_[bytes_.size() - bytes.size()], bytes.size());
    bytes_.resize(bytes_.size() - bytes.size());
  }

 private:
  std::vector<std::byte> bytes_;
};

Saved& savedDecimals() {
  static auto& saved = *new Saved;
  return saved;
}

/// The table in which every program that is not RECURSIVE evaluates its expressions. Each entry
/// begins with an integer of GMP's.
struct Decimals {
  Decimals() {
    const auto allocate = findSymbol<void(unsigned, ...)>("cob_decimal_alloc");
    if (allocate == nullptr || initialize == nullptr || clear == nullptr) return;
    constexpr std::size_t kCount = 32;
    std::byte* first = nullptr;
    std::byte* second = nullptr;
    allocate(2, &first, &second);
    stride = second - first;
    bytes = {first, kCount * stride};
  }

  static const Decimals& get() {
    static const Decimals decimals;
    return decimals;
  }
  void forEach(void (*function)(void*)) const {
    for (std::size_t at = 0; at < bytes.size(); at += stride) function(&bytes[at]);
  }

  void (*initialize)(void*) = findSymbol<void(void*)>("__gmpz_init");
  void (*clear)(void*) = findSymbol<void(void*)>("__gmpz_clear");
  std::span<std::byte> bytes;
  std::size_t stride = 0;
};

/// Every version allocates a cob_file with calloc.
std::size_t sizeOfFile(void* file) {
  const std::size_t size = malloc_usable_size(file);
  if (size > COBOO_SORT_STATE_SIZE)
    coboo::gnucobol::stopRun("a sort file of this libcob is larger than any that coboo knows");
  return size;
}

}  // namespace

void coboo_gnucobol_save_decimals(void) {
  const Decimals& decimals = Decimals::get();
  savedDecimals().push(decimals.bytes);
  decimals.forEach(decimals.initialize);
}

void coboo_gnucobol_restore_decimals(void) {
  const Decimals& decimals = Decimals::get();
  decimals.forEach(decimals.clear);
  savedDecimals().pop(decimals.bytes);
}

void coboo_gnucobol_save_sort(void* file, void* state) {
  std::memcpy(state, file, sizeOfFile(file));
}

void coboo_gnucobol_restore_sort(void* file, const void* state) {
  std::memcpy(file, state, sizeOfFile(file));
}
