#include "libcob.hpp"

#include <dlfcn.h>

#include <bit>
#include <cstdio>
#include <cstdlib>
#include <stdexcept>

#include "coboo/site_text.hpp"

namespace coboo::gnucobol {
namespace {

// The layouts are those of <libcob/common.h> on a little-endian system with 64-bit pointers.
constexpr bool kKnownDataModel = sizeof(void*) == 8 && std::endian::native == std::endian::little;

constexpr FileLayout kVersion312{.namePrefix = "",
                                 .size = 136,
                                 .slack = 0,
                                 .indexedFiles = true,
                                 .expectedVersion = 1,
                                 .version = {123},
                                 .organization = {108},
                                 .accessMode = {109},
                                 .features = {120},
                                 .openMode = {111},
                                 .descriptor = {104},
                                 .assign = {16},
                                 .record = {24},
                                 .linage = {56},
                                 .keys = {40},
                                 .keyCount = {96},
                                 .keySize = 104,
                                 .keyField = {0}};

/// The snapshot of June 2020 that Debian and Ubuntu call gnucobol4.
constexpr FileLayout kVersion4Early{.namePrefix = "h_",
                                    .size = 304,
                                    .slack = 4,
                                    .indexedFiles = false,
                                    .expectedVersion = 5,
                                    .version = {0},
                                    .organization = {1},
                                    .accessMode = {2},
                                    .features = {5},
                                    .openMode = {145},
                                    .descriptor = {100},
                                    .assign = {24},
                                    .record = {32},
                                    .linage = {64},
                                    .keys = {48},
                                    .keyCount = {96},
                                    .keySize = 96,
                                    .keyField = {16}};

// Members of cob_global, the same in both.
constexpr Member<void*> kErrorFile{0};
constexpr Member<int> kExceptionCode{120};

constexpr unsigned char kSequentialAccess = 1;

template <typename Function>
Function* find(const char* name) {
  return reinterpret_cast<Function*>(dlsym(RTLD_DEFAULT, name));
}

[[noreturn]] void refuse(const std::string& found) {
  throw std::runtime_error(
      "a file in an object or factory needs GnuCOBOL 3.1.2 or 4.0-early-dev of June 2020 on a "
      "little-endian 64-bit system, but this program runs with " +
      found);
}

template <typename Function>
void bind(Function*& function, const char* name) {
  function = find<Function>(name);
  if (function == nullptr) refuse(std::string("no libcob that has ") + name);
}

const FileLayout& identifyLayout() {
  if (!kKnownDataModel) refuse("another kind of processor");
  if (auto* version = find<const char*()>("libcob_version")) {
    if (std::string_view(version()) == "3.1.2") return kVersion312;
    refuse(std::string("libcob ") + version());
  }
  // That snapshot cannot say its version. Later ones can, and no release has this function.
  if (find<void()>("cob_file_create") != nullptr) return kVersion4Early;
  refuse("an unknown libcob, or none");
}

/// Restores what libcob remembers of the program's last input-output statement.
class KeptStatus {
 public:
  explicit KeptStatus(std::byte* globals)
      : globals_(globals), file_(kErrorFile.get(globals)), code_(kExceptionCode.get(globals)) {}
  KeptStatus(const KeptStatus&) = delete;
  KeptStatus& operator=(const KeptStatus&) = delete;
  ~KeptStatus() {
    kErrorFile.set(globals_, file_);
    kExceptionCode.set(globals_, code_);
  }

 private:
  std::byte* globals_;
  void* file_;
  int code_;
};

}  // namespace

Libcob::Libcob() : layout_(&identifyLayout()) {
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
  std::string key(layout_->namePrefix);
  for (const char c : name) key += c == '-' ? '_' : abi::upperCase(c);
  std::byte* file = externalAddress_(key.c_str(), static_cast<int>(layout_->size + layout_->slack));
  if (layout_->version.get(file) != layout_->expectedVersion ||
      layout_->descriptor.get(file) != -1 || layout_->openMode.get(file) != OpenMode::Closed) {
    throw std::runtime_error("the file " + std::string(name) +
                             " is not an unused EXTERNAL file of a known version of GnuCOBOL");
  }
  if (layout_->organization.get(file) == Organization::Indexed && !layout_->indexedFiles) {
    throw std::runtime_error("an indexed file in an object or factory needs GnuCOBOL 3.1.2");
  }
  return file;
}

bool Libcob::isOpen(const std::byte* file) const {
  const OpenMode mode = layout_->openMode.get(file);
  return mode != OpenMode::Closed && mode != OpenMode::Locked;
}

void Libcob::close(std::byte* file) const {
  if (!isOpen(file)) return;
  const KeptStatus kept(globals_());
  close_(file, nullptr, 0, 0);
}

// libcob has no function for this, but lists every file that it is asked to open.
void Libcob::enrol(std::byte* storage, const std::byte* model) const {
  char path[] = "/dev/null";
  Field assign{sizeof path - 1, path, layout_->record.get(model)->attributes};
  std::memcpy(storage, model, layout_->size);
  layout_->organization.set(storage, Organization::LineSequential);
  layout_->accessMode.set(storage, kSequentialAccess);
  layout_->features.set(storage, 0);
  layout_->assign.set(storage, &assign);
  const KeptStatus kept(globals_());
  open_(storage, static_cast<int>(OpenMode::Input), 0, nullptr);
  close(storage);
  std::memcpy(storage, model, layout_->size);
}

bool isPermanent(const Field* field) {
  Dl_info module;
  return field == nullptr || dladdr(field, &module) != 0;
}

void stopRun(const char* message) {
  std::fprintf(stderr, "coboo: error: %s\n", message);
  if (auto* stop = find<void(int)>("cob_stop_run")) stop(EXIT_FAILURE);
  std::exit(EXIT_FAILURE);
}

}  // namespace coboo::gnucobol
