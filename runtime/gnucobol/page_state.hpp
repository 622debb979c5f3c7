#pragma once

#include <cstdint>

#include "libcob.hpp"

namespace coboo::gnucobol {

/// One connector's LINAGE-COUNTER and logical page. libcob keeps these outside the cob_file, the
/// counter in the storage of whichever program declared the file.
class PageState {
 public:
  explicit PageState(const Linage& declared)
      : counterField_{sizeof counter_, &counter_, declared.counter->attributes},
        linage_{declared.lines, &counterField_,  declared.footing,
                declared.top,   declared.bottom, {}},
        lastSeen_(linage_) {}
  PageState(const PageState&) = delete;
  PageState& operator=(const PageState&) = delete;

  [[nodiscard]] Linage* linage() { return &linage_; }
  [[nodiscard]] std::int32_t counter() const { return counter_; }

  /// To be called between any two statements on the file, while the items that LINAGE names are
  /// as the first left them. GnuCOBOL 4 wipes the page whenever another program that declares the
  /// file first runs; this undoes that.
  void repair() {
    if (linage_.counter != &counterField_) {
      linage_ = lastSeen_;
      if (counter_ == 1) linage_.page = newPage();
    }
    lastSeen_.page = linage_.page;
  }

 private:
  [[nodiscard]] Linage::Page newPage() const {
    const Libcob& libcob = Libcob::get();
    return {libcob.valueOf(linage_.lines), libcob.valueOf(linage_.footing),
            libcob.valueOf(linage_.top), libcob.valueOf(linage_.bottom)};
  }

  std::int32_t counter_ = 0;
  Field counterField_;
  Linage linage_;
  Linage lastSeen_;
};

}  // namespace coboo::gnucobol
