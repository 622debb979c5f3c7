#include "lower/operands/values.hpp"

#include "lower/data/shared_file.hpp"
#include "lower/data/spelling.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/functions.hpp"
#include "lower/operands/handlers.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Nature = Operand::Nature;

std::string textOf(Context& context, Range range, std::span<const Value> operands,
                   const OperandRewriter& rewriter) {
  std::string text;
  Index at = range.begin;
  for (const Value& operand : operands) {
    appendSpelling(context, text, range, {at, operand.range.begin});
    std::string replacement = rewriter ? rewriter(operand) : "";
    appendSeparator(context, text, range, operand.range.begin);
    text += replacement.empty() ? textOf(context, operand) : replacement;
    at = operand.range.end;
  }
  appendSpelling(context, text, range, range.from(at));
  return text;
}

/// A subscript or a position. With `now`, its present value is kept.
std::string position(Context& context, const Text& written, bool now) {
  std::string text = textOf(context, written);
  if (!now || evaluateInteger(context.scope, written.range)) return text;
  std::string kept = context.storage.integer();
  written.range.size() == 1 ? context.code.emit("SET {} TO {}", kept, text)
                            : context.code.emit("COMPUTE {} = {} END-COMPUTE", kept, text);
  return kept;
}

std::string subscriptsOf(Context& context, const Value& value) {
  std::string text;
  for (const Text& subscript : value.subscripts) {
    if (!text.empty()) text += value.subscriptsAreKept ? ", " : ") (";
    text += position(context, subscript, value.subscriptsAreKept);
  }
  return text;
}

/// `times * expression + plus`, worked out where it can be.
std::string scaled(const std::string& expression, int times, int plus) {
  if (times == 1) return expression;
  if (const auto value = integerOf(expression)) return std::to_string(*value * times + plus);
  return fmt::format("{} * ({}){}", times, expression,
                     plus != 0 ? fmt::format(" - {}", -plus) : "");
}

Operand modified(Context& context, Operand operand, const Value& value) {
  if (!value.modifier) return operand;
  if (!operand.isItem()) operand = materialize(context, operand);
  const int unit = operand.type.unit();
  const bool now = value.use.identifiedEarly;
  const std::string whole = operand.length;
  operand.start = scaled(position(context, value.modifier->start, now), unit, 1 - unit);
  if (!value.modifier->length.range.empty()) {
    operand.length = scaled(position(context, value.modifier->length, now), unit, 0);
  } else if (!whole.empty()) {
    operand.length = fmt::format("{} + 1 - ({})", whole, operand.start);
  }
  operand.type = value.type;
  return operand;
}

Operand evaluateItem(Context& context, const Value& value) {
  Operand operand = evaluateData(context, *value.item);
  if (!context.names.anyRenamed()) {
    operand.name = context.tokens.spelling({value.names.front(), value.names.back() + 1});
  }
  operand.subscripts = subscriptsOf(context, value);
  return operand;
}

Operand evaluateOpaque(Context& context, const Value& value) {
  if (!value.hasAddress())
    return {.nature = Nature::Function,
            .name = context.tokens.spelling(value.range),
            .type = value.type};
  return {.name = context.tokens.spelling({value.names.front(), value.names.back() + 1}),
          .subscripts = subscriptsOf(context, value)};
}

Operand evaluateConstant(Context& context, const Value& value) {
  Operand operand = literalOperand(value.constant);
  operand.type = value.type;
  if (value.type.isConverted()) return operand;
  operand.name =
      value.item != nullptr ? context.names.of(*value.item) : spell(context, value.range);
  return operand;
}

Operand evaluateMeasure(Context& context, const Value& value) {
  const Value& measured = value.operands.front();
  const Operand operand = evaluate(context, measured);
  if (value.is(Form::LengthOf)) {
    return {.nature = Nature::Function,
            .name = isWholeFormal(context, operand) ? "LENGTH OF " + operand.name
                                                    : sizeOf(context, operand),
            .type = value.type};
  }
  return {.nature = Nature::Function,
          .name = "ADDRESS OF " + (measured.modifier ? operand.text() : operand.base()),
          .type = value.type};
}

/// Takes the reference that a runtime function left in the frame.
Operand takeReference(Context& context, const Type& type) {
  Operand result = context.temporary(type);
  context.code.emit("SET {} TO @reference", result.name);
  return result;
}

Operand evaluateFunction(Context& context, const Value& function) {
  std::vector<Operand> arguments;
  arguments.reserve(function.operands.size());
  for (const Value& argument : function.operands) arguments.push_back(evaluate(context, argument));
  return callFunction(context, function, std::move(arguments));
}

Operand exceptionStatus(Context& context) {
  constexpr int kLongestName = 31;
  Operand name = context.temporary(textType(Kind::Alphanumeric, kLongestName));
  context.code.call("exception_status", name.name);
  return name;
}

