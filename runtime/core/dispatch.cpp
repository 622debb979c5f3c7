// The functions that take a reference to its method or data. Each has a path for a site that has
// seen the type before, which must stay a few instructions long.

#include "core/binder.hpp"
#include "core/class_loader.hpp"
#include "core/exceptions.hpp"
#include "core/heap.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

/// The target of an invocation that has failed.
void skip(Frame* /*frame*/) {}

const Binding& bind(Site& site, Frame* frame) {
  if (!heap->isLive(frame->self)) {
    throwNotLive(frame->self, "the receiver of \"" + site.method + '"');
  }
  Type& type = heap->typeOf(frame->self);
  const Binding* known = site.bindings.find(type.id);
  const Binding& binding = known != nullptr ? *known : bindInvocation(site, type, frame);
  aim(frame, binding, heap->dataOf(frame->self));
  return binding;
}

[[gnu::noinline]] void findSlowly(Frame* frame, coboo_site* storage) {
  frame->target = skip;
  attempt(frame, storage, [&](Site& site) { SiteCache::of(storage).remember(bind(site, frame)); });
}

/// For a site that sees several classes.
[[gnu::noinline]] void findInTable(Frame* frame, coboo_site* storage, std::uint32_t typeId,
                                   unsigned char* data) {
  SiteCache& cache = SiteCache::of(storage);
  const Binding* binding = cache.isBlank() ? nullptr : cache.binding->site->bindings.find(typeId);
  if (binding == nullptr) return findSlowly(frame, storage);
  cache.remember(*binding);
  aim(frame, *binding, data);
}

inline void find(Frame* frame, coboo_site* storage, Handle self) {
  // No site has the type of an empty page, so comparing the types completes the handle's check.
  if (!heap->isIssued(self)) [[unlikely]] {
    return findSlowly(frame, storage);
  }
  const SiteCache& cache = SiteCache::of(storage);
  const std::uint32_t typeId = heap->pageOf(self).typeId;
  if (cache.typeId != typeId) [[unlikely]] {
    return findInTable(frame, storage, typeId, heap->dataOf(self));
  }
  aim(frame, *cache.binding, heap->dataOf(self));
}

[[gnu::noinline]] bool loadFactory(Frame* frame, coboo_site* storage) {
  frame->self = 0;
  return attempt(frame, storage, [&](Site& site) {
    if (site.factory == 0) site.factory = factoryOf(loadClass(site.classKey));
    frame->self = site.factory;
  });
}

inline bool setFactory(Frame* frame, coboo_site* storage) {
  const SiteCache& cache = SiteCache::of(storage);
  if (cache.isBlank() || cache.binding->site->factory == 0) return loadFactory(frame, storage);
  frame->self = cache.binding->site->factory;
  return true;
}

std::string_view trimName(std::string_view name, bool national) {
  return national ? trimNational(name) : name.substr(0, name.find_last_not_of(' ') + 1);
}

/// A name that fails gets no lasting site, so names from data cannot exhaust memory.
void findNamed(Frame* frame, Site& site, std::string_view spelling) {
  std::string key(trimName(spelling, site.national));
  if (const auto known = site.named.find(key); known != site.named.end()) {
    bind(*known->second, frame);
    return;
  }
  auto named = std::make_unique<Site>(static_cast<const Statement&>(site));
  named->method = toUtf8(site.national ? key : toNational(key, *site.codec));
  named->method.erase(0, named->method.find_first_not_of(' '));
  const auto entry = site.named.emplace(std::move(key), std::move(named)).first;
  try {
    bind(*entry->second, frame);
  } catch (...) {
    site.named.erase(entry);
    throw;
  }
}

[[gnu::noinline]] void narrowSlowly(Frame* frame, coboo_site* storage, const Handle* activeObject) {
  if (frame->status == COBOO_FAILED) return;  // There is no result to check.
  attempt(frame, storage, [&](Site& site) {
    if (!site.as) return;
    const Handle active =
        site.as->activeClass && activeObject != nullptr ? load<Handle>(activeObject) : 0;
    checkConformance(frame->self, *site.as,
                     heap->isLive(active) ? heap->typeOf(active).owner : nullptr);
    if (!site.as->activeClass) SiteCache::of(storage).typeId = heap->typeOf(frame->self).id;
  });
}

}  // namespace
}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_find(coboo_frame* frame, coboo_site* site) { find(frame, site, frame->self); }

void coboo_find_factory(coboo_frame* frame, coboo_site* site) {
  if (setFactory(frame, site)) {
    find(frame, site, frame->self);
  } else {
    frame->target = skip;
  }
}

void coboo_find_named(coboo_frame* frame, coboo_site* site, const void* name, int32_t size) {
  frame->target = skip;
  const std::string_view spelling(static_cast<const char*>(name), std::max(size, 0));
  attempt(frame, site, [&](Site& statement) { findNamed(frame, statement, spelling); });
}

void coboo_call_target(coboo_frame* frame) { frame->target(frame); }

void coboo_factory(coboo_frame* frame, coboo_site* site) { setFactory(frame, site); }

void coboo_narrow(coboo_frame* frame, coboo_site* site, const coboo_handle* active_object) {
  if (frame->self == 0 || heap->typeIdOf(frame->self) == SiteCache::of(site).typeId) return;
  narrowSlowly(frame, site, active_object);
}

void coboo_part(coboo_frame* frame, coboo_site* site) {
  attempt(frame, site, [&](Site& statement) {
    if (!heap->isLive(frame->self)) throwNotLive(frame->self, "the object whose data is used");
    Type& type = heap->typeOf(frame->self);
    const Binding* known = statement.partBindings.find(type.id);
    const Binding& binding = known != nullptr ? *known : bindPart(statement, type);
    frame->data = heap->dataOf(frame->self) + binding.dataOffset;
    frame->offsets = binding.offsets;
  });
}
