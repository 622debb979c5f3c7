#include "driver/signals.hpp"

#include <unistd.h>

#include <array>
#include <csignal>

#include "driver/failure.hpp"

namespace coboo {
namespace {

std::atomic<int> openScopes;
std::atomic<int> waitingSignal;
/// A child that finds no free slot is left to finish.
std::array<std::atomic<pid_t>, 256> children;

void dieOf(int signal) {
  std::signal(signal, SIG_DFL);
  kill(getpid(), signal);
}

void onFatalSignal(int signal) {
  waitingSignal = signal;
  for (const std::atomic<pid_t>& slot : children) {
    if (const pid_t child = slot; child != 0) kill(child, signal);
  }
  if (openScopes == 0) dieOf(signal);
}

/// A signal that the caller ignores stays ignored, also in the programs that coboo starts.
void handle(int signal, void (*handler)(int)) {
  if (std::signal(signal, handler) == SIG_IGN) std::signal(signal, SIG_IGN);
}

}  // namespace

void installSignalHandlers() {
  for (const int signal : {SIGHUP, SIGINT, SIGPIPE, SIGQUIT, SIGTERM}) {
    handle(signal, onFatalSignal);
  }
  handle(SIGXFSZ, [](int) {});
  std::signal(SIGCHLD, SIG_DFL);  // Otherwise a child's exit status may be lost.
}

CleanupScope::CleanupScope() { ++openScopes; }

CleanupScope::~CleanupScope() {
  if (--openScopes == 0 && waitingSignal != 0) dieOf(waitingSignal);
}

void stopIfInterrupted() {
  if (waitingSignal != 0) throw Failure("interrupted");
}

SignalRelay::SignalRelay(pid_t child) {
  for (std::atomic<pid_t>& slot : children) {
    if (pid_t vacant = 0; slot.compare_exchange_strong(vacant, child)) {
      slot_ = &slot;
      break;
    }
  }
  if (waitingSignal != 0) kill(child, waitingSignal);
}

SignalRelay::~SignalRelay() {
  if (slot_ != nullptr) *slot_ = 0;
}

}  // namespace coboo
