#include "lower/text_statements.hpp"

#include "coboo/coboo_text.h"
#include "lower/conversion.hpp"
#include "lower/ordinary.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

constexpr std::string_view kNoText = "BY REFERENCE OMITTED BY VALUE 0";

bool isNational(Context& context, const OperandSyntax& syntax) {
  const Type text = textType(Kind::Alphanumeric, abi::Shape::kAnyLength);
  return context.binder.bind(syntax, &text).type.is(Kind::National);
}

Operand nationalText(Context& context, const OperandSyntax& syntax) {
  const Operand operand = evaluate(context, syntax);
  // A group that holds national items is taken as it is.
  const bool asItIs =
      operand.type.is(Kind::Group) && operand.item != nullptr && operand.item->holdsConverted;
  return asItIs ? operand : asText(context, operand, Kind::National);
}

std::optional<Operand> nationalText(Context& context, const MaybeOperand& syntax) {
  return syntax ? std::optional(nationalText(context, *syntax)) : std::nullopt;
}

std::string bytesOrNone(Context& context, const std::optional<Operand>& text) {
  return text ? bytesOf(context, *text) : std::string(kNoText);
}

Operand receiverOf(Context& context, const OperandSyntax& syntax, bool reads,
                   Completions& completions) {
  return evaluateReceiver(context, context.binder.bindDeclared(syntax), reads, completions);
}

/// The POINTER phrase, as an integer that the runtime can step.
std::string openPointer(Context& context, const MaybeOperand& syntax, Completions& completions) {
  std::string position = context.storage.integer();
  Completions stores;
  const std::string pointer = syntax ? receiverOf(context, *syntax, true, stores).text() : "1";
  context.code.emit("SET {} TO {}", position, pointer);
  if (syntax)
    completions.emplace_back(
        [&context, pointer, position] { context.code.emit("SET {} TO {}", pointer, position); });
  std::ranges::move(stores, std::back_inserter(completions));
  return position;
}

/// Bytes of the sender that the runtime has picked out.
Operand pieceOf(const std::string& view, const std::string& field, int startAt) {
  Operand piece = itemOperand(view, textType(Kind::National, abi::Shape::kAnyLength));
  piece.start = fmt::format("{}-n ({})", field, startAt);
  piece.length = fmt::format("{}-n ({})", field, startAt + 1);
  return piece;
}

void writeUnstringField(Context& context, const UnstringSyntax::Field& field, const Operand& sender,
                        const std::string& tally) {
  // The members of coboo_text_field, from 1.
  constexpr int kFound = 1;
  constexpr int kStart = 2;
  constexpr int kDelimiterStart = 4;
  Code& code = context.code;
  const Value receiver = context.binder.bindDeclared(field.receiver);
  const Type& type = receiver.type;
  Completions completions;
  const Operand target = evaluateReceiver(context, receiver, false, completions);
  const std::string found =
      context.storage.integers(sizeof(coboo_text_field) / sizeof(std::int32_t));
  const std::string size = context.storage.integer();
  code.emit("COMPUTE {} = {} * {} END-COMPUTE", size,
            type.is(Kind::Numeric) ? std::to_string(type.shape.digits) : sizeOf(context, target),
            2 / type.unit());
  code.call("text_unstring_next", fmt::format("BY VALUE {} BY REFERENCE {}", size, found));
  code.emit("IF {}-n ({}) = 1", found, kFound);
  code.indent();
  const auto store = [&](int startAt, const Operand& to) {
    const Operand view = viewOf(context, addressOf(sender), sizeOf(context, sender));
    Operand piece = pieceOf(view.name, found, startAt);
    piece.capacity = sender.capacity;
    move(context, piece, to);
    complete(completions);
  };
  store(kStart, target);
  if (field.delimiter)
    store(kDelimiterStart, receiverOf(context, *field.delimiter, false, completions));
  if (field.count) {
    code.emit("COMPUTE {} = {}-n ({}) / 2 END-COMPUTE",
              receiverOf(context, *field.count, false, completions).text(), found, kStart + 1);
    complete(completions);
  }
  if (!tally.empty()) code.emit("ADD 1 TO {} END-ADD", tally);
  code.close("END-IF");
}

