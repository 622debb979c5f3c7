#pragma once

#include <cstdint>
#include <string_view>

#include "collections/gaps.hpp"
#include "core/memory.hpp"

namespace coboo::rt {

/// A key or a sequencing string for each id, stored end to end. An id may have none, which reads
/// as empty.
class TextColumn {
 public:
  /// One more than the last id that has a text.
  Id limit() const { return static_cast<Id>(ends_.size()); }
  bool has(Id id) const { return id < ends_.size() && (ends_[id] & kAbsent) == 0; }
  std::string_view operator[](Id id) const {
    if (id >= ends_.size()) return {};
    const std::uint64_t start = id == 0 ? 0 : ends_[id - 1] & ~kAbsent;
    return {bytes_.begin() + start, (ends_[id] & ~kAbsent) - start};
  }

  /// After this, setting the text cannot fail.
  void reserve(Id id, std::string_view text) {
    ends_.reserve(std::size_t{id} + 1);
    bytes_.reserveMore(text.size());
  }
  /// Ids must ascend.
  void set(Id id, std::string_view text) {
    reserve(id, text);
    ends_.resize(id, bytes_.size() | kAbsent);
    bytes_.append(text.data(), text.size());
    ends_.pushReserved(bytes_.size());
  }

 private:
  static constexpr std::uint64_t kAbsent = std::uint64_t{1} << 63U;

  Buffer<std::uint64_t> ends_;
  Buffer<char> bytes_;
};

}  // namespace coboo::rt
