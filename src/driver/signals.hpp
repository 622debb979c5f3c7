#pragma once

#include <sys/types.h>

#include <atomic>

namespace coboo {

/// Makes the signals that end a process respect CleanupScope, and a file-size limit an ordinary
/// write error.
void installSignalHandlers();

/// While any of these lives, a signal waits, so that temporary files are removed first. The
/// process dies of the signal when the last one goes.
class CleanupScope {
 public:
  CleanupScope();
  ~CleanupScope();
  CleanupScope(const CleanupScope&) = delete;
  CleanupScope& operator=(const CleanupScope&) = delete;
};

/// Throws Failure if a signal is waiting.
void stopIfInterrupted();

/// While this lives, a waiting signal is passed on to a child process.
class SignalRelay {
 public:
  explicit SignalRelay(pid_t child);
  ~SignalRelay();
  SignalRelay(const SignalRelay&) = delete;
  SignalRelay& operator=(const SignalRelay&) = delete;

 private:
  std::atomic<pid_t>* slot_ = nullptr;
};

}  // namespace coboo
