#pragma once

#include <cstddef>
#include <functional>
#include <string_view>

namespace coboo {

/// The processors that this process may run on.
unsigned processorCount();

/// Calls `work` with each number below `count`, on at most `jobs` threads. After an exception no
/// more work is started, and the exception is thrown here. A terminal shows `activity` and how far
/// it has got, unless that is empty.
void forEachInParallel(std::size_t count, unsigned jobs, std::string_view activity,
                       const std::function<void(std::size_t)>& work);

}  // namespace coboo
