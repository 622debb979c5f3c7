#pragma once

// The instruments of runtime_bench.

#include <benchmark/benchmark.h>
#include <malloc.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <ctime>
#include <string>

#include "support/stand_in.hpp"

namespace coboo::testing {

/// Processor time, so that other work on the machine counts as little as it can.
template <class Work>
double secondsOf(Work work) {
  const std::clock_t start = std::clock();
  work();
  return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

inline double residentBytes() {
  malloc_trim(0);
  long pages = 0;
  FILE* file = std::fopen("/proc/self/statm", "r");
  if (file == nullptr || std::fscanf(file, "%*d %ld", &pages) != 1) std::abort();
  std::fclose(file);
  return static_cast<double>(pages * sysconf(_SC_PAGESIZE));
}

using Figures = std::array<double, 8>;

/// Measures in a new process, so that no row inherits the heap of another. Of several runs it gives
/// the least of each figure.
template <class Measure>
Figures leastOf(int runs, Measure measure) {
  auto* shared = static_cast<Figures*>(
      mmap(nullptr, sizeof(Figures), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0));
  Figures least;
  for (int run = 0; run < runs; ++run) {
    const pid_t child = fork();
    if (child == 0) {
      *shared = measure();
      _exit(0);
    }
    int status = 0;
    if (waitpid(child, &status, 0) != child || status != 0) std::abort();
    for (std::size_t i = 0; i < least.size(); ++i) {
      least[i] = run == 0 ? (*shared)[i] : std::min(least[i], (*shared)[i]);
    }
  }
  munmap(shared, sizeof(Figures));
  return least;
}

/// A typed site with its own frame. It aborts on an exception, which would falsify a figure.
class Invocation {
 public:
  explicit Invocation(const std::string& fields) : site_(site("typed " + fields)) {
    operand(frame_.get(), 0) = {&result_, sizeof result_, 0};
    operand(frame_.get(), 1) = {&argument_, sizeof argument_, 0};
  }
  Invocation(const Invocation&) = delete;
  Invocation& operator=(const Invocation&) = delete;

  Frame* frame() { return frame_.get(); }
  coboo_site* storage() const { return site_; }
  void setArgument(Handle argument) { argument_ = argument; }
  void setText(std::size_t index, std::string_view text) {
    operand(frame(), index) = {const_cast<char*>(text.data()),
                               static_cast<std::int32_t>(text.size()), 0};
  }

  Handle operator()(Handle receiver, Handle argument = 0) {
    argument_ = argument;
    frame_->self = receiver;
    coboo_find(frame(), site_);
    frame_->target(frame());
    if (frame_->status != COBOO_OK) std::abort();
    return result_;
  }

 private:
  ProgramFrame frame_;
  coboo_site* site_;
  Handle argument_ = 0;
  Handle result_ = 0;
};

}  // namespace coboo::testing