coboo_inspect_kind kindOf(const Token& adjective) {
  if (adjective.is("CHARACTERS")) return COBOO_INSPECT_CHARACTERS;
  if (adjective.is("ALL")) return COBOO_INSPECT_ALL;
  if (adjective.is("LEADING")) return COBOO_INSPECT_LEADING;
  if (adjective.is("FIRST")) return COBOO_INSPECT_FIRST;
  return adjective.is("TRAILING") ? COBOO_INSPECT_TRAILING : COBOO_INSPECT_CONVERTING;
}

/// A phrase of INSPECT with its operands evaluated: none may run once the inspection has begun.
struct InspectPhrase {
  coboo_inspect_kind kind{};
  std::optional<Operand> counter;
  std::optional<Operand> pattern;
  std::optional<Operand> replacement;
  std::vector<std::pair<bool, Operand>> limits;
};

std::vector<InspectPhrase> evaluatePhrases(Context& context,
                                           const std::vector<InspectSyntax::Phrase>& written,
                                           Completions& completions) {
  std::vector<InspectPhrase> phrases;
  for (const InspectSyntax::Phrase& syntax : written) {
    InspectPhrase phrase{kindOf(context.tokens[syntax.adjective])};
    if (syntax.counter) {
      phrase.counter = receiverOf(context, *syntax.counter, true, completions);
    } else if (!phrases.empty()) {
      phrase.counter = phrases.back().counter;
    }
    phrase.pattern = nationalText(context, syntax.pattern);
    phrase.replacement = nationalText(context, syntax.replacement);
    if (phrase.pattern && phrase.replacement && !phrase.pattern->type.anyLength() &&
        !phrase.replacement->type.anyLength() &&
        !(phrase.replacement->constant && phrase.replacement->constant->repeats) &&
        phrase.pattern->type.shape.size != phrase.replacement->type.shape.size) {
      context.model.diagnostics.report(Diag::BadDescription,
                                       context.tokens.span(syntax.replacement->range),
                                       context.tokens.spelling(syntax.replacement->range),
                                       "differs in length from what it replaces");
    }
    for (const auto& limit : syntax.limits)
      phrase.limits.emplace_back(limit.after, nationalText(context, limit.text));
    phrases.push_back(std::move(phrase));
  }
  return phrases;
}

void writeInspection(Context& context, const Operand& subject,
                     const std::vector<InspectPhrase>& phrases) {
  if (phrases.empty()) return;
  Code& code = context.code;
  code.call("text_inspect_begin", bytesOf(context, subject));
  for (const InspectPhrase& phrase : phrases) {
    const std::string pattern = bytesOrNone(context, phrase.pattern);
    code.call("text_inspect_phrase",
              fmt::format("BY VALUE {} {} {}", static_cast<int>(phrase.kind), pattern,
                          bytesOrNone(context, phrase.replacement)));
    for (const auto& [after, text] : phrase.limits) {
      code.call("text_inspect_limit",
                fmt::format("BY VALUE {} {}", after ? 1 : 0, bytesOf(context, text)));
    }
  }
  const std::string counts = context.storage.integers(phrases.size());
  code.call("text_inspect_run", counts);
  for (std::size_t i = 0; i < phrases.size(); ++i) {
    if (phrases[i].counter)
      code.emit("ADD {}-n ({}) TO {} END-ADD", counts, i + 1, phrases[i].counter->text());
  }
}

/// Some compilers compare the lengths of what is replaced and what replaces it, and count one that
/// they do not know as different from any that they do. Converted text has such a length.
std::vector<Range> operandsNeedingRunTimeLength(Context& context, const InspectSyntax& syntax) {
  std::vector<Range> operands;
  if (!context.target.has(Quirk::InspectNeedsFixedLengths)) return operands;
  const auto isUnknown = [&](const OperandSyntax& operand) {
    const Type text = textType(Kind::Alphanumeric, abi::Shape::kAnyLength);
    const Value value = context.binder.bind(operand, &text);
    return value.type.is(Kind::National) || value.type.anyLength();
  };
  for (const InspectSyntax::Phrase& phrase : syntax.replacements) {
    if (!phrase.replacement || figurativeOf(context.tokens[phrase.replacement->range.end - 1]) ||
        !phrase.pattern || (!isUnknown(*phrase.pattern) && !isUnknown(*phrase.replacement)))
      continue;
    operands.push_back(phrase.pattern->range);
    operands.push_back(phrase.replacement->range);
  }
  return operands;
}

}  // namespace

