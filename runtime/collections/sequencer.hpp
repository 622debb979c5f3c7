#pragma once

// Calling the sequencing methods of members.

#include <string>
#include <string_view>

#include "core/native_class.hpp"
#include "core/site.hpp"

namespace coboo::rt {

/// The sequencing method of one name, for members of any class.
class Sequencer {
 public:
  /// The name is national text. Null if it is blank. Sequencers last as long as the process.
  static Sequencer* named(std::string_view name);

  explicit Sequencer(std::string name);

  /// One call of the method, with room for its result.
  class Result {
   public:
    /// National text without padding.
    std::string_view string() const { return string_; }

   private:
    friend class Sequencer;
    static constexpr std::size_t kAnyLengthCharacters = 1024;

    std::string_view string_;
    std::string large_;
    char local_[2 * kAnyLengthCharacters];
  };

  /// Calls the member's method, which may do anything, even collect: the caller keeps its own
  /// operands alive. If the method is invalid or raises, `call` raises and the answer is false.
  bool sequence(Call call, Handle member, Result& result);

 private:
  const Binding* bind(Type& type);

  Site site_;
};

}  // namespace coboo::rt
