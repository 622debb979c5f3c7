#pragma once

// What a site can ask the runtime to do for its operands, in place of COBOL statements: to give
// their sizes, and to check and store the result.

#include "core/heap.hpp"
#include "core/site.hpp"

namespace coboo::rt {

inline void fillSizes(Frame* frame, const Site& site) {
  coboo_operand* operand = operandsOf(frame);
  for (const std::int32_t size : site.sizes) operand++->size = size;
}

/// Whether the site gives sizes, and the binding's `call` reads them.
bool needsSizes(const Binding& binding);

/// Fails the frame, and gives false, unless the object conforms to the site's `as`.
bool checkResult(Frame* frame, Site& site, Handle result) noexcept;

/// The method gets storage of its own for its result, because the receiving item may also be an
/// argument, and stays as it is after a failure. A `kSize` of 0 stands for any.
template <std::size_t kSize>
class StoredResult {
 public:
  // The collector reads the result, and must not find an earlier one there.
  explicit StoredResult(Site& site) : site_(site) { std::memset(bytes_, 0, size()); }

  void* address() { return bytes_; }
  void storeIn(Frame* frame, void* receiver) const {
    if (frame->status == COBOO_FAILED) return;
    if constexpr (kSize == sizeof(Handle)) {
      const auto handle = load<Handle>(bytes_);
      if (site_.as && handle != 0 && heap->typeIdOf(handle) != site_.conformingType &&
          !checkResult(frame, site_, handle)) {
        return;
      }
    }
    std::memcpy(receiver, bytes_, size());
  }

 private:
  std::size_t size() const { return kSize != 0 ? kSize : site_.storedSize; }

  Site& site_;
  alignas(Handle) unsigned char bytes_[kSize != 0 ? kSize : std::size_t{COBOO_MOST_STORED}];
};

/// The function that does those things around the binding's `call`; or that itself, if there are
/// none.
Target wrapperFor(const Binding& binding);

}  // namespace coboo::rt
