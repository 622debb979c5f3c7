#pragma once

// Storage that the runtime's structures share.

#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <cstring>
#include <new>
#include <type_traits>
#include <utility>

namespace coboo::rt {

/// A global that is never destroyed. STOP RUN may come from inside a callback, and freeing ten
/// million objects would only delay the exit.
template <class T>
union Immortal {
  constexpr Immortal() : value() {}
  ~Immortal() {}  // NOLINT(modernize-use-equals-default): the default would be deleted.
  T* operator->() { return &value; }
  T& operator*() { return value; }
  T value;
};

/// What the collector's schedule knows of memory, in bytes.
struct Pressure {
  std::size_t sinceCollection = 0;  ///< Objects and buffers allocated since the last collection.
  std::size_t inBuffers = 0;
};
inline constinit Pressure pressure;

template <class T>
T load(const void* address) {
  T value;
  std::memcpy(&value, address, sizeof value);
  return value;
}

template <class T>
void store(void* address, T value) {
  std::memcpy(address, &value, sizeof value);
}

/// As realloc, but throws std::bad_alloc, and asks for huge pages behind a large block.
void* resizeBlock(void* block, std::size_t size);

/// A vector of plain values that grows with realloc, which moves a large block by remapping it, so
/// growth never holds two copies. A `kCharged` buffer counts as pressure on the collector.
template <class T, bool kCharged = true>
class Buffer {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  constexpr Buffer() = default;
  Buffer(Buffer&& other) noexcept { swap(other); }
  Buffer& operator=(Buffer other) noexcept {
    swap(other);
    return *this;
  }
  ~Buffer() {
    if (data_ == nullptr) return;
    if (kCharged) pressure.inBuffers -= capacity_ * sizeof(T);
    std::free(data_);
  }

  std::size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }
  bool full() const { return size_ == capacity_; }
  T* begin() { return data_; }
  T* end() { return data_ + size_; }
  const T* begin() const { return data_; }
  const T* end() const { return data_ + size_; }
  T& operator[](std::size_t index) { return data_[index]; }
  const T& operator[](std::size_t index) const { return data_[index]; }
  T& back() { return data_[size_ - 1]; }

  /// After this, growing to `size` cannot fail.
  void reserve(std::size_t size) {
    if (size > capacity_) [[unlikely]] {
      reallocate(std::max({size, capacity_ + capacity_ / 2, kSmallestBytes / sizeof(T)}));
    }
  }
  void reserveMore(std::size_t count) { reserve(size_ + count); }
  void push(T value) {
    reserveMore(1);
    pushReserved(value);
  }
  void pushReserved(T value) { data_[size_++] = value; }
  T pop() { return data_[--size_]; }
  void append(const T* values, std::size_t count) {
    reserveMore(count);
    std::copy_n(values, count, end());
    size_ += count;
  }
  void truncate(std::size_t size) { size_ = size; }
  void resize(std::size_t size, T value = {}) {
    reserve(size);
    if (size > size_) std::fill(end(), data_ + size, value);
    size_ = size;
  }

 private:
  static constexpr std::size_t kSmallestBytes = 24;

  [[gnu::noinline]] void reallocate(std::size_t capacity) {
    void* moved = resizeBlock(data_, capacity * sizeof(T));
    if (kCharged) {
      pressure.sinceCollection += (capacity - capacity_) * sizeof(T);
      pressure.inBuffers += (capacity - capacity_) * sizeof(T);
    }
    data_ = static_cast<T*>(moved);
    capacity_ = capacity;
  }
  void swap(Buffer& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(size_, other.size_);
    std::swap(capacity_, other.capacity_);
  }

  T* data_ = nullptr;
  std::size_t size_ = 0;
  std::size_t capacity_ = 0;
};

}  // namespace coboo::rt
