#include "lower/operands/conversion.hpp"

#include "coboo/coboo_text.h"

namespace coboo {
namespace {

using Nature = Operand::Nature;

/// Room for a temporary copy of text whose length nothing bounds, in characters.
constexpr std::int32_t kScratchCharacters = 8192;

/// Opens a block that ends the run.
void writeStop(Context& context, std::string_view reason) {
  const std::string message = fmt::format("{}: error: {}", context.position(), reason);
  std::string literals;
  for (std::size_t at = 0; at < message.size(); at += kLongestPortableLiteral)
    literals += literalOperand({.bytes = message.substr(at, kLongestPortableLiteral)}).name + ' ';
  context.code.indent();
  context.code.emit("DISPLAY {}UPON SYSERR", literals);
  context.code.emit("STOP RUN RETURNING 1");
}

void writeTooLong(Context& context) {
  writeStop(context,
            fmt::format("text of unbounded length is copied here, and is longer than {} characters",
                        kScratchCharacters));
}

/// The compiler's own UTF-16 item as national text in alphanumeric storage, like any of coboo's.
Operand asRuntimeText(Context& context, Operand operand) {
  if (!operand.type.isHostUtf16) return operand;
  const Type type = asRuntimeText(operand.type);
  const std::int32_t capacity = operand.capacity;
  if (!operand.temporary) operand = viewOf(context, addressOf(operand), sizeOf(context, operand));
  operand.type = type;
  operand.capacity = capacity;
  return operand;
}

/// `more` is 0, COBOO_TEXT_JUSTIFIED or COBOO_TEXT_ALL.
std::string textFlags(Context& context, bool national, int more) {
  std::string name = national ? "national" : "alphanumeric";
  if (more != 0) name += more == COBOO_TEXT_ALL ? "-all" : "-justified";
  return context.storage.constant(name, (national ? COBOO_TEXT_NATIONAL : 0) | more);
}

bool isNumber(const Operand& operand) { return operand.type.is(Kind::Numeric); }

/// Text from a function, whose length is not known before it is evaluated, and is evaluated once.
Operand captureText(Context& context, const Operand& operand) {
  Operand text = scratchText(context, Kind::Alphanumeric,
                             operand.capacity > 0 ? operand.capacity : kScratchCharacters);
  const Operand pointer = context.temporary(numberType(9, 0));
  Code& code = context.code;
  code.emit("MOVE 1 TO {}", pointer.name);
  code.emit("STRING {} DELIMITED BY SIZE INTO {} POINTER {} ON OVERFLOW", operand.text(), text.name,
            pointer.name);
  writeTooLong(context);
  code.close("END-STRING");
  code.emit("SET {} TO {}", text.length, pointer.name);
  code.emit("SET {} DOWN BY 1", text.length);
  return text;
}

/// The digits of a number, as MOVE to an alphanumeric item gives them.
Operand digitsOf(Context& context, const Operand& number) {
  if (number.nature == Nature::Function) {
    // cobc's integer functions carry leading zeros that depend on how they were computed.
    const Operand edited =
        context.temporary({.shape = {Kind::NumericEdited, context.mostDigits()},
                           .clauses = fmt::format("PIC Z({})9", context.mostDigits() - 1)});
    context.code.emit("MOVE {} TO {}", number.name, edited.name);
    const Operand spaces = context.temporary(numberType(2, 0));
    Operand digits = scratchText(context, Kind::Alphanumeric, context.mostDigits());
    context.code.emit("MOVE 0 TO {}", spaces.name);
    context.code.emit("INSPECT {} TALLYING {} FOR LEADING SPACES", edited.name, spaces.name);
    context.code.emit("MOVE {} ({} + 1:) TO {}", edited.name, spaces.name, digits.name);
    context.code.emit("COMPUTE {} = {} - {} END-COMPUTE", digits.length, context.mostDigits(),
                      spaces.name);
    return digits;
  }
  const Operand item = materialize(context, number);
  const abi::Shape& shape = item.type.shape;
  Operand digits = context.temporary(
      textType(Kind::Alphanumeric, std::max(shape.digits - std::min(shape.scale, 0), 1)));
  context.code.emit("MOVE {} TO {}", item.text(), digits.name);
  return digits;
}

void moveText(Context& context, const Operand& from, const Operand& to) {
  const bool raw = from.type.is(Kind::Group);
  const bool direct =
      (from.isItem() && !isNumber(from) && from.type.known()) || from.type.is(Kind::National);
  const Operand text =
      direct ? from : asText(context, from, from.constant ? Kind::National : Kind::Alphanumeric);
  const std::string sender = textOperand(context, text, raw);
  const std::string flags = textFlags(context, to.type.is(Kind::National),
                                      to.type.shape.has('J') ? COBOO_TEXT_JUSTIFIED : 0);
  context.code.call("text_move", fmt::format("{} {} {} {}", context.codec(), sender,
                                             bytesOf(context, to), flags));
}

/// A boolean item is a string of the characters 0 and 1, padded with zeros.
void moveBoolean(Context& context, const Operand& from, const Operand& to) {
  Code& code = context.code;
  if ((from.constant && from.constant->repeats) || isNumber(from) ||
      (from.type.shape.size >= to.type.shape.size && !to.type.anyLength())) {
    return code.emit("MOVE {} TO {}", from.text(), to.text());
  }
  const Operand bits = from.constant ? from : copyOf(context, from);
  code.emit("MOVE ALL \"0\" TO {}", to.text());
  code.emit("STRING {} DELIMITED BY SIZE INTO {} END-STRING", bits.text(), to.text());
}

/// The temporary of an edited formal or result is declared with this program's decimal point and
/// currency symbol, but must hold the class's. This gives it as declared, if the two differ.
std::optional<Operand> asDeclaredHere(const Context& context, Operand operand) {
  if (!operand.temporary || !operand.type.is(Kind::NumericEdited)) return std::nullopt;
  const abi::Shape original = operand.type.shape;
  operand.type = editedAsIn(context.scope, std::move(operand.type));
  return operand.type.shape.detail == original.detail ? std::nullopt : std::optional(operand);
}

void changeSymbols(Context& context, const Operand& from, const Operand& to) {
  std::string before;
  std::string after;
  for (std::size_t i = 0; i < from.type.shape.detail.size(); ++i) {
    const char symbol = from.type.shape.detail[i];
    if (symbol == to.type.shape.detail[i] || before.find(symbol) != std::string::npos) continue;
    before += symbol;
    after += to.type.shape.detail[i];
  }
  context.code.emit(R"(INSPECT {} CONVERTING "{}" TO "{}")", from.name, before, after);
}

}  // namespace

void move(Context& context, const Operand& from, const Operand& to) {
  Code& code = context.code;
  const Type& type = to.type;
  const bool takesNumber = type.is(Kind::Numeric) || type.is(Kind::NumericEdited);
  if (const auto local = takesNumber ? asDeclaredHere(context, from) : std::nullopt) {
    changeSymbols(context, from, *local);
    move(context, *local, to);
    return changeSymbols(context, *local, from);
  }
  if (const auto local = asDeclaredHere(context, to)) {
    move(context, from, *local);
    return changeSymbols(context, *local, to);
  }
  if (from.type.isHostUtf16 || type.isHostUtf16) {
    // Text on its way to or from a method is converted. Any other MOVE is the compiler's own.
    if (!from.temporary && !to.temporary && !from.type.anyLength() && !type.anyLength())
      return code.emit("MOVE {} TO {}", from.text(), to.text());
    const Operand sender = asRuntimeText(context, from);
    move(context, sender, asRuntimeText(context, to));
  } else if (type.is(Kind::Object) || type.is(Kind::Pointer) ||
             (type.isIndex && from.nature != Nature::Arithmetic)) {
    checkSubscripts(context, from);
    checkSubscripts(context, to);
    code.emit("SET {} TO {}", to.text(), from.text());
  } else if (from.nature == Nature::Arithmetic) {
    if (!takesNumber) return move(context, materialize(context, from), to);
    code.emit("COMPUTE {} = {} END-COMPUTE", to.text(), from.name);
  } else if (to.temporary && isNumber(to) && isNumber(from) &&
             (from.type.shape.scale < 0 || from.type.shape.scale > from.type.shape.digits)) {
    // cobc's MOVE from an item with P in its picture gives wrong packed numbers
    // (Quirk::ScaledMoveToPacked).
    code.emit("COMPUTE {} = {} END-COMPUTE", to.text(), from.text());
  } else if (from.type.isHostNational && from.isItem() && !from.temporary) {
    // cobc moves its own national items to nothing but a group (Quirk::NoNationalItemMove).
    code.emit("MOVE {} TO {}", viewOf(context, addressOf(from), sizeOf(context, from)).text(),
              to.text());
  } else if (from.constant && context.output.bound.hostNational && to.temporary &&
             from.type.is(Kind::Alphanumeric) && context.target.has(Quirk::NoNationalLiteralMove)) {
    code.emit("MOVE {} TO {}", literalOperand(*from.constant).name, to.text());
  } else if (type.is(Kind::National) ||
             (from.type.is(Kind::National) && type.is(Kind::Alphanumeric))) {
    moveText(context, from, to);
  } else if (from.type.is(Kind::National) && !type.is(Kind::Group)) {
    move(context, asText(context, from, Kind::Alphanumeric), to);
  } else if (type.is(Kind::Boolean)) {
    moveBoolean(context, from, to);
  } else {
    code.emit("MOVE {} TO {}", from.text(), to.text());
  }
}

void moveBytes(Context& context, const Operand& from, const Operand& to) {
  const auto bytes = [&](const Operand& item) {
    if (!item.isWhole() || item.type.is(Kind::Group) || item.type.is(Kind::Alphanumeric))
      return item.text();
    // The standard allows a reference modifier only on an item of usage display.
    using enum abi::Storage;
    const abi::Storage storage = item.type.shape.storage;
    const bool isDisplay = !isNumber(item) || storage == Display || storage == LeadingSign ||
                           storage == LeadingSeparate || storage == TrailingSeparate;
    return isDisplay ? item.text() + " (1:)"
                     : viewOf(context, addressOf(item), sizeOf(context, item)).text();
  };
  const std::string sender = bytes(from);
  context.code.emit("MOVE {} TO {}", sender, bytes(to));
}

Operand scratchText(Context& context, Kind kind, std::int32_t capacity) {
  Operand text = context.temporary(textType(Kind::Alphanumeric, std::max(capacity, 2)));
  text.type = textType(kind, abi::Shape::kAnyLength);
  text.start = "1";
  text.length = context.storage.integer();
  return text;
}

std::int32_t boundedSize(Context& context, const Operand& operand) {
  if (operand.capacity > 0 || operand.constant) return operand.capacity;
  const std::int32_t limit = kScratchCharacters * operand.type.unit();
  context.code.emit("IF {} > {}", sizeOf(context, operand), limit);
  writeTooLong(context);
  context.code.close("END-IF");
  return limit;
}

Operand materialize(Context& context, const Operand& operand) {
  return operand.isItem() ? operand : copyOf(context, operand);
}

Operand copyOf(Context& context, const Operand& operand) {
  if (operand.temporary) return operand;
  if (!operand.type.known() || (operand.type.anyLength() && !operand.isItem())) {
    return captureText(context, operand);
  }
  const bool variable = operand.type.anyLength() ||
                        (operand.item != nullptr && operand.item->variable && operand.isWhole());
  if (variable || operand.type.shape.size == 0) {
    const Kind kind = operand.type.is(Kind::Group) ? Kind::Alphanumeric : operand.type.kind();
    Operand copy = scratchText(context, kind, boundedSize(context, operand));
    context.code.emit("SET {} TO {}", copy.length, sizeOf(context, operand));
    context.code.emit("MOVE {} TO {}", operand.text(), copy.text());
    return copy;
  }
  Operand copy = context.temporary(operand.type);
  if (operand.type.is(Kind::National) || operand.type.is(Kind::Boolean)) {
    context.code.emit("MOVE {} TO {}", operand.text(), copy.name);
  } else if (operand.type.is(Kind::AlphanumericEdited) || operand.type.is(Kind::NumericEdited)) {
    context.code.emit("MOVE {} TO {} (1:)", operand.text(), copy.name);
  } else if (!operand.isItem() && !operand.constant &&
             sameRepresentation(operand.type, wideNumberType())) {
    context.code.emit("COMPUTE {} = {} ON SIZE ERROR", copy.name, operand.name);
    writeStop(
        context,
        fmt::format("this value cannot be computed, or has more than {} digits before the point",
                    copy.type.shape.digits - copy.type.shape.scale));
    context.code.close("END-COMPUTE");
  } else {
    move(context, operand, copy);
  }
  return copy;
}

Operand asText(Context& context, const Operand& operand, Kind kind) {
  if (operand.type.isHostUtf16) return asText(context, asRuntimeText(context, operand), kind);
  const bool national = kind == Kind::National;
  if (operand.constant && national) {
    // A literal of the user's that is not valid text was refused. Any other is converted at run
    // time.
    const BufferId buffer = context.tokens[context.statement.token].location.buffer;
    if (auto bytes = nationalBytes(context.output.sources.encoding(buffer), *operand.constant))
      return literalOperand({kind, std::move(*bytes), operand.constant->repeats});
  } else if (operand.constant && operand.constant->kind != Kind::National) {
    std::string text = operand.constant->bytes;
    if (isNumber(operand)) std::erase_if(text, [](char c) { return c == '+' || c == '-'; });
    return literalOperand({kind, text, operand.constant->repeats});
  }
  if (operand.constant && operand.constant->repeats && !national) {
    // A repeated literal has to stay one, which it can while it is ASCII.
    Constant narrow{kind, "", true};
    const std::string& bytes = operand.constant->bytes;
    for (std::size_t i = 0; i + 1 < bytes.size() && bytes[i] == 0 && bytes[i + 1] > 0; i += 2)
      narrow.bytes += bytes[i + 1];
    if (2 * narrow.bytes.size() == bytes.size()) return literalOperand(narrow);
  }
  Operand text = operand;
  if (isNumber(operand)) {
    text = digitsOf(context, operand);
  } else if (!operand.constant && (!operand.isItem() || !operand.type.known())) {
    text = copyOf(context, operand);
  }
  if (text.type.is(Kind::National) == national) return text;
  // A code unit takes at most four bytes in any encoding, and a byte gives at most one code unit.
  Operand converted =
      scratchText(context, kind, 2 * std::min(boundedSize(context, text), kLargestItem / 2));
  const std::string sender = textOperand(context, text);
  context.code.call("text_convert", fmt::format("{} {} BY REFERENCE {} BY VALUE {} BY REFERENCE {}",
                                                context.codec(), sender, converted.name,
                                                converted.capacity, converted.length));
  return converted;
}

std::string textOperand(Context& context, const Operand& operand, bool asNational) {
  const std::string flags =
      textFlags(context, asNational || operand.type.is(Kind::National),
                operand.constant && operand.constant->repeats ? COBOO_TEXT_ALL : 0);
  return fmt::format("{} {}", bytesOf(context, operand), flags);
}

}  // namespace coboo
