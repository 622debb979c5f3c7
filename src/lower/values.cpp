#include "lower/values.hpp"

#include "lower/based.hpp"
#include "lower/conversion.hpp"
#include "lower/files.hpp"
#include "lower/functions.hpp"
#include "lower/invocation.hpp"
#include "lower/needs.hpp"
#include "sema/intrinsics.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Nature = Operand::Nature;

std::string joined(Context& context, const std::vector<Range>& groups) {
  std::string text;
  for (const Range group : groups) text += (text.empty() ? "" : ") (") + rewrite(context, group);
  return text;
}

bool isIdentifiedNow(const Context& context, Range operand) {
  return operand.end <= context.statement.identifiedUpTo;
}

/// A subscript or a position. With `now`, its present value is kept.
std::string position(Context& context, Range range, bool now) {
  std::string text = rewrite(context, range);
  if (!now || evaluateInteger(context.scope, range)) return text;
  std::string kept = context.storage.integer();
  range.size() == 1 ? context.code.emit("SET {} TO {}", kept, text)
                    : context.code.emit("COMPUTE {} = {} END-COMPUTE", kept, text);
  return kept;
}

std::string subscriptsOf(Context& context, const Value& value) {
  const bool now = value.subscripts.size() == 1 && isIdentifiedNow(context, value.range);
  const auto list = now ? context.grammar.arguments(value.subscripts.front()) : std::nullopt;
  std::size_t dimensions = 0;
  for (const DataItem* level = value.item; level != nullptr; level = level->parent)
    dimensions += level->occurs > 0 ? 1 : 0;
  if (!list || list->size() != dimensions ||
      context.tokens.contains(value.subscripts.front(), {"ALL"}))
    return joined(context, value.subscripts);
  std::string text;
  for (const ArgumentSyntax& subscript : *list)
    text += (text.empty() ? "" : ", ") + position(context, subscript.range, true);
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
  const bool now = isIdentifiedNow(context, value.range);
  const std::string whole = operand.length;
  operand.start = scaled(position(context, value.modifier->start, now), unit, 1 - unit);
  if (!value.modifier->length.empty()) {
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
  if (!value.names.empty()) {
    if (auto counter = linageCounter(context, value.names)) return std::move(*counter);
  }
  if (!value.hasAddress())
    return {.nature = Nature::Function,
            .name = context.tokens.spelling(value.range),
            .type = value.type};
  return {.name = context.tokens.spelling({value.names.front(), value.names.back() + 1}),
          .subscripts = joined(context, value.subscripts)};
}

Operand evaluateConstant(Context& context, const Value& value) {
  Operand operand = literalOperand(value.constant);
  operand.type = value.type;
  const bool converted = value.type.is(Kind::National) || value.type.is(Kind::Boolean);
  if (value.item != nullptr && !converted) {
    operand.name = context.names.of(*value.item);
  } else if (!converted && (needsOf(context, value.range) & kRewriting) == 0) {
    operand.name = context.tokens.spelling(value.range);
  }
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
  if (!measured.is(Form::Data) && !measured.is(Form::Opaque) && !measured.is(Form::Error)) {
    context.unsupported(value.range, "ADDRESS OF what is not a data item");
  }
  return {.nature = Nature::Function,
          .name = "ADDRESS OF " + (measured.modifier ? operand.text() : operand.base()),
          .type = value.type};
}

/// Takes the reference that a runtime function left in the frame.
Operand takeReference(Context& context, const Type& type) {
  Operand result = context.temporary(type);
  context.code.emit("SET {} TO @self", result.name);
  return result;
}

Operand evaluateWhole(Context& context, const Value& value) {
  switch (value.form) {
    case Form::Data:
      return evaluateItem(context, value);
    case Form::Constant:
      return evaluateConstant(context, value);
    case Form::Expression:
      return {
          .nature = Nature::Arithmetic, .name = rewrite(context, value.range), .type = value.type};
    case Form::Opaque:
      return evaluateOpaque(context, value);
    case Form::Function:
      return evaluateFunction(context, value);
    case Form::AddressOf:
    case Form::LengthOf:
      return evaluateMeasure(context, value);
    case Form::Self:
    case Form::Super:
      return itemOperand(context.code.text("@in-self"), value.type);
    case Form::Factory:
      loadFactory(context, *value.type.objectType);
      return takeReference(context, value.type);
    case Form::ExceptionObject:
      context.storage.useFrame();
      context.code.call("exception_object", context.code.text("@frame"));
      return takeReference(context, value.type);
    case Form::View:
      return narrowed(context, evaluate(context, value.operands.front()), value.type);
    case Form::Property:
      if (!context.binder.checkAccessor(value, false)) break;
      [[fallthrough]];
    case Form::Invocation:
      return invokeInline(context, *value.invocation);
    default:
      break;
  }
  return {.name = "OMITTED"};
}

/// Whether an operand that may need rewriting starts here.
bool startsOperand(const Context& context, Index at) {
  const Token& token = context.tokens[at];
  const Token& next = context.tokens[at + 1];
  if (token.kind == TokenKind::Literal)
    return isNationalLiteral(token) || isBooleanLiteral(token) || next.is("::");
  if (token.kind != TokenKind::Word) return false;
  if (token.is("ALL")) return isNationalLiteral(next);
  if (isAny(token, {"COUNT", "DELIMITER", "TALLYING"})) return false;
  return isAny(token,
               {"FUNCTION", "SELF", "SELFCLASS", "SUPER", "EXCEPTION-OBJECT", "LINAGE-COUNTER"}) ||
         isAny(next, {"OF", "IN", "::"}) || context.scope.find(token.text()) != nullptr ||
         context.binder.isClassName(token) || context.scope.isFunctionName(token.text()) ||
         (next.is("(") && findIntrinsic(token.text()));
}

bool hasWordRefusedInCall(std::string_view text) {
  // cobc lets these name data, but reads them as keywords anywhere in a CALL
  // (Quirk::KeywordsInCall).
  static constexpr std::array<std::string_view, 10> kWords = {
      "C",      "AUTO",  "CENTER", "CLASSIFICATION", "COBOL",
      "EXTERN", "PARSE", "PASCAL", "STATIC",         "STDCALL"};
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(" ():,;"), text.size());
    if (std::ranges::any_of(
            kWords, [&](std::string_view word) { return sameName(word, text.substr(0, end)); })) {
      return true;
    }
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return false;
}

