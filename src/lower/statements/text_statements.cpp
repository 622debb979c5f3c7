#include "lower/statements/text_statements.hpp"

#include "coboo/coboo_text.h"
#include "lower/operands/conversion.hpp"

namespace coboo {
namespace {

constexpr std::string_view kNoText = "BY REFERENCE OMITTED BY VALUE 0";

Operand nationalText(Context& context, const Value& value) {
  const Operand operand = evaluate(context, value);
  // A group that holds national items is taken as it is.
  const bool asItIs =
      operand.type.is(Kind::Group) && operand.item != nullptr && operand.item->holdsConverted;
  return asItIs ? operand : asText(context, operand, Kind::National);
}

std::optional<Operand> nationalText(Context& context, const std::optional<Value>& value) {
  return value ? std::optional(nationalText(context, *value)) : std::nullopt;
}

std::string bytesOrNone(Context& context, const std::optional<Operand>& text) {
  return text ? bytesOf(context, *text) : std::string(kNoText);
}

/// The POINTER phrase, as an integer that the runtime can step.
std::string openPointer(Context& context, const std::optional<Value>& phrase,
                        Completions& completions) {
  std::string position = context.storage.integer();
  Completions stores;
  const std::string pointer = phrase ? evaluateReceiver(context, *phrase, stores).text() : "1";
  context.code.emit("SET {} TO {}", position, pointer);
  if (phrase)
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

void writeUnstringField(Context& context, const bound::Unstring::Field& field,
                        const Operand& sender, const std::string& tally) {
  // The members of coboo_text_field, from 1.
  constexpr int kFound = 1;
  constexpr int kStart = 2;
  constexpr int kDelimiterStart = 4;
  Code& code = context.code;
  const Type& type = field.receiver.type;
  Completions completions;
  const Operand target = evaluateReceiver(context, field.receiver, completions);
  const std::string found =
      context.storage.integers(sizeof(coboo_text_field) / sizeof(std::int32_t));
  const std::string size = context.storage.integer();
  code.emit("COMPUTE {} = {} * {} END-COMPUTE", size,
            type.is(Kind::Numeric) ? std::to_string(type.shape.digits) : sizeOf(context, target),
            2 / type.unit());
  code.call("text_unstring_next", fmt::format("BY VALUE {} BY REFERENCE {}", size, found));
  code.comment("The table says whether there is a field, and where it and its delimiter lie.");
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
    store(kDelimiterStart, evaluateReceiver(context, *field.delimiter, completions));
  if (field.count) {
    code.emit("COMPUTE {} = {}-n ({}) / 2 END-COMPUTE",
              evaluateReceiver(context, *field.count, completions).text(), found, kStart + 1);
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
                                           const std::vector<bound::Inspect::Phrase>& written,
                                           Completions& completions) {
  std::vector<InspectPhrase> phrases;
  for (const bound::Inspect::Phrase& each : written) {
    InspectPhrase phrase{kindOf(context.tokens[each.adjective])};
    if (each.counter) {
      phrase.counter = evaluateReceiver(context, *each.counter, completions);
    } else if (!phrases.empty()) {
      phrase.counter = phrases.back().counter;
    }
    phrase.pattern = nationalText(context, each.pattern);
    phrase.replacement = nationalText(context, each.replacement);
    for (const auto& limit : each.limits)
      phrase.limits.emplace_back(limit.after, nationalText(context, limit.text));
    phrases.push_back(std::move(phrase));
  }
  return phrases;
}

void writeInspection(Context& context, const Operand& subject,
                     const std::vector<InspectPhrase>& phrases) {
  if (phrases.empty()) return;
  Code& code = context.code;
  constexpr std::array<std::string_view, 6> kKinds = {"characters", "all",      "leading",
                                                      "first",      "trailing", "converting"};
  code.call("text_inspect_begin", bytesOf(context, subject));
  for (const InspectPhrase& phrase : phrases) {
    const std::string pattern = bytesOrNone(context, phrase.pattern);
    code.call("text_inspect_phrase",
              fmt::format("BY VALUE {} {} {}",
                          context.storage.constant(kKinds.at(phrase.kind), phrase.kind), pattern,
                          bytesOrNone(context, phrase.replacement)));
    for (const auto& [after, text] : phrase.limits) {
      code.call("text_inspect_limit",
                fmt::format("BY VALUE {} {}",
                            context.storage.constant(after ? "after" : "before", after ? 1 : 0),
                            bytesOf(context, text)));
    }
  }
  const std::string counts = context.storage.integers(phrases.size());
  code.call("text_inspect_run", counts);
  for (std::size_t i = 0; i < phrases.size(); ++i) {
    if (phrases[i].counter)
      code.emit("ADD {}-n ({}) TO {} END-ADD", counts, i + 1, phrases[i].counter->text());
  }
}

}  // namespace

void lower(Context& context, const Branches& branches, const bound::String& statement) {
  std::vector<std::pair<Operand, std::optional<Operand>>> senders;
  for (const bound::String::Part& part : statement.parts) {
    const std::size_t first = senders.size();
    for (const Value& sender : part.senders)
      senders.emplace_back(nationalText(context, sender), std::nullopt);
    const std::optional<Operand> delimiter = nationalText(context, part.delimiter);
    for (std::size_t i = first; i < senders.size(); ++i) senders[i].second = delimiter;
  }
  Completions completions;
  const Operand receiver = evaluateReceiver(context, statement.receiver, completions);
  const std::string position = openPointer(context, statement.pointer, completions);
  const std::string overflow = context.storage.integer();
  context.code.emit("SET {} TO 0", overflow);
  for (const auto& [sender, delimiter] : senders) {
    const std::string from = bytesOf(context, sender);
    const std::string until = bytesOrNone(context, delimiter);
    context.code.call("text_string", fmt::format("{} {} {} BY REFERENCE {} {}", from, until,
                                                 bytesOf(context, receiver), position, overflow));
  }
  complete(completions);
  branches.writePhrases(overflow);
}

void lower(Context& context, const Branches& branches, const bound::Unstring& statement) {
  Code& code = context.code;
  const Operand sender = materialize(context, nationalText(context, statement.sender));
  std::vector<Operand> delimiters;
  for (const auto& delimiter : statement.delimiters)
    delimiters.push_back(nationalText(context, delimiter.text));
  Completions completions;
  const std::string position = openPointer(context, statement.pointer, completions);
  const std::string tally =
      statement.tally ? evaluateReceiver(context, *statement.tally, completions).text() : "";
  const std::string overflow = context.storage.integer();
  code.emit("SET {} TO 0", overflow);
  code.call("text_unstring_begin",
            fmt::format("{} BY REFERENCE {} {}", bytesOf(context, sender), position, overflow));
  for (std::size_t i = 0; i < delimiters.size(); ++i) {
    const bool all = statement.delimiters[i].all;
    const std::string repeats = context.storage.constant(all ? "repeated" : "single", all ? 1 : 0);
    code.call("text_unstring_delimiter", bytesOf(context, delimiters[i]) + ' ' + repeats);
  }
  for (const bound::Unstring::Field& field : statement.fields)
    writeUnstringField(context, field, sender, tally);
  code.call("text_unstring_end", fmt::format("{} {}", position, overflow));
  complete(completions);
  branches.writePhrases(overflow);
}

void lower(Context& context, const Branches& /*branches*/, const bound::Inspect& statement) {
  Completions completions;
  const Operand subject = statement.replacements.empty()
                              ? materialize(context, evaluate(context, statement.subject))
                              : evaluateReceiver(context, statement.subject, completions);
  const auto tallies = evaluatePhrases(context, statement.tallies, completions);
  const auto replacements = evaluatePhrases(context, statement.replacements, completions);
  writeInspection(context, subject, tallies);
  writeInspection(context, subject, replacements);
  complete(completions);
}

}  // namespace coboo
