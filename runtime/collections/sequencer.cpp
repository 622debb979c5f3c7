#include "collections/sequencer.hpp"

#include "collections/problems.hpp"
#include "core/binder.hpp"
#include "core/collector.hpp"
#include "core/national.hpp"

namespace coboo::rt {
namespace {

bool isSequencingMethod(const Method* method) {
  const std::optional<abi::Shape>& result = method->signature.result;
  return method->signature.parameters.empty() && result &&
         (result->kind == abi::Kind::National || result->kind == abi::Kind::Alphanumeric);
}

}  // namespace

Sequencer* Sequencer::named(std::string_view name) {
  static auto& sequencers = *new std::unordered_map<std::string, Sequencer>;
  std::string spelling = toUtf8(trimNational(name));
  spelling.erase(0, spelling.find_first_not_of(' '));
  if (spelling.empty()) return nullptr;
  return &sequencers.try_emplace(upperCase(spelling), spelling).first->second;
}

Sequencer::Sequencer(std::string name) : site_({.method = std::move(name)}) {}

const Binding* Sequencer::bind(Type& type) {
  if (const Binding* known = site_.bindings.find(type.id)) return known;
  const auto overloads = type.methods.find(findSymbol(site_.method).value_or(Symbol::None));
  if (overloads == type.methods.end()) return nullptr;
  const auto method =
      std::find_if(overloads->second.begin(), overloads->second.end(), isSequencingMethod);
  if (method == overloads->second.end()) return nullptr;
  return &site_.bindings.add(bindingFor(site_, type, **method));
}

bool Sequencer::sequence(Call call, Handle member, Result& result) {
  const Binding* binding = bind(heap->typeOf(member));
  if (binding == nullptr) {
    raiseProblem(call, kInvalidSequencingMethod);
    return false;
  }
  const Method& method = *binding->method;
  const bool national = method.signature.result->kind == abi::Kind::National;
  const std::size_t size =
      method.sizes[0] >= 0 ? method.sizes[0] : Result::kAnyLengthCharacters * (national ? 2 : 1);
  if (size > sizeof result.local_) result.large_.resize(size);
  char* text = size > sizeof result.local_ ? result.large_.data() : result.local_;
  if (national) {
    moveNational({}, text, size);
  } else {
    std::fill_n(text, size, ' ');
  }

  Frame frame{.self = member, .operands = {{text, static_cast<std::int32_t>(size), 0}}};
  bindFrame(&frame, *binding, heap->dataOf(member));
  binding->call(&frame);
  if (frame.status != COBOO_OK) {
    call.returnNothing();
    call.frame()->status = frame.status;
    return false;
  }

  result.string_ = {text, size};
  if (!national) {
    const std::string_view unpadded(text, result.string_.find_last_not_of(' ') + 1);
    result.large_ = toNational(unpadded, *method.owner->codec);
    result.string_ = result.large_;
  }
  result.string_ = trimNational(result.string_);
  return true;
}

}  // namespace coboo::rt
