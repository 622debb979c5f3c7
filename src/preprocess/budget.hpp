#pragma once

#include <cstddef>
#include <string>
#include <string_view>

#include "source/diagnostics.hpp"
#include "source/limits.hpp"

namespace coboo {

/// Ends the preprocessing of a file.
struct LimitExceeded {
  Span where;
  std::string_view what;
  std::size_t limit = 0;
};

/// What is left of one of the limits.
class Allowance {
 public:
  Allowance(std::string_view what, std::size_t limit) : what_(what), limit_(limit) {}

  void spend(std::size_t amount, Span where) {
    spent_ += amount;
    if (spent_ > limit_) {
      throw LimitExceeded{where, what_, limit_};
    }
  }

 private:
  std::string_view what_;
  std::size_t limit_;
  std::size_t spent_ = 0;
};

/// Keeps a small file from expanding without end.
struct Budget {
  Allowance copies{"the number of COPY statements", limits::kCopyStatements};
  Allowance bytes{"the number of bytes that COPY and REPLACE add", limits::kExpandedBytes};
  Allowance words{"the number of words that COPY and REPLACE add", limits::kExpandedWords};
  Allowance comparisons{"the number of words that replacement compares in vain",
                        limits::kFailedComparisons};
};

}  // namespace coboo
