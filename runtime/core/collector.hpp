#pragma once

// When collections happen, and what they start from.

#include <cstddef>

#include "core/model.hpp"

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

/// Processor time so far, for the benchmarks.
double secondsCollecting();

}  // namespace coboo::rt
