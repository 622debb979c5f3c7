#pragma once

// The library's classes, and what their methods share.

#include "collections/members.hpp"
#include "collections/sequencer.hpp"
#include "core/native_class.hpp"

namespace coboo::rt {

/// Each is set once its class is defined.
struct LibraryClasses {
  Class* collection;
  Class* orderedCollection;
  Class* keyedCollection;
  Class* sortedCollection;
  Class* iterator;
};
inline constinit LibraryClasses library{};

void defineCollectionClasses();
void defineIteratorClass();
/// After the others.
void defineExceptionClasses();

struct CollectionState {
  void trace(Heap& marker) const { members.trace(marker); }

  Members members;
  Sequencer* sequencer = nullptr;
};
inline constexpr NativeState kCollectionState = nativeStateOf<CollectionState>();

/// Returns from `call` a new iterator of class `cls`, or raises. The argument at `nameArgument`
/// may name a sequencing method.
void returnNewIterator(Call call, Class& cls, Handle collection, std::size_t nameArgument);

/// Throws Failure unless the reference is NULL or may be a member for the parameterized class.
void checkMember(const Class& cls, Handle object);

}  // namespace coboo::rt
