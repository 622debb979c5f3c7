#include "core/plan.hpp"

#include "core/exceptions.hpp"
#include "text/convert.hpp"

namespace coboo::rt {
namespace {

using abi::Kind;
using abi::Passing;
using abi::Shape;
using Action = Step::Action;

/// What it costs an overload to take an operand in each way.
enum Cost {
  kCheckedClass = 1,
  kUniversalFormal = 2,
  kAnyLengthFormal = 2,
  kLeftOut = 4,
  kSameKind = 16,
  kOtherKind = 256,
};

std::string nameOf(std::size_t operand) {
  return operand == 0 ? "the RETURNING item" : "argument " + std::to_string(operand);
}

bool sameButForSize(Shape left, const Shape& right) {
  left.size = right.size;
  return left == right;
}

bool sameClassOfText(const Shape& item, const Shape& anyLength) {
  if (item.has('K')) return false;
  return anyLength.kind == Kind::Alphanumeric ? isAlphanumeric(item.kind)
                                              : item.kind == anyLength.kind;
}

std::optional<Constraint> constraintOn(const Shape& argument, const Shape& formal) {
  if (formal.kind != Kind::Object) return std::nullopt;
  Constraint constraint(formal);
  if (constraint.isUniversal() || (argument == formal && !constraint.activeClass)) {
    return std::nullopt;
  }
  return constraint;
}

class Planner {
 public:
  Planner(const Site& site, const Method& method) : site_(site), method_(method) {}

  Plan run() && {
    const std::vector<Parameter>& arguments = site_.signature.parameters;
    const std::vector<Parameter>& formals = method_.signature.parameters;
    plan_.steps.resize(formals.size() + 1);
    const auto isRequired = [](const Parameter& one) { return one.passing != Passing::Optional; };
    if (arguments.size() > formals.size() ||
        std::any_of(formals.begin() + arguments.size(), formals.end(), isRequired)) {
      object("the statement passes " + std::to_string(arguments.size()) +
             (arguments.size() == 1 ? " argument" : " arguments"));
      return std::move(plan_);
    }
    for (std::size_t i = 0; i < formals.size(); ++i) {
      operand_ = i + 1;
      step().mayBeOmitted = !isRequired(formals[i]);
      if (i < arguments.size()) {
        planArgument(arguments[i], formals[i]);
      } else {
        take(Action::Omit, kLeftOut);
      }
    }
    operand_ = 0;
    planResult();
    return std::move(plan_);
  }

 private:
  Step& step() { return plan_.steps[operand_]; }
  std::int32_t formalSize() const { return method_.sizes[operand_]; }
  void take(Action action, int cost) {
    step().action = action;
    plan_.cost += cost;
  }
  void object(std::string objection) {
    if (plan_.objection.empty()) plan_.objection = std::move(objection);
  }
  void objectToShape(const Shape& given, std::string_view advice = {}) {
    object((nameOf(operand_) + " is " + describe(given)).append(advice));
  }

  void planArgument(const Parameter& argument, const Parameter& formal) {
    const Shape& given = argument.shape;
    if (given.kind == Kind::Omitted) {
      if (!step().mayBeOmitted) objectToShape(given);
      return take(Action::Omit, 0);
    }
    const bool isCallers =
        argument.passing == Passing::Reference || argument.passing == Passing::Default;
    const bool byReference =
        argument.passing == Passing::Reference || (isCallers && formal.passing != Passing::Value);
    if (given.has('N') && formal.shape.kind == Kind::Pointer) {
      take(Action::Pass, kOtherKind);
    } else if (given.kind == Kind::Object || formal.shape.kind == Kind::Object) {
      planReference(given, formal.shape);
    } else if (byReference && !method_.isNative()) {
      planByReference(given, formal.shape);
    } else {
      planValue(given, formal.shape, text::convertible(given, formal.shape));
    }
    // A library method changes none of its arguments, so it needs no copy.
    if (isCallers && formal.passing == Passing::Value && !method_.isNative()) {
      step().action = Action::Convert;
    }
  }

  void planReference(const Shape& given, const Shape& formal) {
    if (given.kind != formal.kind) {
      step().mayBeOmitted = method_.takesAnything;
      return method_.takesAnything ? take(Action::Omit, kOtherKind) : objectToShape(given);
    }
    step().constraint = constraintOn(given, formal);
    if (step().constraint) {
      plan_.cost += kCheckedClass;
    } else if (formal.detail.empty()) {
      plan_.cost += kUniversalFormal;
    }
  }

