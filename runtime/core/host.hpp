#pragma once

// What it takes to call a COBOL program from C under GnuCOBOL 2 and later. Its runtime, libcob, is
// found in the running process. Without it, all of this does nothing.

#include <cstdint>
#include <cstring>
#include <utility>

#include "core/model.hpp"

namespace coboo::rt {

/// How libcob's cob_module begins. There is one for each program, and for each activation of a
/// RECURSIVE one. Those that are active form a chain.
struct HostModule {
  HostModule* next;
  const void* const* arguments;  ///< Describes those of the CALL that the program is executing.
  const char* name;
};

struct Host {
  HostModule** chain;
  HostModule** checkedChain;    ///< The same if this libcob can check sizes; else an empty one.
  std::int32_t* argumentCount;  ///< Of the latest CALL. A program ignores its parameters beyond it.
  const void* const* anyArguments;  ///< Descriptions that fit any parameters.
  std::size_t positionSize;         ///< See HiddenActivation. Known once that has found a program.
};
extern constinit Host host;

/// Looks for libcob. It must be called from a function to which COBOL has passed `argumentCount`
/// arguments: finding that number where it is expected shows that libcob's layout is as known.
void findHost(std::int32_t argumentCount) noexcept;
bool hasHost();

/// Lasts for the call of a program. libcob would otherwise take the program's arguments for those
/// of the last CALL statement, and under -debug check their sizes.
class HostCall {
 public:
  explicit HostCall(std::int32_t argumentCount) : caller_(*host.checkedChain) {
    *host.argumentCount = argumentCount;
    if (caller_ != nullptr) arguments_ = std::exchange(caller_->arguments, host.anyArguments);
  }
  HostCall(const HostCall&) = delete;
  HostCall& operator=(const HostCall&) = delete;
  ~HostCall() {
    if (caller_ != nullptr) caller_->arguments = arguments_;
  }

 private:
  HostModule* caller_;
  const void* const* arguments_ = nullptr;
};

/// Takes an active program off libcob's chain, and at its end puts it back as it was.
///
/// Meanwhile the program can be called again, even if it is not RECURSIVE: its parameters,
/// LOCAL-STORAGE and PERFORM stack belong to the C function that cobc makes of it. The chain also
/// stays short, which matters because each CALL searches it.
class HiddenActivation {
 public:
  explicit HiddenActivation(Program& program) : link_(host.chain), module_(*link_) {
    if (module_ == nullptr || module_->name != program.nameInHost) {
      link_ = linkTo(program);
      module_ = link_ != nullptr ? *link_ : nullptr;
      if (module_ == nullptr) return;
    }
    next_ = module_->next;
    arguments_ = module_->arguments;
    std::memcpy(position_, positionOf(module_), host.positionSize);
    *link_ = next_;
  }
  HiddenActivation(const HiddenActivation&) = delete;
  HiddenActivation& operator=(const HiddenActivation&) = delete;
  ~HiddenActivation() {
    if (module_ == nullptr) return;
    module_->next = next_;
    module_->arguments = arguments_;
    std::memcpy(positionOf(module_), position_, host.positionSize);
    *link_ = module_;
  }

 private:
  /// From here on, a module has where its program is: the statement and the PERFORM. Before that
  /// and after its links, it has what is the same for every activation.
  static constexpr std::size_t kPositionOffset = 128;
  static constexpr std::size_t kLargestPosition = 384;

  static unsigned char* positionOf(HostModule* module) {
    return reinterpret_cast<unsigned char*>(module) + kPositionOffset;
  }

  /// Null if the program is not on the chain, or has a twin for this purpose.
  static HostModule** linkTo(Program& program);

  HostModule** link_;
  HostModule* module_;
  // What the new activation overwrites.
  HostModule* next_ = nullptr;
  const void* const* arguments_ = nullptr;
  alignas(HostModule) unsigned char position_[kLargestPosition];
};

}  // namespace coboo::rt
