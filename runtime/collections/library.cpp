#include "collections/library.hpp"

#include "core/exceptions.hpp"

namespace coboo::rt {
namespace {

void defineLibrary() {
  defineCollectionClasses();
  defineIteratorClass();
  defineExceptionClasses();
}

/// The core knows nothing of these classes, so they announce themselves when the library loads.
[[maybe_unused]] const bool kProvided = (provideLibrary(defineLibrary), true);

}  // namespace

void checkMember(const Class& cls, Handle object) {
  for (const Constraint& constraint : cls.members) checkConformance(object, constraint, &cls);
}

}  // namespace coboo::rt
