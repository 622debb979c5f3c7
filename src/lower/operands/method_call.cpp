#include "lower/operands/method_call.hpp"

#include <fmt/format.h>

#include "lower/data/included_items.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/handlers.hpp"
#include "sema/vendor.hpp"

namespace coboo {
namespace {

using abi::Passing;

/// A temporary for a result. One of ANY LENGTH is as long as the item that wants it.
Operand resultOperand(Context& context, const Type& type, const Operand* target) {
  if (!type.anyLength()) return context.temporary(type);
  if (target == nullptr || !target->type.known()) return context.temporary(withFixedLength(type));
  const Type& wanted = target->type;
  if (!wanted.anyLength()) {
    const int characters =
        wanted.is(Kind::Numeric) ? wanted.shape.digits : wanted.shape.size / wanted.unit();
    return context.temporary(textType(type.kind(), std::max(characters, 1) * type.unit()));
  }
  Operand result = scratchText(context, type.kind(),
                               boundedSize(context, *target) / wanted.unit() * type.unit());
  context.code.emit("COMPUTE {} = {} / {} * {} END-COMPUTE", result.length,
                    sizeOf(context, *target), wanted.unit(), type.unit());
  return result;
}

}  // namespace

MethodCall::MethodCall(Context& context, const Invocation& invocation,
                       std::optional<Operand> receiver)
    : context_(context),
      code_(context.code),
      invocation_(invocation),
      method_(invocation.method),
      receiver_(std::move(receiver)),
      usesFrame_(context.handlesExceptions() || context.statement.hasPhrase ||
                 context.statement.notesExceptions) {}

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

void MethodCall::addArgumentAsItIs(const Operand& operand) {
  arguments_.push_back(
      {operand, Passing::Content, runtimeShape(invocation_.arguments[arguments_.size()].formal)});
}

void MethodCall::write() {
  addResult(nullptr);
  writeCall();
  writeStatusTest();
}

Operand MethodCall::writeInline() {
  addResult(nullptr);
  if (resultIsUnchecked() && canStoreIn(*result_->operand, false)) {
    storesResult_ = true;
    resultClass_ = result_->operand->type;
  }
  writeCall();
  Operand result = finishResult();
  writeStatusTest();
  return result;
}

Operand MethodCall::writeLocating(const Operand& copy, const std::string& address) {
  result_ = {copy, Passing::Reference, runtimeShape(*invocation_.result)};
  context_.statement.activates = true;
  ArgumentList arguments(context_);
  arguments.add(passableReceiver());
  arguments.add(copy);
  SiteText text = siteText();
  giveSizes(text);
  const std::string operands = context_.storage.site(text) + arguments.text();
  if (usesFrame_) context_.storage.useFrame(1);
  storeIncludedItems(context_);
  code_.callForPointer(usesFrame_ ? "try_locate" : "locate",
                       usesFrame_ ? code_.text("@frame {}", operands) : operands, address);
  loadIncludedItems(context_);
  writeStatusTest();
  Operand item = itemOperand(context_.storage.linkage(copy.type), copy.type);
  code_.emit("SET ADDRESS OF {} TO {}", item.name, address);
  return item;
}

bool MethodCall::canStoreIn(const Operand& target, bool checksClass) const {
  const Type& type = *invocation_.result;
  const std::optional<std::int32_t> size = fixedSizeOf(target);
  // A MOVE between items of these kinds does more than copy the bytes.
  const bool isConverted = type.is(Kind::NumericEdited) || type.is(Kind::AlphanumericEdited) ||
                           type.isHostNational || target.type.isHostNational || passesAsIndex(type);
  const bool checksTwice = checksClass && resultIsUnchecked();
  const bool needsSelf =
      (checksClass && target.type.isActiveClass()) || (resultIsUnchecked() && type.isActiveClass());
  return !name_ && size && *size <= COBOO_MOST_STORED && target.isWhole() &&
         sameRepresentation(type, target.type) && type.isIndex == target.type.isIndex &&
         canBeArgument(context_, target) && !isConverted && !checksTwice && !needsSelf;
}

void MethodCall::writeStoringIn(const Operand& target, bool checksClass) {
  result_ = {target, Passing::Reference, runtimeShape(*invocation_.result)};
  storesResult_ = true;
  if (checksClass || resultIsUnchecked())
    resultClass_ = checksClass ? target.type : *invocation_.result;
  writeCall();
  writeStatusTest();
}

Operand MethodCall::writeUntested(const Operand& target) {
  usesFrame_ = true;
  addResult(&target);
  writeCall();
  return finishResult();
}

void MethodCall::writeCall() {
  context_.statement.activates = true;
  usesFrame_ |= name_ || (resultIsUnchecked() && !storesResult_);
  const std::vector<const Passed*> all = operands();
  const bool passesAll = !name_ && all.size() <= COBOO_MOST_OPERANDS &&
                         std::ranges::all_of(all, [&](const Passed* each) {
                           return !each->operand || canBeArgument(context_, *each->operand);
                         });
  SiteText text = siteText();
  storeIncludedItems(context_);
  if (!passesAll) giveAddresses();
  giveSizes(text);
  const std::string site = context_.storage.site(text);
  if (name_) {
    writeCallByName(site);
  } else {
    ArgumentList arguments(context_);
    arguments.add(passableReceiver());
    for (const Passed* passed : passesAll ? all : std::vector<const Passed*>())
      arguments.add(passed->operand);
    const std::size_t count = passesAll ? all.size() : 0;
    if (usesFrame_) context_.storage.useFrame(std::max(count, arguments_.size()));
    code_.call(
        fmt::format("{}_{}", usesFrame_ ? "try" : "invoke", count),
        fmt::format("{}{}{}", usesFrame_ ? code_.text("@frame ") : "", site, arguments.text()));
  }
  // The method may have stored into such an item through its formal, which loading would undo.
  if (std::ranges::none_of(invocation_.arguments, [](const Argument& argument) {
        return argument.value.is(Value::Form::Opaque) && argument.value.use.access != Access::Read;
      })) {
    loadIncludedItems(context_);
  }
}

void MethodCall::writeCallByName(const std::string& site) {
  const std::string name = bytesOf(context_, *name_);
  checkSubscripts(context_, *receiver_);
  code_.emit("SET @reference TO {}", receiver_->text());
  code_.call("find_named", code_.text("@frame {} {}", site, name));
  if (context_.target.has(Quirk::NoProgramPointer))
    return code_.call("call_target", code_.text("@frame"));
  context_.storage.frame.namesTarget = true;
  code_.emit("CALL @target USING @frame RETURNING {} END-CALL", code_.noResult());
}

std::optional<Operand> MethodCall::passableReceiver() {
  if (!receiver_ || canBeArgument(context_, *receiver_)) return receiver_;
  Operand copy = context_.temporary(receiver_->type);
  move(context_, *receiver_, copy);
  return copy;
}

std::vector<const MethodCall::Passed*> MethodCall::operands() const {
  std::vector<const Passed*> all;
  all.reserve(arguments_.size() + 1);
  for (const Passed& argument : arguments_) all.push_back(&argument);
  if (result_) all.push_back(&*result_);
  return all;
}

/// In the frame, from 1.
std::size_t MethodCall::positionOf(const Passed& operand) const {
  return result_ && &operand == &*result_ ? 1 : &operand - arguments_.data() + 2;
}

void MethodCall::giveAddresses() {
  usesFrame_ = true;
  context_.storage.useFrame(arguments_.size());
  for (const Passed* passed : operands()) {
    context_.storage.frame.namesOperands = true;
    if (passed->operand) checkSubscripts(context_, *passed->operand);
    code_.emit("SET @address ({}) TO {}", positionOf(*passed),
               passed->operand ? addressOf(*passed->operand) : "NULL");
  }
}

bool MethodCall::needsSize(const Passed& operand) const {
  return operand.operand && (method_ == nullptr || varies_ || operand.shape.size < 0);
}

void MethodCall::giveSizes(SiteText& site) {
  std::vector<const Passed*> sized = operands();
  std::erase_if(sized, [&](const Passed* passed) { return !needsSize(*passed); });
  if (sized.empty()) return;
  std::vector<std::int32_t> sizes(arguments_.size() + 1);
  bool areFixed = !name_;
  for (const Passed* passed : sized) {
    const std::optional<std::int32_t> size = fixedSizeOf(*passed->operand);
    areFixed &= size.has_value();
    sizes[positionOf(*passed) - 1] = size.value_or(0);
  }
  if (areFixed) {
    site.raw("sizes", fmt::format("{}", fmt::join(sizes, ",")));
    return;
  }
  usesFrame_ = true;
  context_.storage.useFrame(arguments_.size());
  context_.storage.frame.namesOperands = true;
  for (const Passed* passed : sized)
    code_.emit("SET @size ({}) TO {}", positionOf(*passed),
               largestSizeOf(context_, *passed->operand));
}

Operand MethodCall::finishResult() {
  Operand result = result_.value().operand.value();
  if (resultIsUnchecked() && !storesResult_) writeClassCheck(context_, result, result.type);
  if (!passesAsIndex(*invocation_.result)) return result;
  Operand number = context_.temporary(numberType(invocation_.result->shape.digits, 0));
  code_.emit("SET {} TO {}", number.name, result.name);
  return number;
}

void MethodCall::writeStatusTest() {
  if (usesFrame_) checkStatus(context_);
}

/// A typed iterator is a plain one at run time, so what it gives has to be checked.
bool MethodCall::resultIsUnchecked() const {
  const ObjectType* type = invocation_.receiver.type.objectType;
  return method_ != nullptr && method_->member && type != nullptr && type->checkedAs != nullptr;
}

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

void MethodCall::addResult(const Operand* target) {
  if (discardsResult()) result_ = {std::nullopt, Passing::Reference, {}};
  if (!invocation_.result) return;
  const Type& type = *invocation_.result;
  result_ = {resultOperand(context_, passesAsIndex(type) ? indexType() : type, target),
             Passing::Reference, runtimeShape(type)};
}

SiteText MethodCall::siteText() {
  SiteText text = context_.placeWithoutFrame();
  if (!name_) text.field("m", invocation_.name);
  text.flag("national", name_ && name_->type.is(Kind::National));
  if (!receiver_) text.field("class", invocation_.receiver.type.objectType->key);
  for (const ObjectType* parent : invocation_.receiver.superClasses)
    text.field("super", parent->key);
  const Operand* result = result_ && result_->operand ? &*result_->operand : nullptr;
  if (storesResult_) text.raw("stores", std::to_string(fixedSizeOf(*result).value()));
  if (resultClass_) text.raw("as", abi::toText(runtimeShape(*resultClass_)));
  if (method_ != nullptr) return text.flag("typed").flag("varies", varies_).signature(*method_);
  for (const Passed& argument : arguments_) text.argument(argument.passing, argument.shape);
  if (result != nullptr)
    text.raw("r", abi::toText(storesResult_ ? result_->shape : runtimeShape(result->type)));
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
  code.emit("SET @reference TO {}", reference.text());
  code.call("narrow",
            code.text("@frame {} {}", site, type.isActiveClass() ? context.self() : "OMITTED"));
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
