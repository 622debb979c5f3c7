// STRING and UNSTRING.

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "coboo/coboo_text.h"
#include "text/entry_point.hpp"
#include "text/national.hpp"

namespace coboo::text {
namespace {

class Unstring {
 public:
  Unstring(std::u16string sender, std::int32_t pointer)
      : sender_(std::move(sender)),
        inRange_(pointer >= 1 && sizeFrom(pointer) <= sender_.size()),
        position_(inRange_ ? pointer - 1 : sender_.size()) {}

  [[nodiscard]] bool inRange() const { return inRange_; }
  [[nodiscard]] bool usedUp() const { return position_ == sender_.size(); }
  [[nodiscard]] std::size_t pointer() const { return position_ + 1; }

  void addDelimiter(std::u16string text, bool all) {
    if (!text.empty()) delimiters_.push_back({std::move(text), all});
  }

  coboo_text_field next(std::size_t receiverLength) {
    if (usedUp()) return {0, 1, 0, 1, 0};
    const std::size_t start = position_;
    if (delimiters_.empty()) {
      position_ = std::min(start + receiverLength, sender_.size());
      return field(start, position_, 0);
    }
    for (; !usedUp(); ++position_) {
      for (const Delimiter& delimiter : delimiters_) {
        if (!isNext(delimiter)) continue;
        const std::size_t end = position_;
        do {
          position_ += delimiter.text.size();
        } while (delimiter.all && isNext(delimiter));
        return field(start, end, delimiter.text.size());
      }
    }
    return field(start, position_, 0);
  }

 private:
  struct Delimiter {
    std::u16string text;
    bool all;
  };

  [[nodiscard]] bool isNext(const Delimiter& delimiter) const {
    return std::u16string_view(sender_).substr(position_).starts_with(delimiter.text);
  }

  static coboo_text_field field(std::size_t start, std::size_t end, std::size_t delimiterLength) {
    const auto bytes = [](std::size_t length) {
      return static_cast<int32_t>(length * kNationalSize);
    };
    return {1, end > start ? bytes(start) + 1 : 1, bytes(end - start),
            delimiterLength > 0 ? bytes(end) + 1 : 1, bytes(delimiterLength)};
  }

  std::u16string sender_;
  bool inRange_;
  std::size_t position_;
  std::vector<Delimiter> delimiters_;
};

/// Innermost last: storing a field may invoke a method that has an UNSTRING of its own.
std::vector<Unstring>& activeStatements() {
  static auto* const statements = new std::vector<Unstring>;
  return *statements;
}

Unstring& current() {
  if (activeStatements().empty()) throw std::logic_error("no UNSTRING has begun");
  return activeStatements().back();
}

/// How many characters of `from` come before `delimiter`.
std::size_t lengthBefore(std::string_view from, std::string_view delimiter) {
  std::size_t found = delimiter.empty() ? std::string_view::npos : from.find(delimiter);
  while (found != std::string_view::npos && found % kNationalSize != 0) {
    found = from.find(delimiter, found + 1);
  }
  return std::min(found, from.size()) / kNationalSize;
}

}  // namespace
}  // namespace coboo::text

using namespace coboo::text;

COBOO_TEXT_EXPORT void coboo_text_string(const void* from, int32_t from_size, const void* delimiter,
                                         int32_t delimiter_size, void* to, int32_t to_size,
                                         int32_t* pointer, int32_t* overflow) {
  if (loadInt(overflow) != 0) return;
  const int32_t start = loadInt(pointer);
  const std::size_t capacity = sizeFrom(to_size) / kNationalSize;
  if (start < 1 || sizeFrom(start) > capacity + 1) return storeInt(overflow, 1);
  const std::size_t used = start - 1;
  const std::size_t wanted = lengthBefore(bytesAt(from, sizeFrom(from_size)),
                                          bytesAt(delimiter, sizeFrom(delimiter_size)));
  const std::size_t moved = std::min(wanted, capacity - used);
  if (moved > 0) {
    std::memmove(static_cast<char*>(to) + used * kNationalSize, from, moved * kNationalSize);
  }
  storeInt(pointer, start + moved);
  if (moved < wanted) storeInt(overflow, 1);
}

COBOO_TEXT_EXPORT void coboo_text_unstring_begin(const void* from, int32_t size, int32_t* pointer,
                                                 int32_t* overflow) {
  guarded([&] {
    activeStatements().emplace_back(loadNational(from, sizeFrom(size)), loadInt(pointer));
    storeInt(overflow, current().inRange() ? 0 : 1);
  });
}

COBOO_TEXT_EXPORT void coboo_text_unstring_delimiter(const void* text, int32_t size, int32_t all) {
  guarded([&] { current().addDelimiter(loadNational(text, sizeFrom(size)), all != 0); });
}

COBOO_TEXT_EXPORT void coboo_text_unstring_next(int32_t receiver_size, coboo_text_field* field) {
  guarded([&] {
    const coboo_text_field next = current().next(sizeFrom(receiver_size) / kNationalSize);
    std::memcpy(static_cast<void*>(field), &next, sizeof next);
  });
}

COBOO_TEXT_EXPORT void coboo_text_unstring_end(int32_t* pointer, int32_t* overflow) {
  guarded([&] {
    const Unstring& statement = current();
    if (statement.inRange()) storeInt(pointer, statement.pointer());
    storeInt(overflow, statement.inRange() && statement.usedUp() ? 0 : 1);
    activeStatements().pop_back();
  });
}
