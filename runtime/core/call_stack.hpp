#pragma once

// How deep methods may be nested. cobc gives each activation 4 KB of stack or more, so a process's
// usual 8 MB would end at a depth of 2,000. Beyond half of that, methods run on a larger stack.

#include <cstddef>
#include <cstdint>

#include "core/model.hpp"

namespace coboo::rt {

struct CallStack {
  /// What an activation is taken to cost without its LOCAL-STORAGE, in bytes.
  static constexpr std::int64_t kLeastWeight = 8192;

  /// Whether a method can be re-entered here and now.
  [[gnu::always_inline]] bool admits(std::int64_t weight) const {
    return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - lowest < span &&
           used + weight <= allowance;
  }

  /// The part of the present stack on which an activation may start.
  std::uintptr_t lowest = 0;
  std::uintptr_t span = 0;
  /// The weights of the activations of methods that were active already, and the limit for them.
  /// It keeps an endless recursion from taking all memory.
  std::int64_t used = 0;
  std::int64_t allowance = 0;
};
inline constinit CallStack callStack;

/// For an activation that is not admitted: makes room and calls `run`, or fails the frame with
/// EC-OO-RESOURCE.
void runWithRoom(Target run, Frame* frame, std::int64_t weight) noexcept;

}  // namespace coboo::rt
