#include "lower/ordinary.hpp"

#include "lower/conversion.hpp"
#include "lower/markup.hpp"
#include "lower/needs.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

enum class Use : std::uint8_t { Sends, Receives, Updates };

/// What a statement does with the operand in `range`.
Use useOf(Tokens tokens, const Statement& statement, Range range) {
  const Range head = statement.head;
  const Index at = range.begin;
  switch (statement.verb) {
    case Verb::Add:
    case Verb::Subtract:
      return at > tokens.find(head, {"TO", "FROM"}) ? Use::Updates : Use::Sends;
    case Verb::Allocate:
      return tokens[at - 1].is("RETURNING") ? Use::Receives : Use::Sends;
    case Verb::Free:
      return Use::Updates;
    case Verb::Accept:
      return at == head.begin + 1 ? Use::Receives : Use::Sends;
    case Verb::Set:
      if (at < tokens.find(head, {"UP", "DOWN"}) && tokens.contains(head, {"UP", "DOWN"}))
        return Use::Updates;
      return at < tokens.find(head, {"TO", "BY"}) && !tokens[head.begin + 1].is("ENVIRONMENT")
                 ? Use::Receives
                 : Use::Sends;
    case Verb::String:
      return at > tokens.find(head, {"INTO"}) ? Use::Updates : Use::Sends;
    case Verb::Unstring:
      if (at > tokens.find(head, {"POINTER", "TALLYING"})) return Use::Updates;
      return at > tokens.find(head, {"INTO"}) ? Use::Receives : Use::Sends;
    case Verb::Inspect:
      if (at == head.begin + 1)
        return tokens.contains(head, {"REPLACING", "CONVERTING"}) ? Use::Updates : Use::Sends;
      return tokens[range.end].is("FOR") ? Use::Updates : Use::Sends;
    default:
      if (generatesMarkup(tokens, head.begin)) {
        const bool counts =
            tokens[at - 1].is("COUNT") || tokens.startsWith(at - 2, {"COUNT", "IN"});
        return at == head.begin + 2 || counts ? Use::Updates : Use::Sends;
      }
      return tokens[head.begin].is("TRANSFORM") && at == head.begin + 1 ? Use::Updates : Use::Sends;
  }
}

/// Where the national parts of a group lie, as (start, end) in bytes, with neighbours joined.
void findNational(const DataItem& item, int start, std::vector<std::pair<int, int>>& found,
                  std::size_t most) {
  if (item.type->is(Kind::National)) {
    if (found.empty() || found.back().second != start) found.emplace_back(start, start);
    found.back().second += item.type->shape.size;
    return;
  }
  for (const DataItem* part : item.children) {
    for (int i = 0; part->holdsConverted && part->redefines == nullptr &&
                    i < std::max(part->occurs, 1) && found.size() <= most;
         ++i) {
      findNational(*part, start + part->offset - item.offset + i * part->type->shape.size, found,
                   most);
    }
  }
}

/// The operands that show a group with its national parts converted.
std::string displayedGroup(Context& context, const Value& value) {
  constexpr std::size_t kMostParts = 60;
  std::vector<std::pair<int, int>> parts;
  findNational(*value.item, 0, parts, kMostParts);
  if (parts.empty()) return {};
  if (parts.size() > kMostParts || value.item->variable ||
      value.type.certainty != Certainty::Exact) {
    context.unsupported(
        value.range,
        "DISPLAY of a group that mixes national data with binary data or large or variable tables");
    return {};
  }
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
  for (const auto& [start, end] : parts) {
    show(shown, start, Kind::Alphanumeric);
    show(start, end, Kind::National);
    shown = end;
  }
  show(shown, value.type.shape.size, Kind::Alphanumeric);
  return text;
}

class OrdinaryStatement {
 public:
  OrdinaryStatement(Context& context, const Statement& statement)
      : context_(context), statement_(statement) {}

