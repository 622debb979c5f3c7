#include "lower/invocation.hpp"

#include "lower/conversion.hpp"
#include "lower/exceptions.hpp"
#include "lower/needs.hpp"
#include "lower/statement.hpp"
#include "sema/vendor.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using abi::Passing;

/// The length of an ANY LENGTH result that no item receives.
constexpr std::int32_t kDefaultResultCharacters = 1024;

/// Leaves the status alone unless the check fails.
void writeNarrow(Context& context, const Operand& reference, const Type& type) {
  const std::string site =
      context.storage.site(context.place().raw("as", abi::toText(runtimeShape(type))));
  Code& code = context.code;
  code.emit("SET @self TO {}", reference.text());
  code.call("narrow", code.text("@frame {} {}", site,
                                type.isActiveClass() ? code.text("@in-self") : "OMITTED"));
}

bool needsNarrow(Context& context, const Operand& reference, const Type& type) {
  return reference.type.is(Kind::Object) && type.is(Kind::Object) && !reference.constant &&
         conformance(context.model, reference.type, type) != Conformance::Yes;
}

/// The CURRENCY clause, if its sign is not the symbol that pictures use; or empty.
std::string pictureSymbolPhrase(const Scope& scope) {
  const Range clause = scope.unit.environment.specialNames.pictureSymbolClause;
  if (clause.empty()) return scope.outer != nullptr ? pictureSymbolPhrase(*scope.outer) : "";
  return upper(scope.tokens.spelling(clause));
}

/// One invocation, from its operands to the call of its method.
class Call {
 public:
  Call(Context& context, const Invocation& invocation)
      : context_(context),
        code_(context.code),
        invocation_(invocation),
        method_(invocation.method) {}

  /// `receiver` is given where it was evaluated already.
  void evaluateOperands(const Operand* receiver = nullptr) {
    const Value& value = invocation_.receiver;
    if (receiver != nullptr) {
      receiver_ = *receiver;
    } else if (!value.is(Form::Factory) || invocation_.nameItem) {
      receiver_ = evaluate(context_, value);
      // Operands go left to right, so an argument's method cannot change who is invoked.
      if (receiver_->item != nullptr &&
          std::ranges::any_of(invocation_.arguments, [&](const Argument& argument) {
            return (needsOf(context_, argument.value.range) & kActivation) != 0;
          })) {
        receiver_ = copyOf(context_, *receiver_);
      }
    }
    if (invocation_.nameItem)
      name_ = materialize(context_, evaluate(context_, *invocation_.nameItem));
    for (const Argument& argument : invocation_.arguments) {
      if (argument.value.is(Form::Omitted)) {
        arguments_.push_back({std::nullopt, Passing::Content, {}});
      } else {
        addArgument(evaluate(context_, argument.value), argument.passing);
      }
    }
  }