/// A generated item at the operand's address, which a CALL can pass in its place.
std::string firstByteOf(Context& context, const Operand& operand) {
  std::string name = context.storage.linkage(textType(Kind::Alphanumeric, 1));
  context.code.emit("SET ADDRESS OF {} TO {}", name, addressOf(operand));
  return name;
}

}  // namespace

Operand literalOperand(const Constant& constant) {
  constexpr std::array<std::string_view, 6> kFiguratives = {"SPACES",      "ZERO",       "QUOTES",
                                                            "HIGH-VALUES", "LOW-VALUES", "NULL"};
  const auto size = static_cast<std::int32_t>(constant.bytes.size());
  Operand operand{.nature = Nature::Literal,
                  .type = textType(constant.kind, size),
                  .constant = constant,
                  .capacity = size};
  if (constant.figurative) {
    operand.name = kFiguratives[static_cast<std::size_t>(*constant.figurative)];
    return operand;
  }
  operand.name = constant.kind == Kind::Numeric
                     ? constant.bytes
                     : alphanumericLiteral(constant.bytes, constant.kind == Kind::National);
  if (constant.repeats) operand.name.insert(0, "ALL ");
  return operand;
}

Operand evaluateData(Context& context, const DataItem& item) {
  loadBasedAddress(context, item);
  Operand operand = itemOperand(context.names.qualified(item), *item.type);
  operand.item = &item;
  if (!item.type->anyLength() && item.type->certainty == Certainty::ByDialect) {
    operand.capacity = 2 * item.type->shape.size;
  }
  operand.length = context.sizeItemOf(item);
  if (!operand.length.empty()) operand.start = "1";
  return operand;
}

