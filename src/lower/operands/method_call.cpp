#include "lower/operands/method_call.hpp"

#include "lower/data/included_items.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/handlers.hpp"
#include "sema/vendor.hpp"

namespace coboo {

using abi::Passing;

MethodCall::MethodCall(Context& context, const Invocation& invocation,
                       std::optional<Operand> receiver)
    : context_(context),
      code_(context.code),
      invocation_(invocation),
      method_(invocation.method),
      receiver_(std::move(receiver)) {}

void MethodCall::addArgument(const Operand& operand) {
  const Argument& argument = invocation_.arguments[arguments_.size()];
  const Passing passing = argument.passing;
  if (method_ == nullptr) return addUntyped(operand, passing);
  const Type& formal = argument.formal;
  Operand passed = formal.is(Kind::Object)
                       ? narrowed(context_, operand, formal, argument.value.use.checksClass)
                       : operand;
  if (passing == Passing::Reference) {
    const bool sure = operand.type.known() && !operand.type.anyLength() &&
                      (sameRepresentation(operand.type, formal) ||
                       std::max(operand.type.certainty, formal.certainty) == Certainty::Exact);
    varies_ |= !sure && !formal.anyLength();
  } else if (formal.anyLength()) {
    const bool asItIs =
        formal.is(Kind::Boolean) || (operand.type.is(Kind::Group) && !formal.is(Kind::National));
    passed = copyOf(context_, asItIs ? passed : asText(context_, passed, formal.kind()));
  } else if (!passed.temporary || !sameRepresentation(passed.type, formal)) {
    const Operand copy = context_.temporary(passesAsIndex(formal) ? indexType() : formal);
    const bool textInGroup = formal.is(Kind::National) && passed.type.is(Kind::Group) &&
                             (passed.item == nullptr || !passed.item->holdsConverted);
    move(context_, textInGroup ? asText(context_, passed, Kind::National) : passed, copy);
    passed = copy;
  }
  arguments_.push_back({passed, passing, runtimeShape(formal)});
}

std::optional<Operand> MethodCall::write(const Operand* target) {
  std::optional<Operand> result = resultOperand(target);
  const std::string site = context_.storage.site(siteText(result));
  context_.storage.useFrame(arguments_.size());
  const std::string name = name_ ? bytesOf(context_, *name_) : "";
  storeIncludedItems(context_);
  if (discardsResult()) code_.emit("SET @address (1) TO NULL");
  if (result) pass(1, *result, runtimeShape(*invocation_.result));
  for (std::size_t i = 0; i < arguments_.size(); ++i) {
    if (arguments_[i].operand) {
      pass(i + 2, *arguments_[i].operand, arguments_[i].shape);
    } else {
      code_.emit("SET @address ({}) TO NULL", i + 2);
    }
  }
  if (receiver_) checkSubscripts(context_, *receiver_);
  if (receiver_) code_.emit("SET @self TO {}", receiver_->text());
  if (name_) {
    code_.call("find_named", code_.text("@frame {} {}", site, name));
  } else {
    code_.call(receiver_ ? "find" : "find_factory", code_.text("@frame {}", site));
  }
  callsByPointer() ? code_.callProgram(code_.text("@target"), code_.text("@frame"))
                   : code_.call("call_target", code_.text("@frame"));
  // The method may have stored into such an item through its formal, which loading would undo.
  if (std::ranges::none_of(invocation_.arguments, [](const Argument& argument) {
        return argument.value.is(Value::Form::Opaque) && argument.value.use.access != Access::Read;
      })) {
    loadIncludedItems(context_);
  }
  if (result && resultIsUnchecked()) writeClassCheck(context_, *result, result->type);
  if (!result || !passesAsIndex(*invocation_.result)) return result;
  Operand number = context_.temporary(numberType(invocation_.result->shape.digits, 0));
  code_.emit("SET {} TO {}", number.name, result->name);
  return number;
}

Operand MethodCall::writeInline() {
  Operand result = write().value();
  checkStatus(context_);
  return result;
}

/// A typed iterator is a plain one at run time, so what it gives has to be checked.
bool MethodCall::resultIsUnchecked() const {
  const ObjectType* type = invocation_.receiver.type.objectType;
  return method_ != nullptr && method_->member && type != nullptr && type->checkedAs != nullptr;
}

bool MethodCall::callsByPointer() const { return !context_.target.has(Quirk::NoProgramPointer); }

/// The library's integers are the machine's, and INDEX is the one usage for those that every
/// dialect has.
bool MethodCall::passesAsIndex(const Type& type) const {
  return type.is(Kind::Numeric) && method_ != nullptr && method_->scope == nullptr &&
         method_->property == nullptr && context_.target.has(Quirk::NoNativeBinary);
}

/// Vendors let an INVOKE leave out RETURNING whatever the method has.
bool MethodCall::discardsResult() const {
  return method_ == nullptr && !invocation_.result &&
         (isVendorSource(context_.scope) || sameName(invocation_.name, "Finalize"));
}

void MethodCall::addUntyped(const Operand& operand, Passing passing) {
  Operand passed = passing == Passing::Content ? copyOf(context_, operand) : operand;
  if (passing == Passing::Content && passed.type.is(Kind::Numeric) &&
      passed.type.shape.storage == abi::Storage::Other) {
    passed = context_.temporary(wideNumberType());
    move(context_, operand, passed);
  }
  abi::Shape shape = runtimeShape(passed.type);
  if (const auto& constant = operand.constant;
      constant && constant->repeats && !operand.type.is(Kind::Object)) {
    if (constant->figurative == Figurative::Zero) shape.kind = Kind::Zero;
    shape.flags += 'K';
  }
  if (operand.constant && operand.type.is(Kind::Object)) shape.flags += 'N';
  arguments_.push_back({passed, passing, std::move(shape)});
}

std::optional<Operand> MethodCall::resultOperand(const Operand* target) {
  if (!invocation_.result) return std::nullopt;
  const Type& type = *invocation_.result;
  if (!type.anyLength()) return context_.temporary(passesAsIndex(type) ? indexType() : type);
  if (target == nullptr || !target->type.known()) return context_.temporary(withFixedLength(type));
  const Type& wanted = target->type;
  if (!wanted.anyLength()) {
    const int characters =
        wanted.is(Kind::Numeric) ? wanted.shape.digits : wanted.shape.size / wanted.unit();
    return context_.temporary(textType(type.kind(), std::max(characters, 1) * type.unit()));
  }
  Operand result = scratchText(context_, type.kind(),
                               boundedSize(context_, *target) / wanted.unit() * type.unit());
  code_.emit("COMPUTE {} = {} / {} * {} END-COMPUTE", result.length, sizeOf(context_, *target),
             wanted.unit(), type.unit());
  return result;
}

void MethodCall::pass(std::size_t position, const Operand& operand, const abi::Shape& shape) {
  checkSubscripts(context_, operand);
  code_.emit("SET @address ({}) TO {}", position, addressOf(operand));
  if (method_ != nullptr && !varies_ && shape.size >= 0) return;
  code_.emit("SET @size ({}) TO {}", position, largestSizeOf(context_, operand));
}

SiteText MethodCall::siteText(const std::optional<Operand>& result) {
  SiteText text = context_.place();
  if (!callsByPointer()) text.needsFormat(2);
  if (!name_) text.field("m", invocation_.name);
  text.flag("national", name_ && name_->type.is(Kind::National));
  if (!receiver_) text.field("class", invocation_.receiver.type.objectType->key);
  for (const ObjectType* parent : invocation_.receiver.superClasses)
    text.field("super", parent->key);
  if (method_ != nullptr) return text.flag("typed").flag("varies", varies_).signature(*method_);
  for (const Passed& argument : arguments_) text.argument(argument.passing, argument.shape);
  if (result) text.raw("r", abi::toText(runtimeShape(result->type)));
  return text.flag("exact", invocation_.exactResult).flag("discards", discardsResult());
}

Type withFixedLength(const Type& type) {
  constexpr std::int32_t kCharacters = 1024;
  return type.anyLength() ? textType(type.kind(), kCharacters * type.unit()) : type;
}

void loadFactory(Context& context, const ObjectType& type) {
  const std::string site = context.storage.site(context.place().field("class", type.key));
  context.code.call("factory", context.code.text("@frame {}", site));
  checkStatus(context);
}

void writeClassCheck(Context& context, const Operand& reference, const Type& type) {
  const std::string site =
      context.storage.site(context.place().raw("as", abi::toText(runtimeShape(type))));
  Code& code = context.code;
  code.emit("SET @self TO {}", reference.text());
  code.call("narrow", code.text("@frame {} {}", site,
                                type.isActiveClass() ? code.text("@in-self") : "OMITTED"));
}

Operand narrowed(Context& context, Operand reference, const Type& type, bool checksClass) {
  if (checksClass) {
    writeClassCheck(context, reference, type);
    checkStatus(context);
  }
  reference.type = type;
  return reference;
}

}  // namespace coboo
