// Loads a class's module from where CALL would look for it.

#include <fcntl.h>
#include <unistd.h>

#include <cstdio>
#include <string>

#pragma GCC visibility push(default)
#include "coboo/coboo_gnucobol.h"
#pragma GCC visibility pop

#include "file_layout.hpp"
#include "symbols.hpp"

namespace {

using coboo::gnucobol::Field;
using coboo::gnucobol::findSymbol;

/// Puts back what FUNCTION EXCEPTION-STATUS gives, which libcob tells by name but sets by number.
class KeptException {
 public:
  KeptException() = default;
  KeptException(const KeptException&) = delete;
  KeptException& operator=(const KeptException&) = delete;
  ~KeptException() {
    constexpr int kMostConditions = 200;
    for (int number = 0; set_ != nullptr && number < kMostConditions && status() != name_; ++number)
      set_(number);
  }

 private:
  [[nodiscard]] std::string status() const {
    const Field* name = status_ != nullptr ? status_() : nullptr;
    return name != nullptr ? std::string(static_cast<const char*>(name->data), name->size) : "";
  }

  Field* (*status_)() = findSymbol<Field*()>("cob_intr_exception_status");
  void (*set_)(int) = findSymbol<void(int)>("cob_set_exception");
  std::string name_ = status();
};

/// Drops what is written to standard error.
class Silence {
 public:
  Silence() {
    std::fflush(stderr);
    const int nowhere = open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (original_ >= 0) dup2(nowhere, STDERR_FILENO);
    close(nowhere);
  }
  Silence(const Silence&) = delete;
  Silence& operator=(const Silence&) = delete;
  ~Silence() {
    std::fflush(stderr);
    dup2(original_, STDERR_FILENO);
    close(original_);
  }

 private:
  int original_ = fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0);
};

}  // namespace

// libcob does not tell its search path. But it loads NAME.so in looking for the program NAME, and
// leaves the module loaded when that program is not in it. It takes that for a failure, and
// since 3.2 warns of it.
void coboo_gnucobol_load_module(const char* name) {
  auto* resolve = findSymbol<void*(const char*)>("cob_resolve");
  if (resolve == nullptr) return;
  const KeptException kept;
  const Silence silence;
  resolve(name);
}
