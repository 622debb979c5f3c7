#pragma once

#include <stdexcept>

namespace coboo {

constexpr int kSuccess = 0;
constexpr int kSourceErrors = 1;
constexpr int kFailure = 2;

/// A fault of the command line or the system rather than of the source. It ends in kFailure.
class Failure : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace coboo
