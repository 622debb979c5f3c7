// The module of a class, as cobc -m would make it. Its definer's name is part of format 1.

#include <cstring>

#include "coboo/coboo.h"

namespace {

alignas(8) char classSite[] = "                1 class=Shelved name=Shelved inherits=$Base;";
alignas(8) char methodSite[] = "                1 m=Origin r=X:6 entry=shelved_origin;";

coboo_handle staticReference;

}  // namespace

extern "C" {

void OO_SHELVED_IKLD2CVG4M652(coboo_frame* frame) {
  coboo_begin_class(reinterpret_cast<coboo_site*>(classSite));
  coboo_begin_object(frame);
  coboo_add_method(reinterpret_cast<coboo_site*>(methodSite));
  coboo_end_class(frame);
}

void shelved_origin(coboo_frame* frame) { std::memcpy(frame->operands[0].address, "module", 6); }

void shelved_remember(coboo_handle object) {
  coboo_open(&staticReference, nullptr);
  coboo_keep(&staticReference, sizeof staticReference);
  staticReference = object;
}
}
