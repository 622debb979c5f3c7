// Every invocation of a user's method passes through here. So the usual conventions each have a
// runner of their own, which keeps the program's parameters in registers.

#include "core/runners.hpp"

#include <cstring>

#include "core/call_stack.hpp"
#include "core/site.hpp"

namespace coboo::rt {
namespace {

constexpr std::size_t kLittleWork = 64;
/// Stands for this many operands or more.
constexpr std::size_t kMany = COBOO_MOST_OPERANDS + 1;

/// The arguments, and then the result.
[[gnu::always_inline]] inline void* operandOf(const Program& program, Frame* frame,
                                              std::size_t index, std::size_t count) {
  return operandsOf(frame)[index + 1 == count ? program.lastOperand : index + 1].address;
}

template <std::size_t... kIndex>
void callWithArray(const Program& program, const std::array<void*, COBOO_MOST_PARAMETERS>& all,
                   std::index_sequence<kIndex...> /*indexes*/) {
  callProgram(program, nullptr, std::index_sequence<>(), std::get<kIndex>(all)...);
}

/// The order of the parameters is the frame, the work record, the operands, the object's records.
void callWithManyOperands(const Program& program, Frame* frame, void* work) {
  std::array<void*, COBOO_MOST_PARAMETERS> all{frame, work};
  void** next = &all.at(work != nullptr ? 2 : 1);
  for (std::size_t i = 0; i < program.operandCount; ++i)
    *next++ = operandOf(program, frame, i, program.operandCount);
  for (const std::uint32_t* offset = program.recordOffsets.data();
       next < all.data() + program.parameterCount; ++offset) {
    *next++ = frame->data + *offset;
  }
  callWithArray(program, all, std::make_index_sequence<COBOO_MOST_PARAMETERS>());
}

template <std::size_t kParameters, class... Leading>
[[gnu::noinline]] void callWithManyRecords(const Program& program, Frame* frame,
                                           Leading... leading) {
  callProgram(program, frame->data,
              std::make_index_sequence<kParameters - 1 - sizeof...(leading)>(), frame, leading...);
}

template <class... Leading>
[[gnu::always_inline]] inline void callWith(const Program& program, Frame* frame,
                                            Leading... leading) {
  constexpr std::size_t kSomeParameters = 12;
  const auto count = static_cast<std::size_t>(program.parameterCount);
  if (count <= kFewParameters) return callProgram(program, frame->data, frame, leading...);
  count <= kSomeParameters ? callWithManyRecords<kSomeParameters>(program, frame, leading...)
                           : callWithManyRecords<COBOO_MOST_PARAMETERS>(program, frame, leading...);
}

template <std::size_t... kIndex>
[[gnu::always_inline]] inline void call(const Program& program, Frame* frame, void* work,
                                        std::index_sequence<kIndex...> /*operands*/) {
  constexpr std::size_t kCount = sizeof...(kIndex);
  if constexpr (kCount == kMany) {
    callWithManyOperands(program, frame, work);
  } else if (work == nullptr) {
    callWith(program, frame, operandOf(program, frame, kIndex, kCount)...);
  } else {
    callWith(program, frame, work, operandOf(program, frame, kIndex, kCount)...);
  }
}

template <std::size_t kOperands>
void runLeaf(Frame* frame) {
  call(*bindingOf(frame).program, frame, nullptr, std::make_index_sequence<kOperands>());
}

template <std::size_t kOperands, std::size_t kWork>
[[gnu::always_inline]] inline void activate(Program& program, Frame* frame) {
  alignas(void*) unsigned char work[std::max<std::size_t>(kWork, 1)];
  std::memset(work, 0, kWork <= kLittleWork ? kWork : program.workSize);
  const MethodActivation activation(program, frame, kWork > 0 ? work : nullptr);
  call(program, frame, kWork > 0 ? work : nullptr, std::make_index_sequence<kOperands>());
}

/// An endless recursion has to come this way, so only here is the depth checked.
template <std::size_t kOperands, std::size_t kWork>
[[gnu::noinline]] void runAgain(Frame* frame) {
  Program& program = *bindingOf(frame).program;
  if (!callStack.admits(program.weight)) [[unlikely]] {
    return runWithRoom(runAgain<kOperands, kWork>, frame, program.weight);
  }
  const HiddenActivation outer(program);
  callStack.used += program.weight;
  activate<kOperands, kWork>(program, frame);
  callStack.used -= program.weight;
}

/// For a method that can activate others.
template <std::size_t kOperands, std::size_t kWork>
void run(Frame* frame) {
  Program& program = *bindingOf(frame).program;
  program.activations != 0 ? runAgain<kOperands, kWork>(frame)
                           : activate<kOperands, kWork>(program, frame);
}

template <std::size_t kOperands>
Target runnerFor(const Program& program) {
  if (!program.activates) return runLeaf<kOperands>;
  if (program.workSize == 0) return run<kOperands, 0>;
  return program.workSize <= kLittleWork ? run<kOperands, kLittleWork>
                                         : run<kOperands, COBOO_MOST_WORK>;
}

/// A `kSize` of 0 stands for any.
template <std::size_t kSize, bool kGets>
void access(Frame* frame) {
  const Program& program = *bindingOf(frame).program;
  void* item = frame->data + program.recordOffsets[0];
  void* operand = operandsOf(frame)[kGets ? 0 : 1].address;
  std::memmove(kGets ? operand : item, kGets ? item : operand,
               kSize != 0 ? kSize : program.itemSize);
}

template <std::size_t kSize>
Target accessorFor(bool gets) {
  return gets ? access<kSize, true> : access<kSize, false>;
}

}  // namespace

Target runnerOf(const Program& program) {
  constexpr std::array kRunners = {runnerFor<0>, runnerFor<1>, runnerFor<2>, runnerFor<3>,
                                   runnerFor<4>};
  return program.operandCount < kMany ? kRunners.at(program.operandCount)(program)
                                      : runnerFor<kMany>(program);
}

Target accessorOf(std::int32_t size, bool gets) {
  return size == 8 ? accessorFor<8>(gets) : size == 4 ? accessorFor<4>(gets) : accessorFor<0>(gets);
}

}  // namespace coboo::rt
