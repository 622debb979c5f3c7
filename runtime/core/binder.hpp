#pragma once

// Choosing the method that a site invokes on a type.

#include "core/site.hpp"

namespace coboo::rt {

/// Adds to the site the binding for a type that it has not seen. `frame` holds the operands of the
/// first such invocation. Throws Failure.
const Binding& bindInvocation(Site& site, Type& type, Frame* frame);

/// A binding that calls `method`, which the type has, with operands of its own shapes.
Binding bindingFor(Site& site, Type& type, Method& method);

/// A binding to the records that the site's class declares. Throws Failure.
const Binding& bindPart(Site& site, Type& type);

/// Readies a frame, whose receiver has `data`, for one of the binding's functions.
inline void bindFrame(Frame* frame, const Binding& binding, unsigned char* data) {
  frame->data = data + binding.dataOffset;
  frame->offsets = binding.offsets;
  setBinding(frame, &binding);
}

}  // namespace coboo::rt
