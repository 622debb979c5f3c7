#include "core/host.hpp"

#include <dlfcn.h>
#include <malloc.h>

#include <array>
#include <cstring>
#include <limits>

namespace coboo::rt {
namespace {

/// How cob_global begins.
struct Globals {
  void* errorFile;
  HostModule* chain;
  std::array<void*, 13> exceptionAndLocale;
  std::int32_t exceptionCode;
  std::int32_t argumentCount;
};

/// A cob_field.
struct Field {
  std::size_t size;
  const void* data;
  const void* attributes;
};

constinit HostModule* noModule = nullptr;
constinit std::int32_t noCount = 0;

}  // namespace

constinit Host host{&noModule, &noModule, &noCount, nullptr, 0};

void findHost(std::int32_t argumentCount) noexcept {
  if (hasHost()) return;
  const auto globalsOf =
      reinterpret_cast<Globals* (*)()>(dlsym(RTLD_DEFAULT, "cob_get_global_ptr"));
  Globals* globals = globalsOf != nullptr ? globalsOf() : nullptr;
  if (globals == nullptr || globals->argumentCount != argumentCount) return;

  static constexpr std::array<std::uint64_t, 4> kNoAttributes{};
  static constexpr Field kLargest{std::numeric_limits<std::int32_t>::max(), &kNoAttributes,
                                  &kNoAttributes};
  static std::array<const void*, COBOO_MOST_PARAMETERS> arguments;
  arguments.fill(&kLargest);
  const bool checksSizes = dlsym(RTLD_DEFAULT, "cob_check_linkage_size") != nullptr;
  host = {&globals->chain, checksSizes ? &globals->chain : &noModule, &globals->argumentCount,
          arguments.data(), 0};
}

bool hasHost() { return host.anyArguments != nullptr; }

HostModule** HiddenActivation::linkTo(Program& program) {
  if (program.twin != nullptr) return nullptr;
  for (HostModule** link = host.chain; *link != nullptr; link = &(*link)->next) {
    if ((*link)->name == program.nameInHost) return link;
  }
  for (HostModule** link = host.chain; *link != nullptr; link = &(*link)->next) {
    if ((*link)->name == nullptr || program.name != (*link)->name) continue;
    program.nameInHost = (*link)->name;
    // The members differ between versions, but every version allocates the module with calloc.
    host.positionSize =
        std::clamp(malloc_usable_size(*link), kPositionOffset, kPositionOffset + kLargestPosition) -
        kPositionOffset;
    return link;
  }
  return nullptr;
}

}  // namespace coboo::rt
