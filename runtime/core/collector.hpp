#pragma once

// When collections happen, and what they start from.

#include <cstddef>

#include <utility>

#include "core/model.hpp"
#include "core/storage_roots.hpp"

namespace coboo::rt {

/// Makes an object, perhaps after a collection, through which the operands of the invocation in
/// `frame` survive. Throws std::bad_alloc.
Handle createObject(Type& type, Frame* frame);

/// Makes an object that is never collected, and does not collect. Throws std::bad_alloc.
Handle createPermanentObject(Type& type);

/// Keeps the receiver and the references among the operands of an invocation, while the runtime
/// calls COBOL on its behalf. Throws std::bad_alloc.
class InvocationRoots {
 public:
  explicit InvocationRoots(Frame* frame);
  InvocationRoots(const InvocationRoots&) = delete;
  InvocationRoots& operator=(const InvocationRoots&) = delete;
  ~InvocationRoots();

  /// Keeps one more object, through a variable that outlives this.
  void keep(const Handle& variable) const;
};

/// What coboo_hold has been given, by the active methods and programs in turn.
inline constinit Immortal<Buffer<Region, false>> heldStorage;

/// Lasts while a method of the user's runs that can activate others. It keeps the same things as
/// InvocationRoots and what the work record refers to, and it allocates nothing.
class MethodActivation {
 public:
  MethodActivation(Program& program, Frame* invoker, const unsigned char* work)
      : outer_(std::exchange(innermost, this)),
        program_(program),
        invoker_(invoker),
        work_(work),
        heldBefore_(heldStorage->size()) {
    ++program.activations;
  }
  MethodActivation(const MethodActivation&) = delete;
  MethodActivation& operator=(const MethodActivation&) = delete;
  ~MethodActivation() {
    --program_.activations;
    heldStorage->truncate(heldBefore_);
    innermost = outer_;
  }

  static std::size_t count();
  static void markAll(CautiousScanner& scanner);

 private:
  static inline constinit const MethodActivation* innermost = nullptr;

  const MethodActivation* outer_;
  Program& program_;
  Frame* invoker_;
  const unsigned char* work_;
  std::size_t heldBefore_;
};

/// Processor time so far, for the benchmarks.
double secondsCollecting();

}  // namespace coboo::rt
