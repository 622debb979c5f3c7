#include <cstring>

#pragma GCC visibility push(default)
#include "coboo/coboo_gnucobol.h"
#pragma GCC visibility pop

#include "symbols.hpp"

namespace {

// What is read of libcob's structures, which have begun this way since GnuCOBOL 2.
struct Module {
  const Module* next;
};
struct Globals {
  const void* errorFile;
  const Module* currentModule;
};

}  // namespace

void coboo_gnucobol_depth(int32_t* depth) {
  static const auto globals = coboo::gnucobol::findSymbol<const Globals*()>("cob_get_global_ptr");
  int32_t count = 0;
  for (const Module* module = globals != nullptr ? globals()->currentModule : nullptr;
       module != nullptr; module = module->next)
    ++count;
  std::memcpy(depth, &count, sizeof count);
}
