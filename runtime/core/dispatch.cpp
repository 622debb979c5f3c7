// The functions that take a reference to its method or data.

#include "core/dispatch.hpp"

#include "core/binder.hpp"
#include "core/class_loader.hpp"
#include "core/exceptions.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

/// The target of an invocation that has failed.
void skip(Frame* /*frame*/) {}

void aim(Frame* frame, const Binding& binding) {
  bindFrame(frame, binding, heap->dataOf(frame->self));
  frame->target = binding.target;
}

const Binding& bind(Site& site, Frame* frame) {
  if (!heap->isLive(frame->self)) {
    throwNotLive(frame->self, "the receiver of \"" + site.method + '"');
  }
  Type& type = heap->typeOf(frame->self);
  const Binding* known = site.bindings.find(type.id);
  return known != nullptr ? *known : bindInvocation(site, type, frame);
}

[[gnu::noinline]] void findSlowly(Frame* frame, coboo_site* storage) {
  const Binding* binding = knownBinding(storage, frame->self);
  if (binding == nullptr) binding = bindReceiver(frame, storage);
  binding != nullptr ? aim(frame, *binding) : void(frame->target = skip);
}

inline void find(Frame* frame, coboo_site* storage) {
  const Binding* binding = cachedBinding(storage, frame->self);
  binding != nullptr ? aim(frame, *binding) : findSlowly(frame, storage);
}

inline bool setFactory(Frame* frame, coboo_site* storage) {
  frame->self = cachedFactory(storage);
  return frame->self != 0 || loadFactory(frame, storage);
}

std::string_view trimName(std::string_view name, bool national) {
  return national ? trimNational(name) : name.substr(0, name.find_last_not_of(' ') + 1);
}

/// A name that fails gets no lasting site, so names from data cannot exhaust memory.
void findNamed(Frame* frame, Site& site, std::string_view spelling) {
  std::string key(trimName(spelling, site.national));
  if (const auto known = site.named.find(key); known != site.named.end()) {
    return aim(frame, bind(*known->second, frame));
  }
  auto named = std::make_unique<Site>(static_cast<const Statement&>(site));
  named->method = toUtf8(site.national ? key : toNational(key, *site.codec));
  named->method.erase(0, named->method.find_first_not_of(' '));
  const auto entry = site.named.emplace(std::move(key), std::move(named)).first;
  try {
    aim(frame, bind(*entry->second, frame));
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

const Binding* bindReceiver(Frame* frame, coboo_site* storage) noexcept {
  const Binding* binding = nullptr;
  attempt(frame, storage, [&](Site& site) {
    binding = &bind(site, frame);
    SiteCache::of(storage).remember(*binding);
  });
  return binding;
}

bool loadFactory(Frame* frame, coboo_site* storage) noexcept {
  frame->self = 0;
  return attempt(frame, storage, [&](Site& site) {
    if (site.factory == 0) site.factory = factoryOf(loadClass(site.classKey));
    frame->self = site.factory;
  });
}

}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_find(coboo_frame* frame, coboo_site* site) { find(frame, site); }

void coboo_find_factory(coboo_frame* frame, coboo_site* site) {
  if (setFactory(frame, site)) {
    find(frame, site);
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
