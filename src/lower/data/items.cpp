#include "lower/data/items.hpp"

#include <array>

namespace coboo {
namespace {

using Nature = Operand::Nature;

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

/// An identifier that has the operand's address.
std::string firstByte(const Operand& operand) {
  const bool fromStart = operand.isWhole() || operand.start == "1";
  return fromStart ? operand.base() : operand.base() + " (" + operand.start + ":1)";
}

bool mayHaveNoStorage(const Context& context, const DataItem& record) {
  const DataItem& base = record.redefines != nullptr ? *record.redefines : record;
  if (base.has(Clause::Based)) return true;
  if (base.section() != Section::Linkage) return false;
  const std::vector<const DataItem*>& operands = context.element.operands;
  const auto found = std::ranges::find(operands, &base);
  if (found == operands.end()) return true;
  return found != operands.begin() &&
         context.scope.unit.procedure->formals[found - operands.begin() - 1].optional;
}

/// A generated item at the operand's address, which a CALL can pass in its place.
std::string firstByteOf(Context& context, const Operand& operand) {
  std::string name = context.storage.linkage(textType(Kind::Alphanumeric, 1));
  context.code.emit("SET ADDRESS OF {} TO {}", name, addressOf(operand));
  return name;
}

}  // namespace

void loadBasedAddress(Context& context, const DataItem& item) {
  if (const DataItem* record = context.element.sharedBaseOf(item)) {
    context.code.emit("SET ADDRESS OF {} TO {}", context.names.of(*record),
                      context.names.pointerTo(*record));
  }
}

void storeBasedAddresses(Context& context, std::span<const DataItem* const> records) {
  for (const DataItem* item : records) {
    if (const DataItem* record = context.element.sharedBaseOf(*item)) {
      context.code.emit("SET {} TO ADDRESS OF {}", context.names.pointerTo(*record),
                        context.names.of(*record));
    }
  }
}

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
  context.code.comment("This has -debug check the subscripts, which it does not in a SET.");
  context.code.emit("IF {} {} CONTINUE END-IF", operand.base(),
                    pointer ? "= NULL" : "(1:1) = \"x\"");
}

std::string addressOf(const Operand& operand) { return "ADDRESS OF " + firstByte(operand); }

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

bool canBeArgument(const Context& context, const Operand& operand) {
  const DataItem* item = operand.item;
  if (!operand.isItem() || !operand.type.known() || hasWordRefusedInCall(operand.text()))
    return false;
  return item == nullptr || (!item->variable && item->role == DataItem::Role::Data &&
                             !mayHaveNoStorage(context, *item->record));
}

void ArgumentList::add(const std::optional<Operand>& operand) {
  text_ += ' ';
  if (!operand) {
    text_ += "OMITTED";
    return;
  }
  // cobc warns of an item that is passed twice, whatever its subscripts.
  const auto isSame = [&](const Operand& other) {
    return other.name == operand->name || (other.item != nullptr && other.item == operand->item);
  };
  if (std::ranges::any_of(passed_, isSame)) {
    checkSubscripts(context_, *operand);
    text_ += firstByteOf(context_, *operand);
  } else {
    text_ += firstByte(*operand);
    passed_.push_back({.name = operand->name, .item = operand->item});
  }
}

std::optional<std::int32_t> fixedSizeOf(const Operand& operand) {
  if (!operand.isWhole()) {
    const auto length = integerOf(operand.length);
    return length ? std::optional(static_cast<std::int32_t>(*length)) : std::nullopt;
  }
  const Type& type = operand.type;
  const bool isFixed = type.known() && type.certainty == Certainty::Exact && type.shape.size > 0;
  return isFixed ? std::optional(type.shape.size) : std::nullopt;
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
