#include "core/adapter.hpp"

#include <limits>

#include "core/binder.hpp"
#include "core/exceptions.hpp"
#include "core/heap.hpp"
#include "core/national.hpp"
#include "core/own_frame.hpp"
#include "core/plan.hpp"
#include "text/convert.hpp"

namespace coboo::rt {
namespace {

using abi::Kind;
using abi::Shape;
using Action = Step::Action;

constexpr std::int32_t kDefaultCharacters = 1024;

enum class Fit { None, AsGiven, InOwnFrame };

bool referenceFits(const coboo_operand& operand, const Constraint& constraint, const Type& self) {
  const auto handle = load<Handle>(operand.address);
  return handle == 0 ||
         (heap->isLive(handle) && conforms(heap->typeOf(handle), constraint, self.owner));
}

/// On Fit::None, `culprit` is the operand that fails its check.
Fit fitOf(const Binding& binding, Frame* frame, std::size_t& culprit) {
  Fit fit = Fit::AsGiven;
  for (std::size_t i = binding.method->signature.result ? 0 : 1; i < binding.steps.size(); ++i) {
    const Step& step = binding.steps[i];
    culprit = i;
    if (step.action == Action::Omit) {
      fit = Fit::InOwnFrame;
      continue;
    }
    const coboo_operand& operand = operandsOf(frame)[i];
    if (operand.address == nullptr) {
      if (i > 0 && !step.mayBeOmitted) return Fit::None;
      if (i == 0) fit = Fit::InOwnFrame;
      continue;
    }
    const bool sameSize = operand.size == binding.method->sizes[i];
    if (step.needsSameSize && !sameSize) return Fit::None;
    if (step.constraint && !referenceFits(operand, *step.constraint, *binding.type)) {
      return Fit::None;
    }
    if (step.action == Action::Convert || (step.action == Action::PassIfSameSize && !sameSize)) {
      fit = Fit::InOwnFrame;
    }
  }
  return fit;
}

/// Of overloads that fit equally well, the one whose formals' classes have the most ancestors wins.
std::size_t specificity(const Binding& binding, Frame* frame) {
  std::size_t ancestors = 0;
  for (std::size_t i = 1; i < binding.steps.size(); ++i) {
    const std::optional<Constraint>& constraint = binding.steps[i].constraint;
    const void* address = constraint ? operandsOf(frame)[i].address : nullptr;
    const Handle handle = address != nullptr ? load<Handle>(address) : 0;
    const Part* part = handle != 0 ? heap->typeOf(handle).partOf(constraint->key) : nullptr;
    if (part != nullptr) ancestors += part->owner->objects.parts.size();
  }
  return ancestors;
}

[[noreturn]] void refuse(const Binding& binding, Frame* frame, std::size_t culprit) {
  const Method& method = *binding.method;
  const coboo_operand& operand = operandsOf(frame)[culprit];
  if (operand.address == nullptr) {
    throw Failure{kUniversal,
                  describeMismatch(method, "argument " + std::to_string(culprit) + " is omitted")};
  }
  if (const std::optional<Constraint>& constraint = binding.steps[culprit].constraint) {
    checkConformance(load<Handle>(operand.address), *constraint, binding.type->owner);
  }
  throw Failure{kUniversal, describeMismatch(method, sizeObjection(culprit, operand.size,
                                                                   method.sizes[culprit]))};
}

std::int32_t characterSize(const Shape& shape) { return shape.kind == Kind::National ? 2 : 1; }

std::int32_t charactersIn(const Shape& shape, std::int32_t size) {
  if (shape.kind == Kind::Numeric && shape.digits > 0) return shape.digits;
  return shape.kind == Kind::Zero ? 1 : size / characterSize(shape);
}

/// A call of the method with copies of the operands that cannot be passed as they are.
class ConvertingCall {
 public:
  ConvertingCall(const Binding& binding, Frame* outer)
      : binding_(binding), method_(*binding.method), outer_(outer), own_(binding.steps.size()) {}

  void run() {
    Frame* inner = own_.get();
    inner->self = outer_->self;
    inner->data = outer_->data;
    inner->offsets = outer_->offsets;
    setBinding(inner, &binding_);
    for (std::size_t i = 1; i < binding_.steps.size(); ++i) operandsOf(inner)[i] = argument(i);
    const std::optional<Shape>& result = method_.signature.result;
    const coboo_operand& wanted = operandsOf(outer_)[0];
    const bool convertsResult = result && (wanted.address == nullptr || converts(0));
    if (result) operandsOf(inner)[0] = convertsResult ? blankResult(*result) : wanted;

    method_.program->runner(inner);

    outer_->status = inner->status;
    if (convertsResult && wanted.address != nullptr && inner->status != COBOO_FAILED) {
      const coboo_operand& made = operandsOf(inner)[0];
      text::convertValue(codec(), *result, made.address, made.size, wantedShape(), wanted.address,
                         wanted.size);
    }
  }

 private:
  const text::Codec& codec() const { return *binding_.site->codec; }
  const Shape& wantedShape() const { return *binding_.site->signature.result; }
  bool converts(std::size_t i) const {
    const Action action = binding_.steps[i].action;
    return action == Action::Convert ||
           (action == Action::PassIfSameSize && operandsOf(outer_)[i].size != method_.sizes[i]);
  }
  coboo_operand temporary(std::int32_t size) {
    return {own_.temporary(static_cast<std::size_t>(size)), size, 0};
  }
  coboo_operand copyOf(std::string_view bytes) {
    const coboo_operand copy = temporary(static_cast<std::int32_t>(bytes.size()));
    bytes.copy(static_cast<char*>(copy.address), bytes.size());
    return copy;
  }

