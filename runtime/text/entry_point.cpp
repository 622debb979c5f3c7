#include "text/entry_point.hpp"

#include <dlfcn.h>

#include <cstdio>
#include <cstdlib>

namespace coboo::text {

void stopRun(const char* message) {
  std::fprintf(stderr, "coboo: error: %s\n", message);
  endRun();
}

void endRun() {
  if (void* stop = dlsym(RTLD_DEFAULT, "cob_stop_run")) {
    reinterpret_cast<void (*)(int)>(stop)(EXIT_FAILURE);
  }
  std::exit(EXIT_FAILURE);
}

}  // namespace coboo::text
