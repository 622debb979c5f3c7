#pragma once

// The frame and temporary operands of a call that the runtime makes itself.

#include <cstddef>
#include <cstring>
#include <forward_list>
#include <vector>

#include "coboo/coboo.h"

namespace coboo::rt {

class OwnFrame {
 public:
  /// A frame of zeros, with room for this many operands, the result included.
  explicit OwnFrame(std::size_t operands) {
    const std::size_t size = sizeof(coboo_frame) + operands * sizeof(coboo_operand);
    frame_ = static_cast<coboo_frame*>(std::memset(temporary(size), 0, size));
  }
  OwnFrame(const OwnFrame&) = delete;
  OwnFrame& operator=(const OwnFrame&) = delete;

  coboo_frame* get() const { return frame_; }

  /// Uninitialized storage that lasts as long as the frame.
  unsigned char* temporary(std::size_t size) {
    size = (size + kAlignment) / kAlignment * kAlignment;
    if (size > sizeof local_ - used_) return overflow_.emplace_front(size).data();
    used_ += size;
    return local_ + used_ - size;
  }

 private:
  static constexpr std::size_t kAlignment = 8;
  static constexpr std::size_t kLocalSize = 512;

  coboo_frame* frame_;
  std::size_t used_ = 0;
  std::forward_list<std::vector<unsigned char>> overflow_;
  alignas(kAlignment) unsigned char local_[kLocalSize];
};

}  // namespace coboo::rt
