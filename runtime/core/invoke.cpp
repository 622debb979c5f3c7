// The functions that carry out a whole invocation in one CALL. Each finds its site's binding, and
// jumps to code for that binding's route with the operands still in registers.

#include "core/binder.hpp"
#include "core/dispatch.hpp"
#include "core/exceptions.hpp"
#include "core/runners.hpp"
#include "core/site_operands.hpp"

namespace coboo::rt {
namespace {

/// The frame of coboo_invoke_N, on the stack. Only what an invocation reads is initialized.
template <std::size_t kOperands>
class StackFrame {
 public:
  StackFrame() { get()->status = COBOO_OK; }
  StackFrame(const StackFrame&) = delete;
  StackFrame& operator=(const StackFrame&) = delete;
  ~StackFrame() {
    if (get()->status != COBOO_OK) [[unlikely]] {
      coboo_settle(get());
    }
  }
  Frame* get() { return reinterpret_cast<Frame*>(bytes_); }

 private:
  alignas(Frame) unsigned char bytes_[sizeof(Frame) + kOperands * sizeof(coboo_operand)];
};

/// Stands for such a frame, where the other functions have the program's.
struct NoFrame {};

template <std::size_t kOperands, class Action>
[[gnu::always_inline]] inline void inFrame(NoFrame /*none*/, Action action) {
  StackFrame<kOperands> frame;
  action(frame.get());
}

template <std::size_t kOperands, class Action>
[[gnu::always_inline]] inline void inFrame(Frame* frame, Action action) {
  action(frame);
}

/// The last operand is the result if there is one, and otherwise nothing reads it as that.
template <class... Operands>
[[gnu::always_inline]] inline void place(Frame* frame, Operands... operands) {
  if constexpr (sizeof...(operands) > 0) {
    coboo_operand* argument = operandsOf(frame);
    (((++argument)->address = operands), ...);
    operandsOf(frame)[0].address = argument->address;
  }
}

[[gnu::always_inline]] inline void copyItem(void* to, const void* from, std::uint32_t size) {
  if (size == sizeof(Handle)) return store(to, load<Handle>(from));
  if (size == sizeof(std::int32_t)) return store(to, load<std::int32_t>(from));
  if (size == 1) return store(to, load<char>(from));
  std::memmove(to, from, size);
}

enum class Callee : std::uint8_t { Any, Leaf, Activating };

/// Does what the binding's `call` would.
template <Callee kCallee, class... Operands>
[[gnu::always_inline]] inline void call(Frame* frame, const Binding& binding,
                                        Operands... operands) {
  place(frame, operands...);
  Program& program = *binding.program;
  if (kCallee == Callee::Leaf) return callProgram(program, frame->data, frame, operands...);
  if (kCallee == Callee::Any || program.activations != 0) return binding.call(frame);
  const MethodActivation activation(program, frame, nullptr);
  callProgram(program, frame->data, frame, operands...);
}

/// The code for each route, for the functions that take these operands.
template <class Given, class... Operands>
struct Routes {
  static constexpr std::size_t kCount = sizeof...(Operands);
  using Code = void (*)(Given, const Binding&, Handle, unsigned char*, Operands...) noexcept;

  template <class Action>
  [[gnu::always_inline]] static void inBoundFrame(Given given, const Binding& binding, Handle self,
                                                  unsigned char* data, Action action) {
    inFrame<kCount>(
        given, [&](Frame * frame) __attribute__((always_inline)) {
          frame->self = self;
          bindFrame(frame, binding, data);
          action(frame);
        });
  }

  static void run(Given given, const Binding& binding, Handle self, unsigned char* data,
                  Operands... operands) noexcept {
    inBoundFrame(given, binding, self, data, [&](Frame* frame) {
      place(frame, operands...);
      binding.run(frame);
    });
  }

