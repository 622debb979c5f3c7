#pragma once

// What a library class needs to be written in C++.

#include <initializer_list>
#include <string_view>

#include "core/class_loader.hpp"
#include "core/heap.hpp"
#include "core/site.hpp"

namespace coboo::rt {

struct NativeMethod {
  std::string_view name;
  Target code;  ///< Must not throw.
  bool takesAnything = false;
};

struct NativeClass {
  std::string_view name;
  const NativeState* state = nullptr;
  std::initializer_list<NativeMethod> objectMethods = {};
  std::initializer_list<NativeMethod> factoryMethods = {};
};

/// Defines the class, unless it is defined. Its parent, which must be, and its interfaces and
/// signatures are those of library.hpp.
Class& defineNativeClass(const NativeClass& definition);

/// For a class with a default constructor and `void trace(Heap&) const`.
template <class State>
constexpr NativeState nativeStateOf(std::string (*describe)(const void*) = nullptr) {
  return {sizeof(State), [](void* state) noexcept { new (state) State; },
          [](void* state) noexcept { static_cast<State*>(state)->~State(); },
          [](const void* state, Heap& marker) noexcept {
            static_cast<const State*>(state)->trace(marker);
          },
          describe};
}

/// The state of this kind in a live object, or null if the object is of another class.
template <class State>
State* stateOf(Handle object, const NativeState& kind) {
  for (const Layout::Native& native : heap->typeOf(object).layout.natives) {
    if (native.state == &kind)
      return reinterpret_cast<State*>(heap->dataOf(object) + native.offset);
  }
  return nullptr;
}

/// An invocation, as a library method sees it. Arguments are counted from 1.
class Call {
 public:
  explicit Call(Frame* frame) : frame_(frame) {}

  Frame* frame() const { return frame_; }
  Class& receiverClass() const { return *bindingOf(frame_).type->owner; }
  template <class State>
  State& state() const {
    return *reinterpret_cast<State*>(frame_->data);
  }

  bool isOmitted(std::size_t argument) const { return operand(argument).address == nullptr; }
  /// An omitted argument is NULL, zero or empty.
  template <class Value>
  Value value(std::size_t argument) const {
    return isOmitted(argument) ? Value{} : load<Value>(operand(argument).address);
  }
  /// The bytes of national text.
  std::string_view text(std::size_t argument) const {
    if (isOmitted(argument)) return {};
    return {static_cast<const char*>(operand(argument).address), sizeOf(argument)};
  }

  void returnObject(Handle object) const { store(operand(0).address, object); }
  void returnNumber(std::size_t number) const {
    store(operand(0).address, static_cast<std::int32_t>(number));
  }
  void returnTruth(bool truth) const { store(operand(0).address, truth ? '1' : '0'); }
  /// Pads or truncates the bytes of national text.
  void returnText(std::string_view national) const;
  void* result() const { return operand(0).address; }
  /// NULL, zero or spaces, if the method has a result.
  void returnNothing() const;

 private:
  coboo_operand& operand(std::size_t index) const { return operandsOf(frame_)[index]; }
  std::size_t sizeOf(std::size_t index) const {
    const std::int32_t declared = bindingOf(frame_).method->sizes[index];
    return static_cast<std::size_t>(std::max(declared < 0 ? operand(index).size : declared, 0)) &
           ~std::size_t{1};
  }

  Frame* frame_;
};

}  // namespace coboo::rt
