#include "core/call_stack.hpp"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

#include "core/collector.hpp"
#include "core/exceptions.hpp"

namespace coboo::rt {
namespace {

constexpr std::size_t kUsualStack = std::size_t{8} << 20U;
/// The larger stack, and the allowance, as multiples of the process's limit.
constexpr std::size_t kLargerStack = 64;
constexpr std::int64_t kAllowance = 256;

struct Stack {
  bool holds(std::uintptr_t address) const { return address - bottom < size; }

  std::uintptr_t bottom = 0;
  std::size_t size = 0;
};
constinit Stack threadsStack;
constinit Stack largerStack;

/// What makecontext cannot pass.
constinit Target pendingRun = nullptr;
constinit Frame* pendingFrame = nullptr;

/// `ulimit -s`, within bounds.
std::size_t stackLimit() {
  constexpr std::size_t kLargest = 16 * kUsualStack;
  rlimit limit{};
  getrlimit(RLIMIT_STACK, &limit);
  return std::min<rlim_t>(limit.rlim_cur, kLargest);
}

Stack stackAround(std::uintptr_t address) {
  pthread_attr_t attributes;
  if (pthread_getattr_np(pthread_self(), &attributes) == 0) {
    void* bottom = nullptr;
    std::size_t size = 0;
    pthread_attr_getstack(&attributes, &bottom, &size);
    pthread_attr_destroy(&attributes);
    const Stack stack{reinterpret_cast<std::uintptr_t>(bottom), size};
    if (stack.holds(address)) return stack;
  }
  // Without /proc, the first invocation is taken to be in the top quarter.
  const std::size_t size = stackLimit();
  return {address - size / 4 * 3, size};
}

/// Half is left for the plain programs that the deepest method calls.
void useThreadsStack(std::uintptr_t address) {
  if (!threadsStack.holds(address)) threadsStack = stackAround(address);
  callStack.span = std::min(threadsStack.size, stackLimit()) / 2;
  callStack.lowest = threadsStack.bottom + threadsStack.size - callStack.span;
  callStack.allowance = kAllowance * static_cast<std::int64_t>(std::max(stackLimit(), kUsualStack));
}

/// Only the pages that are used take memory.
bool mapLargerStack() {
  constexpr std::size_t kGuardSize = std::size_t{1} << 20U;
  for (std::size_t size = kLargerStack * std::max(stackLimit(), kUsualStack);
       largerStack.size == 0 && size >= 2 * kUsualStack; size /= 2) {
    void* bottom = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (bottom == MAP_FAILED) continue;
    mprotect(bottom, kGuardSize, PROT_NONE);
    largerStack = {reinterpret_cast<std::uintptr_t>(bottom), size};
  }
  return largerStack.size != 0;
}

void runOnLargerStack(Target run, Frame* frame) {
  ucontext_t outer{};
  ucontext_t inner{};
  getcontext(&inner);
  inner.uc_stack.ss_sp = reinterpret_cast<void*>(largerStack.bottom);
  inner.uc_stack.ss_size = largerStack.size;
  inner.uc_link = &outer;
  pendingRun = run;
  pendingFrame = frame;
  makecontext(
      &inner, [] { pendingRun(pendingFrame); }, 0);

  const CallStack before = callStack;
  const std::size_t left = std::min(std::max(stackLimit(), kUsualStack), largerStack.size / 2);
  callStack.lowest = largerStack.bottom + left;
  callStack.span = largerStack.size - left;
  swapcontext(&outer, &inner);
  callStack = before;
}

void failAsTooDeep(Frame* frame) noexcept {
  try {
    throw Failure{kResource, "there is no room to invoke \"" + bindingOf(frame).method->name +
                                 "\" while " + std::to_string(MethodActivation::count()) +
                                 " methods are active; if this recursion is meant to end, allow "
                                 "it more with ulimit -s"};
  } catch (...) {
    failWithCurrentException(frame);
  }
}

}  // namespace

void runWithRoom(Target run, Frame* frame, std::int64_t weight) noexcept {
  const auto here = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  if (callStack.used == 0) useThreadsStack(here);
  if (callStack.admits(weight)) return run(frame);
  if (callStack.used + weight > callStack.allowance || largerStack.holds(here) || !mapLargerStack())
    return failAsTooDeep(frame);
  runOnLargerStack(run, frame);
}

}  // namespace coboo::rt