  void addArgument(const Operand& operand, Passing passing) {
    if (method_ == nullptr) return addUntyped(operand, passing);
    const Type formal =
        context_.binder.activeType(method_->formals[arguments_.size()].type, invocation_.receiver);
    Operand passed = formal.is(Kind::Object) ? narrowed(context_, operand, formal) : operand;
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
      if (formal.is(Kind::NumericEdited) && method_->scope != nullptr &&
          pictureSymbolPhrase(*method_->scope) != pictureSymbolPhrase(context_.scope)) {
        context_.unsupported(
            Range::of(context_.statement.token),
            "editing an argument for a class with another CURRENCY SIGN WITH PICTURE SYMBOL");
      }
      const Operand copy = context_.temporary(passesAsIndex(formal) ? indexType() : formal);
      const bool textInGroup = formal.is(Kind::National) && passed.type.is(Kind::Group) &&
                               (passed.item == nullptr || !passed.item->holdsConverted);
      move(context_, textInGroup ? asText(context_, passed, Kind::National) : passed, copy);
      passed = copy;
    }
    arguments_.push_back({passed, passing, runtimeShape(formal)});
  }

  /// Writes the call, without the test of its status. `target` is the item that wants the result.
  std::optional<Operand> write(const Operand* target = nullptr) {
    std::optional<Operand> result = resultOperand(target);
    const std::string site = context_.storage.site(siteText(result));
    context_.storage.useFrame(arguments_.size());
    const std::string name = name_ ? bytesOf(context_, *name_) : "";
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
    if (!result || !passesAsIndex(*invocation_.result)) return result;
    Operand number = context_.temporary(numberType(invocation_.result->shape.digits, 0));
    code_.emit("SET {} TO {}", number.name, result->name);
    return number;
  }

  /// A typed iterator is a plain one at run time, so what it gives has to be checked.
  [[nodiscard]] bool resultIsUnchecked() const {
    const ObjectType* type = invocation_.receiver.type.objectType;
    return method_ != nullptr && method_->member && type != nullptr && type->checkedAs != nullptr;
  }

 private:
  struct Passed {
    std::optional<Operand> operand;
    Passing passing;
    abi::Shape shape;
  };

  [[nodiscard]] bool callsByPointer() const {
    return !context_.target.has(Quirk::NoProgramPointer);
  }

  /// The library's integers are the machine's, and INDEX is the one usage for those that every
  /// dialect has.
  [[nodiscard]] bool passesAsIndex(const Type& type) const {
    return type.is(Kind::Numeric) && method_ != nullptr && method_->scope == nullptr &&
           method_->property == nullptr && context_.target.has(Quirk::NoNativeBinary);
  }

  /// Vendors let an INVOKE leave out RETURNING whatever the method has.
  [[nodiscard]] bool discardsResult() const {
    return method_ == nullptr && !invocation_.result &&
           (isVendorSource(context_.scope) || sameName(invocation_.name, "Finalize"));
  }

  void addUntyped(const Operand& operand, Passing passing) {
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

  std::optional<Operand> resultOperand(const Operand* target) {
    if (!invocation_.result) return std::nullopt;
    const Type& type = *invocation_.result;
    if (!type.anyLength()) return context_.temporary(passesAsIndex(type) ? indexType() : type);
    if (target == nullptr || !target->type.known()) {
      return context_.temporary(textType(type.kind(), kDefaultResultCharacters * type.unit()));
    }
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

  void pass(std::size_t position, const Operand& operand, const abi::Shape& shape) {
    checkSubscripts(context_, operand);
    code_.emit("SET @address ({}) TO {}", position, addressOf(operand));
    if (method_ != nullptr && !varies_ && shape.size >= 0) return;
    code_.emit("SET @size ({}) TO {}", position, largestSizeOf(context_, operand));
  }

  SiteText siteText(const std::optional<Operand>& result) {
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

  Context& context_;
  Code& code_;
  const Invocation& invocation_;
  const Method* method_;
  std::optional<Operand> receiver_;
  std::optional<Operand> name_;
  std::vector<Passed> arguments_;
  bool varies_ = false;
};

Operand finishInline(Context& context, Call& call) {
  Operand result = call.write().value();
  if (call.resultIsUnchecked()) writeNarrow(context, result, result.type);
  checkStatus(context);
  return result;
}

/// The result is stored before a raised object is handled, and not at all after a failure.
void writeInvocation(Context& context, const Invocation& invocation, const Value* receiver) {
  Code& code = context.code;
  Call call(context, invocation);
  call.evaluateOperands();
  if (receiver == nullptr) {
    call.write();
    return checkStatus(context);
  }
  Completions completions;
  const Operand target = evaluateReceiver(context, *receiver, false, completions);
  const Operand result = call.write(&target).value();
  if (call.resultIsUnchecked()) writeNarrow(context, result, result.type);
  if (needsNarrow(context, result, target.type)) writeNarrow(context, result, target.type);
  code.emit("IF @status NOT = {}", static_cast<int>(COBOO_FAILED));
  code.indent();
  move(context, result, target);
  // Setting a property is an invocation of its own, and needs the frame.
  if (!receiver->is(Form::Property)) complete(completions);
  code.close("END-IF");
  checkStatus(context);
  complete(completions);
}

}  // namespace

void lowerInvoke(Context& context, const Statement& statement) {
  const Branch* onException = statement.find(Branch::Kind::On);
  const Branch* notOnException = statement.find(Branch::Kind::NotOn);
  if (!statement.branches.empty()) {
    context.model.diagnostics.report(Diag::VendorSyntax,
                                     context.tokens.span(statement.branches.front().head),
                                     "ON EXCEPTION on INVOKE");
  }
  context.statement.hasPhrase = onException != nullptr;
  context.statement.notesExceptions = notOnException != nullptr;
  if (const auto syntax = context.grammar.invoke(statement.operands())) {
    std::optional<Value> receiver;
    if (syntax->result) receiver = context.binder.bindDeclared(*syntax->result);
    const auto invocation = context.binder.bindInvoke(*syntax, receiver ? &*receiver : nullptr);
    if (invocation && (!receiver || (context.binder.checkReceiver(*receiver) &&
                                     context.binder.checkAssignment(
                                         {.form = Form::Invocation, .type = *invocation->result},
                                         *receiver, true)))) {
      writeInvocation(context, *invocation, receiver ? &*receiver : nullptr);
    }
  } else {
    context.grammar.report(context.model.diagnostics, "the INVOKE statement");
  }
  if (!statement.branches.empty()) writeExceptionPhrases(context, onException, notOnException);
}

Operand invokeInline(Context& context, const Invocation& invocation) {
  Call call(context, invocation);
  call.evaluateOperands();
  return finishInline(context, call);
}

Operand openProperty(Context& context, const Value& property, bool reads,
                     Completions& completions) {
  const std::shared_ptr<const Invocation> setter = property.setter;
  std::optional<Operand> object;
  if (!setter->receiver.is(Form::Factory))
    object = copyOf(context, evaluate(context, setter->receiver));
  Operand value;
  if (reads && context.binder.checkAccessor(property, false)) {
    Call get(context, *property.invocation);
    get.evaluateOperands(object ? &*object : nullptr);
    value = finishInline(context, get);
  } else {
    Type type =
        setter->method != nullptr
            ? context.binder.activeType(setter->method->formals.front().type, setter->receiver)
            : property.wholeType;
    if (type.anyLength()) type = textType(type.kind(), kDefaultResultCharacters * type.unit());
    if (type.is(Kind::NumericEdited)) type = editedAsIn(context.scope, type);
    value = context.temporary(type);
  }
  completions.emplace_back([&context, setter, object, value] {
    Call set(context, *setter);
    set.evaluateOperands(object ? &*object : nullptr);
    set.addArgument(value, Passing::Content);
    set.write();
    checkStatus(context);
  });
  return value;
}

void loadFactory(Context& context, const ObjectType& type) {
  const std::string site = context.storage.site(context.place().field("class", type.key));
  context.code.call("factory", context.code.text("@frame {}", site));
  checkStatus(context);
}

Operand narrowed(Context& context, Operand reference, const Type& type) {
  if (needsNarrow(context, reference, type)) {
    writeNarrow(context, reference, type);
    checkStatus(context);
  }
  reference.type = type;
  return reference;
}

}  // namespace coboo