Operand evaluateWhole(Context& context, const Value& value) {
  switch (value.form) {
    case Form::Data:
      return evaluateItem(context, value);
    case Form::Constant:
      return evaluateConstant(context, value);
    case Form::Expression:
      return {.nature = Nature::Arithmetic,
              .name = textOf(context, value.range, value.operands, {}),
              .type = value.type};
    case Form::Opaque:
      return evaluateOpaque(context, value);
    case Form::Function:
      return evaluateFunction(context, value);
    case Form::AddressOf:
    case Form::LengthOf:
      return evaluateMeasure(context, value);
    case Form::Self:
    case Form::Super:
      return itemOperand(context.self(), value.type);
    case Form::Factory:
      loadFactory(context, *value.type.objectType);
      return takeReference(context, value.type);
    case Form::ExceptionObject:
      context.storage.useFrame();
      context.code.call("exception_object", context.code.text("@frame"));
      return takeReference(context, value.type);
    case Form::View:
      return narrowed(context, evaluate(context, value.operands.front()), value.type,
                      value.operands.front().use.checksClass);
    case Form::ExceptionStatus:
      return exceptionStatus(context);
    case Form::LinageCounter:
      return SharedFile(context, *value.item).linageCounter();
    case Form::Property:
    case Form::Invocation:
      return prepareCall(context, *value.invocation).writeInline();
    default:
      return {.name = "OMITTED"};
  }
}

/// Whether the statement can work on the item of a PROPERTY clause, unless an override prevents it.
bool mayBeUpdatedInPlace(const Value& property) {
  const Method* get = property.invocation ? property.invocation->method : nullptr;
  const Method* set = property.setter->method;
  return property.use.isUpdatedAtOnce && get != nullptr && get->property != nullptr &&
         set != nullptr && set->property == get->property && property.type.is(Kind::Numeric) &&
         !property.modifier && property.setter->receiver.superClasses.empty();
}

Operand openInPlace(Context& context, const Value& property, const std::optional<Operand>& object,
                    Completions& completions) {
  const Operand copy = context.temporary(property.type);
  const std::string address = context.temporary(pointerType()).name;
  Operand item = MethodCall(context, *property.invocation, object).writeLocating(copy, address);
  completions.emplace_back([&context, &setter = *property.setter, object, item, copy, address] {
    Code& code = context.code;
    code.comment("If the class has a GET or SET method of its own, that was a copy.");
    code.emit("IF {} = {}", address, addressOf(copy));
    code.indent();
    MethodCall call(context, setter, object);
    // cobc compares only half of a pointer, so this must do no harm if it is not the copy.
    call.addArgumentAsItIs(item);
    call.write();
    code.close("END-IF");
  });
  return item;
}

/// What stands for a property as a receiver.
Operand openProperty(Context& context, const Value& property, Completions& completions,
                     bool isStoredAtOnce) {
  const Invocation& setter = *property.setter;
  std::optional<Operand> object;
  if (!setter.receiver.is(Form::Factory)) {
    object = evaluate(context, setter.receiver);
    // The object is identified once, whatever a method or the statement then does to the reference.
    const bool mayChange = !isStoredAtOnce || property.modifier;
    if (mayChange && !setter.receiver.is(Form::Self)) object = copyOf(context, *object);
  }
  if (mayBeUpdatedInPlace(property)) return openInPlace(context, property, object, completions);
  Operand value;
  if (property.isReadFirst() || property.modifier) {
    value = MethodCall(context, *property.invocation, object).writeInline();
  } else {
    value = context.temporary(withFixedLength(setter.arguments.front().value.type));
    // With no GET method, there is no old value to leave it with.
    if (property.use.mayStayUnchanged && value.type.is(Kind::Numeric) && !value.type.isIndex)
      context.code.emit("MOVE 0 TO {}", value.name);
  }
  completions.emplace_back([&context, &setter, object, value] {
    MethodCall call(context, setter, object);
    call.addArgument(value);
    call.write();
  });
  return value;
}

}  // namespace

Operand evaluate(Context& context, const Value& value) {
  Operand operand = modified(context, evaluateWhole(context, value), value);
  const bool copies = value.use.isKept && !operand.constant && operand.type.known();
  return copies ? copyOf(context, operand) : operand;
}

MethodCall prepareCall(Context& context, const Invocation& invocation) {
  // The runtime finds a factory by its class's name, unless it is to find the method by name too.
  std::optional<Operand> receiver;
  if (!invocation.receiver.is(Form::Factory) || invocation.nameItem)
    receiver = evaluate(context, invocation.receiver);
  MethodCall call(context, invocation, std::move(receiver));
  if (invocation.nameItem)
    call.setName(materialize(context, evaluate(context, *invocation.nameItem)));
  for (const Argument& argument : invocation.arguments) {
    argument.value.is(Form::Omitted) ? call.omitArgument()
                                     : call.addArgument(evaluate(context, argument.value));
  }
  return call;
}

Operand evaluateReceiver(Context& context, const Value& value, Completions& completions,
                         bool isStoredAtOnce) {
  if (value.is(Form::Property))
    return modified(context, openProperty(context, value, completions, isStoredAtOnce), value);
  Operand operand = evaluate(context, value);
  const DataItem* item = operand.item;
  const std::vector<const DataItem*>& operands = context.element.operands;
  // The collector knows the storage that programs declare. Any other is pointed out to it.
  const bool foreign = item != nullptr && item->holdsReferences &&
                       (item->section() == Section::Linkage || item->record->has(Clause::Based)) &&
                       (operands.empty() || item->record != operands.front());
  if (foreign) {
    completions.emplace_back(
        [&context, operand] { context.code.call("stored", bytesOf(context, operand)); });
  }
  return operand;
}

void complete(Completions& completions) {
  for (const auto& completion : std::exchange(completions, {})) completion();
}

std::string textOf(Context& context, const Value& value) {
  return value.use.standsAsWritten ? spell(context, value.range) : evaluate(context, value).text();
}

std::string textOf(Context& context, const Text& text, const OperandRewriter& rewriter) {
  return textOf(context, text.range, text.operands, rewriter);
}

}  // namespace coboo
