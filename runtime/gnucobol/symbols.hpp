#pragma once

// This library is linked with no libcob, and finds the functions of whichever is in the process.

#include <dlfcn.h>

namespace coboo::gnucobol {

/// Null if the process has no function or variable of that name.
template <typename Type>
Type* findSymbol(const char* name) {
  return reinterpret_cast<Type*>(dlsym(RTLD_DEFAULT, name));
}

/// GnuCOBOL 4 sets up a file in libcob, where earlier versions do so in the compiled program.
inline bool createsFilesByFunction() { return findSymbol<void()>("cob_file_create") != nullptr; }

}  // namespace coboo::gnucobol