  coboo_operand argument(std::size_t i) {
    if (binding_.steps[i].action == Action::Omit) return {};
    const coboo_operand& given = operandsOf(outer_)[i];
    if (given.address == nullptr || !converts(i)) return given;
    const Shape& from = binding_.site->signature.parameters[i - 1].shape;
    const Shape& to = method_.signature.parameters[i - 1].shape;
    const std::string_view bytes(static_cast<const char*>(given.address), given.size);
    if (binding_.steps[i].needsSameSize || (similar(from, to) && given.size == method_.sizes[i])) {
      return copyOf(bytes);
    }
    if (to.size == Shape::kAnyLength) return anyLength(from, bytes, to);
    if (method_.isNative() && to.kind == Kind::Numeric) return ordinal(from, given);
    return converted(from, bytes, to, method_.sizes[i]);
  }

  coboo_operand converted(const Shape& from, std::string_view bytes, const Shape& to,
                          std::int32_t size) {
    const coboo_operand result = temporary(size);
    text::convertValue(codec(), from, bytes.data(), static_cast<std::int32_t>(bytes.size()), to,
                       result.address, size);
    return result;
  }

  coboo_operand anyLength(const Shape& from, std::string_view bytes, const Shape& to) {
    if (to.kind == Kind::National && isAlphanumeric(from.kind)) return widened(bytes);
    if (to.kind == Kind::Alphanumeric && from.kind == Kind::National) {
      return copyOf(codec().encode(text::Codec::utf8().decode(toUtf8(bytes))));
    }
    const std::int32_t characters = charactersIn(from, static_cast<std::int32_t>(bytes.size()));
    return converted(from, bytes, to, characters * characterSize(to));
  }

  coboo_operand widened(std::string_view bytes) {
    const auto isAscii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
    if (!codec().extendsAscii() || !std::all_of(bytes.begin(), bytes.end(), isAscii)) {
      return copyOf(toNational(bytes, codec()));
    }
    const coboo_operand result = temporary(static_cast<std::int32_t>(2 * bytes.size()));
    char* out = static_cast<char*>(result.address);
    for (const char c : bytes) {
      *out++ = 0;
      *out++ = c;
    }
    return result;
  }

  /// Saturates, because an ordinal that lost its high digits would select the wrong member.
  coboo_operand ordinal(const Shape& from, const coboo_operand& given) {
    using Limits = std::numeric_limits<std::int32_t>;
    const Shape wide{.kind = Kind::Numeric,
                     .size = sizeof(double),
                     .storage = abi::Storage::Float,
                     .isSigned = true};
    double value = 0;
    text::convertValue(codec(), from, given.address, given.size, wide, &value, sizeof value);
    const coboo_operand result = temporary(sizeof(std::int32_t));
    store(result.address,
          value > 0 ? static_cast<std::int32_t>(std::min<double>(value, Limits::max())) : 0);
    return result;
  }

  /// What a method leaves if it never sets its result.
  coboo_operand blankResult(const Shape& shape) {
    std::int32_t size = method_.sizes[0];
    if (size == Shape::kAnyLength) {
      const coboo_operand& wanted = operandsOf(outer_)[0];
      size = characterSize(shape) * (wanted.address != nullptr
                                         ? charactersIn(wantedShape(), wanted.size)
                                         : kDefaultCharacters);
    }
    if (shape.kind == Kind::Numeric && shape.storage != abi::Storage::Other) {
      return converted({.kind = Kind::Zero, .size = 1}, "0", shape, size);
    }
    const coboo_operand result = temporary(size);
    if (shape.kind == Kind::National) {
      moveNational({}, result.address, size);
    } else {
      const char fill = isAlphanumeric(shape.kind) ? ' ' : shape.kind == Kind::Boolean ? '0' : '\0';
      std::memset(result.address, fill, size);
    }
    return result;
  }

  const Binding& binding_;
  const Method& method_;
  Frame* outer_;
  OwnFrame own_;
};

/// Not inlined, so that calls which are only checked do not carry its storage on the stack.
[[gnu::noinline]] void convertAndCall(const Binding& binding, Frame* frame) {
  ConvertingCall(binding, frame).run();
}

void call(const Binding& binding, Frame* frame, Fit fit) {
  if (fit == Fit::InOwnFrame) return convertAndCall(binding, frame);
  binding.program->runner(frame);
}

}  // namespace

void adapt(Frame* frame) noexcept {
  try {
    const Binding& binding = bindingOf(frame);
    std::size_t culprit = 0;
    Fit fit = fitOf(binding, frame, culprit);
    const Binding* chosen = &binding;
    for (const Binding& alternative : binding.alternatives) {
      if (fit != Fit::None && alternative.cost > chosen->cost) break;
      std::size_t ignored = 0;
      const Fit other = fitOf(alternative, frame, ignored);
      if (other == Fit::None ||
          (fit != Fit::None && specificity(alternative, frame) <= specificity(*chosen, frame)))
        continue;
      fit = other;
      chosen = &alternative;
    }
    if (fit == Fit::None) refuse(binding, frame, culprit);
    if (chosen != &binding) bindFrame(frame, *chosen, heap->dataOf(frame->self));
    call(*chosen, frame, fit);
  } catch (...) {
    failWithCurrentException(frame);
  }
}

}  // namespace coboo::rt
