#pragma once

// Taking a receiver to its method. The path for a site that has just seen the receiver's type must
// stay a few instructions long.

#include "core/heap.hpp"
#include "core/site.hpp"

namespace coboo::rt {

/// The binding in the site's own storage, if it is for the type of this live object; else null.
inline const Binding* cachedBinding(coboo_site* storage, Handle self) {
  // No site has the type of an empty page, so comparing the types completes the handle's check.
  const SiteCache& cache = SiteCache::of(storage);
  if (!heap->isIssued(self) || cache.typeId != heap->pageOf(self).typeId) [[unlikely]] {
    return nullptr;
  }
  if (cache.binding == nullptr) __builtin_unreachable();
  return cache.binding;
}

/// The same from the site's table, for a site that sees several classes.
inline const Binding* knownBinding(coboo_site* storage, Handle self) {
  SiteCache& cache = SiteCache::of(storage);
  if (cache.isBlank()) return nullptr;
  const Binding* binding = cache.binding->site->bindings.find(heap->typeIdOf(self));
  if (binding != nullptr) cache.remember(*binding);
  return binding;
}

/// The binding for frame->self, which is made if need be. Null if the frame has failed.
const Binding* bindReceiver(Frame* frame, coboo_site* storage) noexcept;

/// The factory of the site's class, if the site has used it before; else 0.
inline Handle cachedFactory(coboo_site* storage) {
  const SiteCache& cache = SiteCache::of(storage);
  return cache.isBlank() ? 0 : cache.binding->site->factory;
}

/// Puts that factory in frame->self, or fails the frame and gives false.
bool loadFactory(Frame* frame, coboo_site* storage) noexcept;

}  // namespace coboo::rt
