#include "lower/statements/ordinary.hpp"

#include "lower/data/markup.hpp"
#include "lower/operands/conversion.hpp"
#include "sema/national_parts.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

/// The operands that show a group with its national parts converted; empty if it has none.
std::string displayedGroup(Context& context, const Value& value) {
  const auto parts = nationalPartsOf(*value.item);
  if (!parts || parts->empty()) return {};
  const Operand group = evaluate(context, value);
  std::string text;
  const auto show = [&](int start, int end, Kind kind) {
    if (start == end) return;
    Operand piece = group;
    piece.start = std::to_string(start + 1);
    piece.length = std::to_string(end - start);
    piece.type = textType(kind, end - start);
    piece.capacity = end - start;
    text += (text.empty() ? "" : " ") + asText(context, piece, Kind::Alphanumeric).text();
  };
  int shown = 0;
  for (const auto& [start, end] : *parts) {
    show(shown, start, Kind::Alphanumeric);
    show(start, end, Kind::National);
    shown = end;
  }
  show(shown, value.type.shape.size, Kind::Alphanumeric);
  return text;
}

/// Some compilers compare the lengths of what INSPECT replaces and of what replaces it, and count
/// one that they do not know as different from any that they do. So both get an unknown length.
Operand withRunTimeLength(Context& context, const Value& value) {
  Operand text = asText(context, evaluate(context, value), Kind::Alphanumeric);
  if (!text.length.empty() && !integerOf(text.length)) return text;
  const Operand item = materialize(context, text);
  return viewOf(context, addressOf(item), sizeOf(context, item));
}

std::string sender(Context& context, const Value& value, Verb verb) {
  if (value.use.matchesLength && context.target.has(Quirk::InspectNeedsFixedLengths))
    return withRunTimeLength(context, value).text();
  if (verb == Verb::Display && value.is(Form::Data) && value.type.is(Kind::Group))
    return displayedGroup(context, value);
  if (verb == Verb::Display && value.type.is(Kind::Boolean)) return evaluate(context, value).text();
  return convertedIfNational(context, value);
}

std::string receiver(Context& context, const Value& value, Ending& ending) {
  const bool national = value.type.is(Kind::National);
  if (!value.is(Form::Property) && !national) return {};
  Completions& completions = value.isReadFirst() ? ending.always : ending.onSuccess;
  Completions stores;
  Operand target = evaluateReceiver(context, value, stores);
  if (national) {
    Type line =
        textType(Kind::Alphanumeric, 2 * std::min(boundedSize(context, target), kLargestItem / 2));
    if (target.type.shape.has('J')) line.clauses += " JUSTIFIED";
    const Operand typed = context.temporary(line);
    completions.emplace_back([&context, typed, target] { move(context, typed, target); });
    target = typed;
  }
  std::ranges::move(stores, std::back_inserter(completions));
  return target.text();
}

}  // namespace

std::string convertedIfNational(Context& context, const Value& value) {
  if (!value.type.is(Kind::National)) return {};
  return asText(context, evaluate(context, value), Kind::Alphanumeric).text();
}

void lower(Context& context, const Branches& branches, const bound::Ordinary& ordinary) {
  Ending ending;
  const std::string head = textOf(context, ordinary.head, [&](const Value& value) {
    return value.use.access == Access::Read ? sender(context, value, branches.statement().verb)
                                            : receiver(context, value, ending);
  });
  branches.finish(head, std::move(ending));
  storeBasedAddresses(context, ordinary.relocated);
}

void lower(Context& context, const Branches& branches, const bound::Generate& generate) {
  Ending ending;
  const std::string head = textOf(context, generate.head, [&](const Value& value) {
    if (value.use.access != Access::Read) return receiver(context, value, ending);
    // A phrase such as NAME OF x is about the copy, which has the user's names.
    if (value.is(Form::Opaque) && std::ranges::count(context.markupRecords, generate.source) > 0)
      return context.tokens.spelling(value.range);
    auto name = value.is(Form::Data) ? fillMarkupCopy(context, *value.item) : std::nullopt;
    if (!name) return sender(context, value, Verb::Other);
    Operand operand = evaluate(context, value);
    operand.name = std::move(*name);
    return operand.text();
  });
  branches.finish(head, std::move(ending));
}

}  // namespace coboo