  void lower(std::span<const Range> unmeasured) {
    const Tokens tokens = context_.tokens;
    const Token& verb = tokens[statement_.head.begin];
    if (tokens.contains(statement_.head, {"B-AND", "B-OR", "B-XOR", "B-NOT"})) {
      context_.unsupported(statement_.head, "a boolean expression");
    }
    if (isAny(verb, {"XML", "JSON", "TRANSFORM"}) &&
        (needsOf(context_, statement_.head) & kConverted) != 0) {
      context_.unsupported(statement_.head,
                           fmt::format("{} on national or boolean data", upper(verb.text())));
    }
    // Procedure-names are not operands, though one may be spelled as a class is.
    const Index first = statement_.verb == Verb::Go ? tokens.find(statement_.head, {"DEPENDING"})
                                                    : statement_.head.begin + 1;
    Range rest = statement_.head.from(first);
    const auto replaced = [&](Range range) {
      return rewrite(context_, range, [&](const Value& value) { return replace(value); });
    };
    std::string operands;
    for (const Range operand : unmeasured) {
      operands += replaced(rest.upTo(operand.begin));
      operands += ' ' + withRunTimeLength(operand).text() + ' ';
      rest.begin = operand.end;
    }
    operands += replaced(rest);
    finishStatement(context_, statement_,
                    tokens.spelling(statement_.head.upTo(first)) + ' ' + operands,
                    std::move(ending_));
  }

 private:
  Operand withRunTimeLength(Range operand) {
    Operand text =
        asText(context_, evaluate(context_, context_.grammar.operandOrExpression(operand)),
               Kind::Alphanumeric);
    if (!text.length.empty() && !integerOf(text.length)) return text;
    const Operand item = materialize(context_, text);
    return viewOf(context_, addressOf(item), sizeOf(context_, item));
  }

  std::string replace(const Value& value) {
    const Use use = useOf(context_.tokens, statement_, value.range);
    const bool national = value.type.is(Kind::National);
    if (statement_.verb != Verb::Display && statement_.verb != Verb::Other)
      refuseReference(context_, statement_, value);
    if (use == Use::Sends) {
      if (auto copy = markupOperand(context_, statement_, value)) return copy->text();
      if (statement_.verb == Verb::Display && value.is(Form::Data) && value.type.is(Kind::Group) &&
          value.item->holdsConverted)
        return displayedGroup(context_, value);
      if (value.type.is(Kind::Boolean) && statement_.verb == Verb::Display)
        return evaluate(context_, value).text();
      return national ? asText(context_, evaluate(context_, value), Kind::Alphanumeric).text() : "";
    }
    if (value.is(Form::AddressOf) || value.is(Form::Opaque) || (value.is(Form::Data) && !national))
      return {};

    // What the statement may leave unchanged is read first.
    const bool mayBeSkipped = statement_.verb == Verb::Unstring || !statement_.branches.empty() ||
                              context_.tokens.contains(statement_.head, {"ARGUMENT-VALUE"});
    const bool reads = use == Use::Updates || (mayBeSkipped && value.invocation);
    Completions& completions = reads ? ending_.always : ending_.onSuccess;
    Completions stores;
    Operand receiver = evaluateReceiver(context_, value, reads, stores);
    if (national) {
      if (statement_.verb != Verb::Accept)
        context_.unsupported(value.range, "a national receiver in this statement");
      const Operand typed = context_.temporary(textType(
          Kind::Alphanumeric, 2 * std::min(boundedSize(context_, receiver), kLargestItem / 2)));
      completions.emplace_back(
          [&context = context_, typed, receiver] { move(context, typed, receiver); });
      receiver = typed;
    }
    std::ranges::move(stores, std::back_inserter(completions));
    return receiver.text();
  }

  Context& context_;
  const Statement& statement_;
  Ending ending_;
};

}  // namespace

void refuseReference(Context& context, const Statement& statement, const Value& value) {
  if (!value.type.is(Kind::Object) || value.isNull() || value.is(Form::Factory)) return;
  context.model.diagnostics.report(Diag::Misplaced, context.tokens.span(value.range),
                                   "an object reference",
                                   "in " + upper(context.tokens[statement.head.begin].text()));
}

void lowerOrdinary(Context& context, const Statement& statement) {
  lowerOrdinary(context, statement, {});
}

void lowerOrdinary(Context& context, const Statement& statement,
                   std::span<const Range> unmeasured) {
  OrdinaryStatement(context, statement).lower(unmeasured);
}

}  // namespace coboo
