#pragma once

// The methods that collections and iterators share. A `Sequence` has count, current, setCurrent,
// select, next, previous and object, as Members does.

#include "collections/gaps.hpp"
#include "collections/problems.hpp"

namespace coboo::rt {

/// Makes the member current and returns it, or raises `ifNone` for kNoId.
template <class Sequence>
void moveTo(Call call, Sequence& sequence, Id id, const Problem& ifNone) {
  if (id == kNoId) return raiseProblem(call, ifNone);
  sequence.setCurrent(id);
  call.returnObject(sequence.object(id));
}

template <class Sequence>
void returnCurrent(Call call, Sequence& sequence) {
  moveTo(call, sequence, sequence.current(), kNoCurrent);
}

template <class Sequence>
void returnFirst(Call call, Sequence& sequence) {
  moveTo(call, sequence, sequence.count() > 0 ? sequence.select(0) : kNoId, kEmpty);
}

template <class Sequence>
void returnLast(Call call, Sequence& sequence) {
  const std::uint32_t count = sequence.count();
  moveTo(call, sequence, count > 0 ? sequence.select(count - 1) : kNoId, kEmpty);
}

template <class Sequence>
void returnNext(Call call, Sequence& sequence) {
  if (sequence.current() == kNoId) return returnFirst(call, sequence);
  moveTo(call, sequence, sequence.next(sequence.current()), kAtEnd);
}

template <class Sequence>
void returnPrevious(Call call, Sequence& sequence) {
  if (sequence.current() == kNoId) return returnLast(call, sequence);
  moveTo(call, sequence, sequence.previous(sequence.current()), kAtBeginning);
}

}  // namespace coboo::rt
