#include "libcob.hpp"

#include <malloc.h>

#include <cstdio>
#include <cstdlib>
#include <stdexcept>
#include <string>

#include "coboo/site_text.hpp"
#include "symbols.hpp"

namespace coboo::gnucobol {
namespace {

constexpr unsigned char kSequentialAccess = 1;
/// What GnuCOBOL 4 allocates after a cob_file.
constexpr std::size_t kVersion4Slack = 4;

template <typename Function>
void bind(Function*& function, const char* name) {
  function = findSymbol<Function>(name);
  if (function != nullptr) return;
  throw std::runtime_error(
      std::string("a file in an object or factory needs GnuCOBOL 2.2 or later, but this program "
                  "runs with no libcob that has ") +
      name);
}

/// The name that cobc gives the file in C, and registers it under.
std::string externalName(std::string_view name) {
  std::string result;
  for (const char c : name) result += c == '-' ? '_' : abi::upperCase(c);
  return result;
}

/// Restores what libcob remembers of the program's last input-output statement.
class KeptStatus {
 public:
  KeptStatus(const FileLayout& layout, std::byte* globals)
      : layout_(layout),
        globals_(globals),
        file_(layout.errorFile.get(globals)),
        code_(layout.exceptionCode.get(globals)) {}
  KeptStatus(const KeptStatus&) = delete;
  KeptStatus& operator=(const KeptStatus&) = delete;
  ~KeptStatus() {
    layout_.errorFile.set(globals_, file_);
    layout_.exceptionCode.set(globals_, code_);
  }

 private:
  const FileLayout& layout_;
  std::byte* globals_;
  void* file_;
  int code_;
};

}  // namespace

Libcob::Libcob() : layout_(layoutOfRunningLibcob()) {
  bind(externalFile_, "cob_file_external_addr");
  bind(isInitialized_, "cob_is_initialized");
  bind(globals_, "cob_get_global_ptr");
  bind(externalAddress_, "cob_external_addr");
  bind(getInt_, "cob_get_int");
  bind(open_, "cob_open");
  bind(close_, "cob_close");
}

const Libcob& Libcob::get() {
  static const Libcob libcob;
  return libcob;
}

std::byte* Libcob::unusedExternalFile(std::string_view name) const {
  std::byte* file = nullptr;
  if (createsFilesByFunction()) {
    file = externalAddress_(("h_" + externalName(name)).c_str(),
                            static_cast<int>(layout_.size + kVersion4Slack));
  } else {
    externalFile_(externalName(name).c_str(), &file, nullptr, 0, 0);
  }
  if (!isLaidOutAsKnown(file, name) || layout_.openMode.get(file) != OpenMode::Closed) {
    throw std::runtime_error(
        "the file " + std::string(name) +
        " is not an unused EXTERNAL file as this program's GnuCOBOL lays one out; if libcob has "
        "been replaced, rebuild the program and its modules with the cobc that came with it");
  }
  return file;
}

// Development versions of libcob change cob_file and keep their number. Copying too few of a
// file's bytes would mix up two files, so the size is held against that of libcob's own allocation.
bool Libcob::isLaidOutAsKnown(std::byte* file, std::string_view name) const {
  constexpr std::size_t kMostThatMallocAdds = 40;
  const std::size_t allocated = malloc_usable_size(file);
  if (allocated < layout_.size || allocated > layout_.size + kVersion4Slack + kMostThatMallocAdds ||
      layout_.version.get(file) != layout_.table.file_version) {
    return false;
  }
  const char* selected = layout_.selectName.get(file);
  return selected != nullptr && externalName(selected) == externalName(name);
}

bool Libcob::isOpen(const std::byte* file) const {
  const OpenMode mode = layout_.openMode.get(file);
  return mode != OpenMode::Closed && mode != OpenMode::Locked;
}

void Libcob::close(std::byte* file) const {
  if (!isOpen(file)) return;
  const KeptStatus kept(layout_, globals_());
  close_(file, nullptr, 0, 0);
}

// libcob has no function for this, but lists every file that it is asked to open.
void Libcob::enrol(std::byte* storage, const std::byte* model) const {
  char path[] = "/dev/null";
  Field assign{sizeof path - 1, path, layout_.record.get(model)->attributes};
  std::memcpy(storage, model, layout_.size);
  layout_.organization.set(storage, Organization::LineSequential);
  layout_.accessMode.set(storage, kSequentialAccess);
  layout_.features.set(storage, 0);
  layout_.assign.set(storage, &assign);
  const KeptStatus kept(layout_, globals_());
  open_(storage, static_cast<int>(OpenMode::Input), 0, nullptr);
  close(storage);
  std::memcpy(storage, model, layout_.size);
}

bool isPermanent(const Field* field) {
  Dl_info module;
  return field == nullptr || dladdr(field, &module) != 0;
}

void stopRun(const char* message) {
  std::fprintf(stderr, "coboo: error: %s\n", message);
  if (auto* stop = findSymbol<void(int)>("cob_stop_run")) stop(EXIT_FAILURE);
  std::exit(EXIT_FAILURE);
}

}  // namespace coboo::gnucobol
