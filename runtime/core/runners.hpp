#pragma once

// The functions that carry out a method of the user's, given its invoker's frame.

#include <array>

#include "core/collector.hpp"
#include "core/host.hpp"

namespace coboo::rt {

/// The function that activates the program as its convention asks.
Target runnerOf(const Program& program);

/// The GET or the SET method of a PROPERTY clause, for an item of this size.
Target accessorOf(std::int32_t size, bool gets);

/// As many as the usual calling conventions pass in registers.
inline constexpr std::size_t kFewParameters = 6;

template <std::size_t>
using AnyParameter = void*;

/// Calls a method's program with the `leading` arguments, and then with `kIndex` of the object's
/// records. It ignores the arguments beyond its parameters, as it does those of a CALL.
template <std::size_t... kIndex, class... Leading>
[[gnu::always_inline]] inline void callProgram(const Program& program, unsigned char* part,
                                               std::index_sequence<kIndex...> /*records*/,
                                               Leading... leading) noexcept {
  using Code = void (*)(Leading..., AnyParameter<kIndex>...) noexcept;
  const HostCall fromC(program.parameterCount);
  reinterpret_cast<Code>(reinterpret_cast<void (*)()>(program.code))(
      leading..., part + program.recordOffsets[kIndex]...);
}

/// For a program that has few parameters.
template <class... Leading>
[[gnu::always_inline]] inline void callProgram(const Program& program, unsigned char* part,
                                               Frame* frame, Leading... leading) noexcept {
  callProgram(program, part, std::make_index_sequence<kFewParameters - 1 - sizeof...(leading)>(),
              frame, leading...);
}

}  // namespace coboo::rt
