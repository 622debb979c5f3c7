#pragma once

// Allocation that fails on demand. The test program's operator new is replaced, and the linker
// wraps malloc and realloc, so the runtime needs no hook of its own.

namespace coboo::testing {

/// While one lives, all but the next `allowed` allocations fail.
class Scarcity {
 public:
  explicit Scarcity(int allowed);
  Scarcity(const Scarcity&) = delete;
  Scarcity& operator=(const Scarcity&) = delete;
  ~Scarcity();
};

}  // namespace coboo::testing