Operand evaluate(Context& context, const Value& value) {
  return modified(context, evaluateWhole(context, value), value);
}

Operand evaluate(Context& context, const OperandSyntax& syntax) {
  return evaluate(context, context.binder.bindDeclared(syntax));
}

Operand evaluateReceiver(Context& context, const Value& value, bool reads,
                         Completions& completions) {
  if (!context.binder.checkReceiver(value)) return {.name = "OMITTED"};
  if (value.is(Form::Property)) {
    return modified(context,
                    openProperty(context, value, reads || value.modifier.has_value(), completions),
                    value);
  }
  Operand operand = evaluate(context, value);
  const DataItem* item = operand.item;
  // The collector knows the storage that programs declare. Any other is pointed out to it.
  const bool foreign = item != nullptr && item->holdsReferences &&
                       (item->section() == Section::Linkage || item->record->has(Clause::Based)) &&
                       (context.operands.empty() || item->record != context.operands.front());
  if (foreign) {
    completions.emplace_back(
        [&context, operand] { context.code.call("stored", bytesOf(context, operand)); });
  }
  return operand;
}

void complete(Completions& completions) {
  for (const auto& completion : std::exchange(completions, {})) completion();
}

std::string rewrite(Context& context, Range range, const OperandRewriter& rewriter) {
  const Tokens tokens = context.tokens;
  if (!rewriter && (needsOf(context, range) & kRewriting) == 0) return tokens.spelling(range);
  std::string text;
  for (Index at = range.begin; at < range.end;) {
    const Token& token = tokens[at];
    if (at > range.begin && token.separator != 0) text += token.separator;
    if (at > range.begin && (token.spaces > 0 || token.startsLine || token.separator != 0))
      text += ' ';
    const MaybeOperand syntax =
        startsOperand(context, at) ? context.grammar.operandAt(range.from(at)) : std::nullopt;
    if (!syntax) {
      if (token.is("::")) {
        context.model.diagnostics.report(Diag::Syntax, token.span(), "'::'", "this statement");
      }
      text += tokens[at++].text();
      continue;
    }
    const bool rewritten = (needsOf(context, syntax->range) & kRewriting) != 0 ||
                           (!syntax->groups.empty() && isIdentifiedNow(context, syntax->range));
    std::string replacement;
    if (rewritten || rewriter) {
      const Value value = context.binder.bind(*syntax);
      if (rewriter) replacement = rewriter(value);
      // A class may be named as a keyword is, and only a few statements can take a factory.
      if (rewritten && replacement.empty() && !value.is(Form::Factory))
        replacement = evaluate(context, value).text();
    }
    text += replacement.empty() ? tokens.spelling(syntax->range) : replacement;
    at = syntax->range.end;
  }
  return text;
}

std::string sizeOf(Context& context, const Operand& operand) {
  if (operand.constant && operand.constant->kind != Kind::Numeric) {
    return std::to_string(operand.constant->bytes.size());
  }
  if (operand.nature == Nature::Function) return "FUNCTION BYTE-LENGTH (" + operand.name + ")";
  const bool simpleLength = operand.length.find(' ') == std::string::npos;
  if (!operand.length.empty() && simpleLength && (operand.temporary || integerOf(operand.length))) {
    return operand.length;
  }
  if (operand.isWhole() || !context.target.has(Quirk::NoLengthOfModifiedItem))
    return "LENGTH OF " + operand.text();
  std::string size = context.storage.integer();
  context.code.emit("COMPUTE {} = {} END-COMPUTE", size,
                    operand.length.empty()
                        ? fmt::format("LENGTH OF {} + 1 - ({})", operand.base(), operand.start)
                        : operand.length);
  return size;
}