  template <Callee kCallee>
  static void pass(Given given, const Binding& binding, Handle self, unsigned char* data,
                   Operands... operands) noexcept {
    inBoundFrame(given, binding, self, data,
                 [&](Frame* frame) { call<kCallee>(frame, binding, operands...); });
  }

  /// The program gets something else for the frame, because -debug has it check that it has one.
  static void passWithoutFrame(Given /*given*/, const Binding& binding, Handle /*self*/,
                               unsigned char* data, Operands... operands) noexcept {
    callProgram(*binding.program, data + binding.dataOffset,
                reinterpret_cast<Frame*>(binding.program), operands...);
  }

  template <Callee kCallee, std::size_t... kArgument>
  [[gnu::always_inline]] static void callAndStore(Frame* frame, const Binding& binding,
                                                  const std::array<void*, kCount>& operands,
                                                  std::index_sequence<kArgument...> /*arguments*/) {
    StoredResult<sizeof(Handle)> result(*binding.site);
    call<kCallee>(frame, binding, std::get<kArgument>(operands)..., result.address());
    result.storeIn(frame, operands.back());
  }

  template <Callee kCallee>
  static void store(Given given, const Binding& binding, Handle self, unsigned char* data,
                    Operands... operands) noexcept {
    inBoundFrame(given, binding, self, data, [&](Frame* frame) {
      if constexpr (kCount > 0)
        callAndStore<kCallee>(frame, binding, {operands...},
                              std::make_index_sequence<kCount - 1>());
    });
  }

  template <bool kGets>
  static void access(Given /*given*/, const Binding& binding, Handle /*self*/, unsigned char* data,
                     Operands... operands) noexcept {
    [[maybe_unused]] void* item = data + binding.itemOffset;
    (copyItem(kGets ? operands : item, kGets ? item : operands, binding.program->itemSize), ...);
  }

  /// In the order of Route.
  static constexpr std::array<Code, 10> kAll = {run,
                                                pass<Callee::Any>,
                                                pass<Callee::Leaf>,
                                                pass<Callee::Activating>,
                                                store<Callee::Any>,
                                                store<Callee::Leaf>,
                                                store<Callee::Activating>,
                                                passWithoutFrame,
                                                access<true>,
                                                access<false>};
};

template <class Given, class... Operands>
[[gnu::always_inline]] inline void carryOut(Given given, const Binding& binding, Handle self,
                                            Operands... operands) {
  // coboo_try_0 may have operands in its frame.
  const bool hasOthers =
      sizeof...(operands) == 0 && std::is_pointer_v<Given> && binding.hasOperands;
  const auto route = static_cast<std::size_t>(hasOthers ? Route::Run : binding.route);
  Routes<Given, Operands...>::kAll[route](given, binding, self, heap->dataOf(self), operands...);
}

[[gnu::always_inline]] inline Handle receiverAt(const void* receiver, coboo_site* storage) {
  return receiver != nullptr ? load<Handle>(receiver) : cachedFactory(storage);
}

/// For a site that has not seen the receiver's type. Null if the frame has failed.
const Binding* bindFirst(Frame* frame, coboo_site* storage, const void* receiver) {
  frame->self = receiverAt(receiver, storage);
  bool isForFactory = false;
  const bool isRead = attempt(frame, storage, [&](const Site& site) {
    isForFactory = receiver == nullptr && !site.classKey.empty();
    fillSizes(frame, site);
  });
  if (!isRead || (isForFactory && !loadFactory(frame, storage))) return nullptr;
  const Binding* binding = bindReceiver(frame, storage);
  if (binding != nullptr) bindFrame(frame, *binding, heap->dataOf(frame->self));
  return binding;
}

template <class Given, class... Operands>
[[gnu::noinline]] void invokeFirst(Given given, coboo_site* storage, const void* receiver,
                                   Operands... operands) noexcept {
  inFrame<sizeof...(operands)>(given, [&](Frame* frame) {
    place(frame, operands...);
    if (const Binding* binding = bindFirst(frame, storage, receiver)) binding->run(frame);
  });
}

template <class Given, class... Operands>
[[gnu::noinline]] void invokeAnother(Given given, coboo_site* storage, const void* receiver,
                                     Operands... operands) noexcept {
  const Handle self = receiverAt(receiver, storage);
  const Binding* binding = knownBinding(storage, self);
  binding != nullptr ? carryOut(given, *binding, self, operands...)
                     : invokeFirst(given, storage, receiver, operands...);
}

template <class Given, class... Operands>
[[gnu::always_inline]] inline void invoke(Given given, coboo_site* storage, const void* receiver,
                                          Operands... operands) {
  const Handle self = receiverAt(receiver, storage);
  const Binding* binding = cachedBinding(storage, self);
  binding != nullptr ? carryOut(given, *binding, self, operands...)
                     : invokeAnother(given, storage, receiver, operands...);
}

template <class Given>
[[gnu::noinline]] void* locateSlowly(Given given, coboo_site* storage, const void* receiver,
                                     void* copy) noexcept {
  void* item = copy;
  inFrame<1>(given, [&](Frame* frame) {
    place(frame, copy);
    frame->self = receiverAt(receiver, storage);
    const Binding* binding = knownBinding(storage, frame->self);
    if (binding == nullptr) binding = bindFirst(frame, storage, receiver);
    if (binding == nullptr) return;
    unsigned char* data = heap->dataOf(frame->self);
    bindFrame(frame, *binding, data);
    binding->updatesInPlace ? void(item = data + binding->itemOffset) : binding->run(frame);
  });
  return item;
}

template <class Given>
[[gnu::always_inline]] inline void* locate(Given given, coboo_site* storage, const void* receiver,
                                           void* copy) {
  const Handle self = receiverAt(receiver, storage);
  const Binding* binding = cachedBinding(storage, self);
  if (binding == nullptr || !binding->updatesInPlace)
    return locateSlowly(given, storage, receiver, copy);
  return heap->dataOf(self) + binding->itemOffset;
}

}  // namespace
}  // namespace coboo::rt

