// INSPECT.

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "coboo/coboo_text.h"
#include "text/entry_point.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

struct Phrase {
  std::int32_t kind;
  std::u16string pattern;
  std::u16string replacement;
  // The part of the subject in which it takes part.
  std::size_t begin = 0;
  std::size_t end = 0;
  std::int32_t count = 0;

  void retire() { end = 0; }

  /// How many characters it matches at `position`.
  [[nodiscard]] std::size_t match(std::u16string_view subject, std::size_t position) const {
    if (position < begin || position >= end) return 0;
    if (kind == COBOO_INSPECT_CHARACTERS) return 1;
    if (kind == COBOO_INSPECT_CONVERTING) {
      return pattern.find(subject[position]) != std::u16string::npos ? 1 : 0;
    }
    if (!subject.substr(position, end - position).starts_with(pattern)) return 0;
    const bool outOfStep = kind == COBOO_INSPECT_TRAILING && !pattern.empty() &&
                           (end - position) % pattern.size() != 0;
    return outOfStep ? 0 : pattern.size();
  }

  void narrowToTrailing(std::u16string_view subject) {
    if (begin >= end || pattern.empty()) return;
    std::u16string_view rest = subject.substr(begin, end - begin);
    while (rest.ends_with(pattern)) rest.remove_suffix(pattern.size());
    begin += rest.size();
  }
};

class Inspection {
 public:
  void begin(void* storage, std::size_t size) {
    storage_ = storage;
    subject_ = loadNational(storage, size);
    phrases_.clear();
  }

  void add(std::int32_t kind, std::u16string pattern, std::u16string replacement) {
    phrases_.push_back({kind, std::move(pattern), std::move(replacement), 0, subject_.size()});
  }

  void limit(bool after, std::u16string_view text) {
    if (phrases_.empty()) throw std::logic_error("INSPECT has no phrase to limit");
    const std::size_t found = text.empty() ? std::u16string::npos : subject_.find(text);
    if (after) {
      phrases_.back().begin = found == std::u16string::npos ? subject_.size() : found + text.size();
    } else {
      phrases_.back().end = std::min(found, subject_.size());
    }
  }

  void run(std::int32_t* counts) {
    for (Phrase& phrase : phrases_) {
      if (phrase.kind == COBOO_INSPECT_TRAILING) phrase.narrowToTrailing(subject_);
    }
    for (std::size_t position = 0; position < subject_.size();) position += cycle(position);
    for (std::size_t i = 0; counts != nullptr && i < phrases_.size(); ++i) {
      storeInt(counts + i, phrases_[i].count);
    }
    phrases_.clear();
  }

 private:
  /// One comparison cycle: the first phrase that matches wins. Gives how far to advance.
  std::size_t cycle(std::size_t position) {
    std::size_t matched = 0;
    for (Phrase& phrase : phrases_) {
      const std::size_t length = matched == 0 ? phrase.match(subject_, position) : 0;
      if (length > 0) {
        matched = length;
        apply(phrase, position, length);
      } else if (phrase.kind == COBOO_INSPECT_LEADING && position >= phrase.begin) {
        phrase.retire();
      }
    }
    return std::max<std::size_t>(matched, 1);
  }

  void apply(Phrase& phrase, std::size_t position, std::size_t length) {
    ++phrase.count;
    if (phrase.kind == COBOO_INSPECT_FIRST) phrase.retire();
    if (phrase.replacement.empty()) return;
    const std::size_t first =
        phrase.kind == COBOO_INSPECT_CONVERTING ? phrase.pattern.find(subject_[position]) : 0;
    for (std::size_t i = 0; i < length; ++i) {
      setUnitAt(storage_, position + i,
                phrase.replacement[(first + i) % phrase.replacement.size()]);
    }
  }

  void* storage_ = nullptr;
  std::u16string subject_;  ///< As it was before any replacement.
  std::vector<Phrase> phrases_;
};

Inspection& inspection() {
  static auto* const instance = new Inspection;
  return *instance;
}

}  // namespace
}  // namespace coboo::text

using namespace coboo::text;

COBOO_TEXT_EXPORT void coboo_text_inspect_begin(void* subject, int32_t size) {
  guarded([&] { inspection().begin(subject, sizeFrom(size)); });
}

COBOO_TEXT_EXPORT void coboo_text_inspect_phrase(int32_t kind, const void* pattern, int32_t size,
                                                 const void* replacement,
                                                 int32_t replacement_size) {
  guarded([&] {
    inspection().add(kind, loadNational(pattern, sizeFrom(size)),
                     loadNational(replacement, sizeFrom(replacement_size)));
  });
}

COBOO_TEXT_EXPORT void coboo_text_inspect_limit(int32_t after, const void* text, int32_t size) {
  guarded([&] { inspection().limit(after != 0, loadNational(text, sizeFrom(size))); });
}

COBOO_TEXT_EXPORT void coboo_text_inspect_run(int32_t* counts) {
  guarded([&] { inspection().run(counts); });
}