bool isWholeFormal(const Context& context, const Operand& operand) {
  return operand.item != nullptr && operand.start == "1" &&
         operand.length == context.sizeItemOf(*operand.item) && !operand.length.empty();
}

std::string largestSizeOf(Context& context, const Operand& operand) {
  const DataItem* item = operand.item;
  if (item == nullptr || !item->variable || !operand.isWhole()) return sizeOf(context, operand);
  if (item->type->certainty == Certainty::Exact) return std::to_string(item->type->shape.size);
  return "LENGTH OF " + context.storage.linkage(*item->type);
}

void checkSubscripts(Context& context, const Operand& operand) {
  if (operand.subscripts.find_first_not_of("0123456789, ") == std::string::npos) return;
  if (operand.item != nullptr && isTypedReference(*operand.item)) return;
  const bool pointer = operand.type.is(Kind::Object) || operand.type.is(Kind::Pointer);
  context.code.emit("IF {} {} CONTINUE END-IF", operand.base(),
                    pointer ? "= NULL" : "(1:1) = \"x\"");
}

std::string addressOf(const Operand& operand) {
  const bool fromStart = operand.isWhole() || operand.start == "1";
  return "ADDRESS OF " +
         (fromStart ? operand.base() : operand.base() + " (" + operand.start + ":1)");
}

Operand viewOf(Context& context, const std::string& address, const std::string& size) {
  const std::string length = context.storage.integer();
  Operand view = itemOperand(context.storage.view(length),
                             textType(Kind::Alphanumeric, abi::Shape::kAnyLength));
  view.start = "1";
  view.length = length;
  context.code.emit("SET {} TO {}", length, size);
  context.code.emit("SET ADDRESS OF {} TO {}", view.name, address);
  return view;
}

std::string bytesOf(Context& context, const Operand& operand, bool largest) {
  if (operand.constant) {
    const std::string& bytes = operand.constant->bytes;
    if (context.target.has(Quirk::NoByContent)) {
      return fmt::format("BY REFERENCE {} BY VALUE {}", context.storage.staticText("text", bytes),
                         bytes.size());
    }
    return fmt::format("BY CONTENT {} BY VALUE {}",
                       alphanumericLiteral(bytes, operand.constant->kind == Kind::National),
                       bytes.size());
  }
  std::string size = largest ? largestSizeOf(context, operand) : sizeOf(context, operand);
  std::string name = operand.start == "1" ? operand.base() : operand.text();
  const bool variable = operand.item != nullptr && operand.item->variable;
  const bool viewed = variable || hasWordRefusedInCall(operand.text());
  if (viewed) {
    name = firstByteOf(context, operand);
  }
  // Some versions fail on the length of a modified or ANY LENGTH item as an argument
  // (Quirk::NoModifiedLengthAsArgument).
  if (viewed || (size.starts_with("LENGTH") && (!operand.isWhole() || operand.type.anyLength()))) {
    const std::string count = context.storage.integer();
    context.code.emit("SET {} TO {}", count, size);
    size = count;
  }
  return fmt::format("BY REFERENCE {} BY VALUE {}", name, size);
}

std::string bytesOfRecord(Context& context, const DataItem& record, bool largest) {
  Operand operand = evaluateData(context, record);
  if (!largest) operand.item = nullptr;
  if (record.occurs == 0) return bytesOf(context, operand, largest);
  operand.subscripts = "1";
  const std::string size = context.storage.integer();
  context.code.emit("COMPUTE {} = {} * {} END-COMPUTE", size, record.occurs,
                    sizeOf(context, operand));
  return fmt::format("BY REFERENCE {} BY VALUE {}", firstByteOf(context, operand), size);
}

}  // namespace coboo
