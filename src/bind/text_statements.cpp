#include "bind/text_statements.hpp"

#include "bind/conversions.hpp"
#include "bind/ordinary.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

constexpr Use kWritten{.access = Access::Write};
constexpr Use kUpdated{.access = Access::Update};

Type typeAsText(Binding& binding, const OperandSyntax& syntax) {
  const Type text = textType(Kind::Alphanumeric, abi::Shape::kAnyLength);
  return binding.binder.bind(syntax, &text).type;
}

bool isNational(Binding& binding, const OperandSyntax& syntax) {
  return typeAsText(binding, syntax).is(Kind::National);
}

Value useAsNational(Binding& binding, const OperandSyntax& syntax) {
  Value value = use(binding, syntax);
  checkAsNational(binding, value);
  return value;
}

std::optional<Value> useAsNational(Binding& binding, const MaybeOperand& syntax) {
  return syntax ? std::optional(useAsNational(binding, *syntax)) : std::nullopt;
}

void addReceiver(std::vector<Receivers>& receivers, const MaybeOperand& syntax, Access access) {
  if (syntax) receivers.push_back({syntax->range, access});
}

/// In bytes, once it is national text; nothing if that is known only at run time.
std::optional<std::size_t> nationalSizeOf(Binding& binding, const Value& value) {
  if (value.is(Value::Form::Constant))
    return nationalBytes(binding.model, value.constant, binding.tokens.span(value.range)).size();
  const bool isNationalAlready =
      value.type.is(Kind::National) ||
      (value.type.is(Kind::Group) && value.item != nullptr && value.item->holdsConverted);
  if (!isNationalAlready || value.type.anyLength()) return std::nullopt;
  return value.type.shape.size;
}

std::vector<bound::Inspect::Phrase> bindPhrases(Binding& binding,
                                                std::span<const InspectSyntax::Phrase> written) {
  std::vector<bound::Inspect::Phrase> phrases;
  for (const InspectSyntax::Phrase& syntax : written) {
    bound::Inspect::Phrase phrase{use(binding, syntax.counter, kUpdated), syntax.adjective,
                                  useAsNational(binding, syntax.pattern),
                                  useAsNational(binding, syntax.replacement)};
    if (phrase.pattern && phrase.replacement && !phrase.replacement->constant.repeats) {
      const auto before = nationalSizeOf(binding, *phrase.pattern);
      const auto after = nationalSizeOf(binding, *phrase.replacement);
      if (const Range range = phrase.replacement->range; before && after && before != after) {
        binding.fail(Diag::BadDescription, range, binding.tokens.spelling(range),
                     "differs in length from what it replaces");
      }
    }
    for (const auto& limit : syntax.limits)
      phrase.limits.push_back({useAsNational(binding, limit.text), limit.after});
    phrases.push_back(std::move(phrase));
  }
  return phrases;
}

/// Marks an operand of the head as one whose length must match another's. A plain literal is not
/// among the head's operands yet.
void matchLength(Binding& binding, Text& head, const OperandSyntax& syntax) {
  const auto start = [](const Value& value) { return value.range.begin; };
  // The adjective ALL and a national literal were taken for one figurative constant.
  std::erase_if(head.operands, [&](const Value& value) {
    return value.range.begin < syntax.range.end && syntax.range.begin < value.range.end;
  });
  head.operands.insert(std::ranges::lower_bound(head.operands, syntax.range.begin, {}, start),
                       useInText(binding, binding.binder.bind(syntax), {.matchesLength = true}));
}

bound::Ordinary bindAlphanumericInspect(Binding& binding, const Statement& statement,
                                        const InspectSyntax& syntax) {
  std::vector<Receivers> receivers;
  if (!syntax.replacements.empty()) receivers.push_back({syntax.subject.range, Access::Update});
  for (const auto& phrase : syntax.tallies) addReceiver(receivers, phrase.counter, Access::Update);
  bound::Ordinary result = bindOrdinary(binding, statement, receivers);
  const auto hasRunTimeLength = [&](const OperandSyntax& operand) {
    const Type type = typeAsText(binding, operand);
    return type.is(Kind::National) || type.anyLength();
  };
  for (const InspectSyntax::Phrase& phrase : syntax.replacements) {
    if (!phrase.pattern || !phrase.replacement ||
        figurativeOf(binding.tokens[phrase.replacement->range.end - 1]) ||
        (!hasRunTimeLength(*phrase.pattern) && !hasRunTimeLength(*phrase.replacement))) {
      continue;
    }
    matchLength(binding, result.head, *phrase.pattern);
    matchLength(binding, result.head, *phrase.replacement);
  }
  return result;
}

}  // namespace

bound::Operation bindString(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.string(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  if (!isNational(binding, syntax->receiver)) {
    std::vector<Receivers> receivers = {{syntax->receiver.range, Access::Update}};
    addReceiver(receivers, syntax->pointer, Access::Update);
    return bindOrdinary(binding, statement, receivers);
  }
  bound::String result;
  for (const StringSyntax::Part& written : syntax->parts) {
    bound::String::Part& part = result.parts.emplace_back();
    for (const OperandSyntax& sender : written.senders)
      part.senders.push_back(useAsNational(binding, sender));
    part.delimiter = useAsNational(binding, written.delimiter);
  }
  result.receiver = use(binding, syntax->receiver, kUpdated);
  result.pointer = use(binding, syntax->pointer, kUpdated);
  return result;
}

bound::Operation bindUnstring(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.unstring(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  const bool fromNational = isNational(binding, syntax->sender);
  const auto isNationalField = [&](const auto& field) {
    return isNational(binding, field.receiver);
  };
  if (!fromNational && std::ranges::none_of(syntax->fields, isNationalField)) {
    std::vector<Receivers> receivers;
    for (const UnstringSyntax::Field& field : syntax->fields) {
      receivers.push_back({field.receiver.range});
      addReceiver(receivers, field.delimiter, Access::Write);
      addReceiver(receivers, field.count, Access::Write);
    }
    addReceiver(receivers, syntax->pointer, Access::Update);
    addReceiver(receivers, syntax->tally, Access::Update);
    return bindOrdinary(binding, statement, receivers);
  }
  const auto isCounted = [](const auto& field) { return field.count.has_value(); };
  if (!fromNational && (syntax->pointer || std::ranges::any_of(syntax->fields, isCounted))) {
    binding.unsupported(statement.head,
                        "POINTER or COUNT where alphanumeric text is unstrung into national items");
  }
  bound::Unstring result{useAsNational(binding, syntax->sender)};
  for (const auto& [text, all] : syntax->delimiters)
    result.delimiters.push_back({useAsNational(binding, text), all});
  for (const auto& [receiver, delimiter, count] : syntax->fields) {
    result.fields.push_back({use(binding, receiver, kWritten), use(binding, delimiter, kWritten),
                             use(binding, count, kWritten)});
  }
  result.pointer = use(binding, syntax->pointer, kUpdated);
  result.tally = use(binding, syntax->tally, kUpdated);
  return result;
}

bound::Operation bindInspect(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.inspect(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  if (!isNational(binding, syntax->subject))
    return bindAlphanumericInspect(binding, statement, *syntax);
  return bound::Inspect{
      use(binding, syntax->subject, syntax->replacements.empty() ? Use{} : kUpdated),
      bindPhrases(binding, syntax->tallies), bindPhrases(binding, syntax->replacements)};
}

}  // namespace coboo