void lowerString(Context& context, const Statement& statement) {
  const auto syntax = context.grammar.string(statement.operands());
  if (!syntax) return context.grammar.report(context.model.diagnostics, "the STRING statement");
  if (!isNational(context, syntax->receiver)) return lowerOrdinary(context, statement);
  std::vector<std::pair<Operand, std::optional<Operand>>> senders;
  for (const StringSyntax::Part& part : syntax->parts) {
    const std::size_t first = senders.size();
    for (const OperandSyntax& sender : part.senders)
      senders.emplace_back(nationalText(context, sender), std::nullopt);
    const std::optional<Operand> delimiter = nationalText(context, part.delimiter);
    for (std::size_t i = first; i < senders.size(); ++i) senders[i].second = delimiter;
  }
  Completions completions;
  const Operand receiver = receiverOf(context, syntax->receiver, true, completions);
  const std::string position = openPointer(context, syntax->pointer, completions);
  const std::string overflow = context.storage.integer();
  context.code.emit("SET {} TO 0", overflow);
  for (const auto& [sender, delimiter] : senders) {
    const std::string from = bytesOf(context, sender);
    const std::string until = bytesOrNone(context, delimiter);
    context.code.call("text_string", fmt::format("{} {} {} BY REFERENCE {} {}", from, until,
                                                 bytesOf(context, receiver), position, overflow));
  }
  complete(completions);
  writePhrases(context, statement, overflow);
}

void lowerUnstring(Context& context, const Statement& statement) {
  const auto syntax = context.grammar.unstring(statement.operands());
  if (!syntax) return context.grammar.report(context.model.diagnostics, "the UNSTRING statement");
  if (!isNational(context, syntax->sender) &&
      std::ranges::none_of(
          syntax->fields, [&](const auto& field) { return isNational(context, field.receiver); })) {
    return lowerOrdinary(context, statement);
  }
  const bool counts = syntax->pointer || std::ranges::any_of(syntax->fields, [](const auto& field) {
                        return field.count.has_value();
                      });
  if (counts && !isNational(context, syntax->sender)) {
    context.unsupported(statement.head,
                        "POINTER or COUNT where alphanumeric text is unstrung into national items");
  }
  Code& code = context.code;
  const Operand sender = materialize(context, nationalText(context, syntax->sender));
  std::vector<Operand> delimiters;
  for (const auto& delimiter : syntax->delimiters)
    delimiters.push_back(nationalText(context, delimiter.text));
  Completions completions;
  const std::string position = openPointer(context, syntax->pointer, completions);
  const std::string tally =
      syntax->tally ? receiverOf(context, *syntax->tally, true, completions).text() : "";
  const std::string overflow = context.storage.integer();
  code.emit("SET {} TO 0", overflow);
  code.call("text_unstring_begin",
            fmt::format("{} BY REFERENCE {} {}", bytesOf(context, sender), position, overflow));
  for (std::size_t i = 0; i < delimiters.size(); ++i) {
    code.call("text_unstring_delimiter", fmt::format("{} {}", bytesOf(context, delimiters[i]),
                                                     syntax->delimiters[i].all ? 1 : 0));
  }
  for (const UnstringSyntax::Field& field : syntax->fields)
    writeUnstringField(context, field, sender, tally);
  code.call("text_unstring_end", fmt::format("{} {}", position, overflow));
  complete(completions);
  writePhrases(context, statement, overflow);
}

void lowerInspect(Context& context, const Statement& statement) {
  const auto syntax = context.grammar.inspect(statement.operands());
  if (!syntax) return context.grammar.report(context.model.diagnostics, "the INSPECT statement");
  if (!isNational(context, syntax->subject))
    return lowerOrdinary(context, statement, operandsNeedingRunTimeLength(context, *syntax));
  Completions completions;
  const Operand subject = syntax->replacements.empty()
                              ? materialize(context, evaluate(context, syntax->subject))
                              : receiverOf(context, syntax->subject, true, completions);
  const auto tallies = evaluatePhrases(context, syntax->tallies, completions);
  const auto replacements = evaluatePhrases(context, syntax->replacements, completions);
  writeInspection(context, subject, tallies);
  writeInspection(context, subject, replacements);
  complete(completions);
}

}  // namespace coboo
