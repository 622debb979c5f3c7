#include "driver/parallel.hpp"

#include <fmt/core.h>
#include <sched.h>

#include <algorithm>
#include <atomic>
#include <exception>
#include <mutex>
#include <thread>
#include <vector>

#include "driver/terminal.hpp"

namespace coboo {
namespace {

/// One line of the terminal, redrawn in place and erased at the end.
class Progress {
 public:
  Progress(std::string_view activity, std::size_t total)
      : activity_(activity), total_(total), shown_(!activity.empty() && total > 1 && onTerminal()) {
    draw();
  }
  ~Progress() {
    if (shown_) printToStandardError("\r\x1b[K");
  }
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;

  void advance() {
    ++done_;
    draw();
  }

 private:
  void draw() const {
    if (shown_) printToStandardError(fmt::format("\r{} {}/{}\x1b[K", activity_, done_, total_));
  }

  std::string_view activity_;
  std::size_t total_;
  std::size_t done_ = 0;
  bool shown_;
};

}  // namespace

unsigned processorCount() {
  cpu_set_t allowed;
  return sched_getaffinity(0, sizeof allowed, &allowed) == 0 ? CPU_COUNT(&allowed) : 1;
}

void forEachInParallel(std::size_t count, unsigned jobs, std::string_view activity,
                       const std::function<void(std::size_t)>& work) {
  Progress progress(activity, count);
  std::atomic<std::size_t> next = 0;
  std::mutex mutex;
  std::exception_ptr thrown;
  const auto worker = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) {
        work(index);
        const std::lock_guard lock(mutex);
        progress.advance();
      }
    } catch (...) {
      next = count;
      const std::lock_guard lock(mutex);
      if (!thrown) thrown = std::current_exception();
    }
  };
  {
    std::vector<std::jthread> helpers;
    while (helpers.size() + 1 < std::min<std::size_t>(jobs, count)) helpers.emplace_back(worker);
    worker();
  }
  if (thrown) std::rethrow_exception(thrown);
}

}  // namespace coboo