using namespace coboo::rt;

void coboo_invoke_0(coboo_site* site, const void* receiver) { invoke(NoFrame(), site, receiver); }

void coboo_invoke_1(coboo_site* site, const void* receiver, void* a) {
  invoke(NoFrame(), site, receiver, a);
}

void coboo_invoke_2(coboo_site* site, const void* receiver, void* a, void* b) {
  invoke(NoFrame(), site, receiver, a, b);
}

void coboo_invoke_3(coboo_site* site, const void* receiver, void* a, void* b, void* c) {
  invoke(NoFrame(), site, receiver, a, b, c);
}

void coboo_invoke_4(coboo_site* site, const void* receiver, void* a, void* b, void* c, void* d) {
  invoke(NoFrame(), site, receiver, a, b, c, d);
}

void coboo_try_0(coboo_frame* frame, coboo_site* site, const void* receiver) {
  invoke(frame, site, receiver);
}

void coboo_try_1(coboo_frame* frame, coboo_site* site, const void* receiver, void* a) {
  invoke(frame, site, receiver, a);
}

void coboo_try_2(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b) {
  invoke(frame, site, receiver, a, b);
}

void coboo_try_3(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b,
                 void* c) {
  invoke(frame, site, receiver, a, b, c);
}

void coboo_try_4(coboo_frame* frame, coboo_site* site, const void* receiver, void* a, void* b,
                 void* c, void* d) {
  invoke(frame, site, receiver, a, b, c, d);
}

void* coboo_locate(coboo_site* site, const void* receiver, void* copy) {
  return locate(NoFrame(), site, receiver, copy);
}

void* coboo_try_locate(coboo_frame* frame, coboo_site* site, const void* receiver, void* copy) {
  return locate(frame, site, receiver, copy);
}