  void planByReference(const Shape& given, const Shape& formal) {
    const std::string_view advice =
        text::convertible(given, formal) ? "; pass it BY CONTENT to have it converted" : "";
    if (formal.size == Shape::kAnyLength) {
      if (!sameClassOfText(given, formal)) objectToShape(given, advice);
      return take(Action::Pass, kAnyLengthFormal);
    }
    const bool mixesText = (given.kind == Kind::National) != (formal.kind == Kind::National);
    if (mixesText && given.kind != Kind::Group && formal.kind != Kind::Group) {
      objectToShape(given, advice);
    } else if (given.size < 0) {
      step().needsSameSize = true;
    } else if (given.size != formalSize()) {
      object(sizeObjection(operand_, given.size, formalSize()));
    }
    if (!sameButForSize(given, formal)) take(Action::Pass, costOfConverting(given, formal));
  }

  void planValue(const Shape& given, const Shape& formal, bool convertible) {
    if (formal.size == Shape::kAnyLength && sameClassOfText(given, formal)) {
      take(Action::Pass, kAnyLengthFormal);
    } else if (sameButForSize(given, formal) && given.size == formalSize()) {
      take(Action::Pass, 0);
    } else if (sameButForSize(given, formal) && given.size < 0) {
      take(Action::PassIfSameSize, 0);
    } else if (convertible) {
      take(Action::Convert, costOfConverting(given, formal));
    } else {
      objectToShape(given);
    }
  }

  void planResult() {
    const std::optional<Shape>& wanted = site_.signature.result;
    const std::optional<Shape>& result = method_.signature.result;
    if (result && !wanted && site_.discards) return take(Action::Convert, kLeftOut);
    if (wanted.has_value() != result.has_value()) {
      return object(wanted ? "the statement has a RETURNING item"
                           : "the statement has no RETURNING item");
    }
    if (!wanted || !result) return;
    if (wanted->kind == Kind::Object || result->kind == Kind::Object) {
      if (wanted->kind != result->kind) objectToShape(*wanted);
      return;
    }
    planValue(*wanted, *result, !site_.exact && text::movable(*result, *wanted));
    if (result->size == Shape::kAnyLength && needsEditing(*wanted) && !site_.exact) {
      step().action = Action::Convert;
    }
    if (site_.exact && step().action == Action::PassIfSameSize) {
      step() = {.action = Action::Pass, .needsSameSize = true};
    }
  }

  static bool needsEditing(const Shape& item) {
    return item.kind == Kind::AlphanumericEdited || item.kind == Kind::NumericEdited ||
           item.has('J');
  }
  static int costOfConverting(const Shape& given, const Shape& formal) {
    return given.kind == formal.kind ? kSameKind : kOtherKind;
  }

  const Site& site_;
  const Method& method_;
  Plan plan_;
  std::size_t operand_ = 0;
};

}  // namespace

Plan planUntyped(const Site& site, const Method& method) { return Planner(site, method).run(); }

std::vector<Step> planTyped(const Site& site, const Method& method, Frame* frame) {
  const std::vector<Parameter>& formals = method.signature.parameters;
  std::vector<Step> steps(formals.size() + 1, {.mayBeOmitted = true});
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (i == 0 && !method.signature.result) continue;
    const Shape& shape = i == 0 ? *method.signature.result : formals[i - 1].shape;
    const coboo_operand& operand = operandsOf(frame)[i];
    if (site.varies) {
      steps[i].needsSameSize = shape.size != Shape::kAnyLength;
    } else if (shape.size == Shape::kAsCompiled && operand.address != nullptr &&
               operand.size != method.sizes[i]) {
      throw Failure{kUniversal,
                    describeMismatch(method, sizeObjection(i, operand.size, method.sizes[i])) +
                        "; if the two are described alike, a module is out of date: rebuild both"};
    }
    if (i > 0 && site.signature.parameters[i - 1].shape != shape) {
      steps[i].constraint = constraintOn(site.signature.parameters[i - 1].shape, shape);
    }
  }
  return steps;
}

std::string sizeObjection(std::size_t operand, std::int32_t given, std::int32_t wanted) {
  return nameOf(operand) + " has " + std::to_string(given) + " bytes, not " +
         std::to_string(wanted) + (operand > 0 ? "; pass it BY CONTENT to have it converted" : "");
}

std::string describeMismatch(const Method& method, const std::string& objection) {
  return "class " + method.owner->name + " has " + describe(method.name, method.signature) +
         ", but " + objection;
}

}  // namespace coboo::rt
