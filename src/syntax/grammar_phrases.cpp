// From the grammar's parse trees to the AST: statements that the compiler still carries out.

#include "syntax/token_feed.hpp"

namespace coboo {
namespace {

std::vector<ArithmeticSyntax::Receiver> receiversOf(
    Tokens tokens, const std::vector<Parser::RoundedOperandContext*>& contexts) {
  std::vector<ArithmeticSyntax::Receiver> receivers;
  receivers.reserve(contexts.size());
  for (const auto* context : contexts) {
    receivers.push_back({operandOf(tokens, context->receiver),
                         rangeOf(context).from(rangeOf(context->receiver).end)});
  }
  return receivers;
}

/// Where a phrase starts; if it is left out, where the next one does.
Index startOf(const antlr4::Token* keyword, Index next) { return std::min(indexOf(keyword), next); }

}  // namespace

std::optional<ArithmeticSyntax> Grammar::arithmetic(Range range) {
  const auto build = [&](const Parser::ArithmeticStatementContext* context) {
    const bool updates = context->giving == nullptr;
    ArithmeticSyntax syntax{
        .receivers = receiversOf(tokens_, updates ? context->updated : context->results),
        .remainder = maybeOperandOf(tokens_, context->remainder),
        .updates = updates};
    if (syntax.receivers.empty()) throw antlr4::ParseCancellationException();
    syntax.before = range.upTo(syntax.receivers.front().operand.range.begin);
    if (context->corresponding != nullptr) syntax.group = rangeOf(context->senders);
    return syntax;
  };
  return parse(range, Parser::RuleArithmeticStatement, &Parser::arithmeticStatement, build);
}

std::optional<ArithmeticSyntax> Grammar::compute(Range range) {
  const auto build = [&](const Parser::ComputeStatementContext* context) {
    return ArithmeticSyntax{.receivers = receiversOf(tokens_, context->results),
                            .after = range.from(indexOf(context->equals))};
  };
  return parse(range, Parser::RuleComputeStatement, &Parser::computeStatement, build);
}

std::optional<LoopSyntax> Grammar::loop(Range range) {
  return parse(range, Parser::RulePerformLoop, &Parser::performLoop, [](const auto* context) {
    LoopSyntax syntax{.testsAfter = context->after != nullptr};
    if (context->until != nullptr) syntax.levels.push_back({.until = rangeOf(context->until)});
    for (const auto* level : context->levels) {
      syntax.levels.push_back({rangeOf(level->variable), rangeOf(level->first),
                               rangeOf(level->step), rangeOf(level->until)});
    }
    return syntax;
  });
}

std::optional<std::vector<SelectionSyntax>> Grammar::selections(Range range) {
  return parse(range, Parser::RuleSelections, &Parser::selections, [](const auto* context) {
    std::vector<SelectionSyntax> parts;
    parts.reserve(context->parts.size());
    for (const auto* part : context->parts)
      parts.push_back({rangeOf(part->first), rangeOf(part->last)});
    return parts;
  });
}

std::optional<SearchSyntax> Grammar::search(Range range) {
  const auto build = [&](const Parser::SearchStatementContext* context) {
    return SearchSyntax{operandOf(tokens_, context->table),
                        maybeOperandOf(tokens_, context->varying), context->all != nullptr};
  };
  return parse(range, Parser::RuleSearchStatement, &Parser::searchStatement, build);
}

std::optional<Range> Grammar::goSelector(Range range) {
  return parse(range, Parser::RuleGoStatement, &Parser::goStatement,
               [](const auto* context) { return rangeOf(context->selector); });
}

std::optional<CallSyntax> Grammar::call(Range range) {
  return parse(range, Parser::RuleCallStatement, &Parser::callStatement, [&](const auto* context) {
    const Index result = startOf(context->result, range.end);
    const Index arguments = startOf(context->arguments, result);
    CallSyntax syntax{{range.begin - 1, arguments}, {arguments, result}, range.from(result)};
    for (const auto* phrase : context->phrases) {
      if (phrase->passing->getType() != Parser::K_REFERENCE)
        syntax.copied.push_back(rangeOf(phrase));
    }
    return syntax;
  });
}

std::optional<Index> Grammar::raisingPhrase(Range range) {
  return parse(range, Parser::RuleLeavingPhrases, &Parser::leavingPhrases,
               [&](const auto* context) { return startOf(context->raising, range.end); });
}

std::optional<AllocateSyntax> Grammar::allocate(Range range) {
  const auto build = [&](const Parser::AllocateStatementContext* context) {
    AllocateSyntax syntax{.subject = rangeOf(context->subject),
                          .pointer = maybeOperandOf(tokens_, context->pointer)};
    const Index end = syntax.pointer ? syntax.pointer->range.begin - 1 : range.end;
    syntax.characters = {startOf(context->characters, end), end};
    return syntax;
  };
  return parse(range, Parser::RuleAllocateStatement, &Parser::allocateStatement, build);
}

std::optional<std::vector<OperandSyntax>> Grammar::free(Range range) {
  return parse(range, Parser::RuleFreeStatement, &Parser::freeStatement, [&](const auto* context) {
    std::vector<OperandSyntax> operands;
    operands.reserve(context->operands.size());
    for (const auto* operand : context->operands) operands.push_back(operandOf(tokens_, operand));
    return operands;
  });
}

std::optional<SetReceiversSyntax> Grammar::setReceivers(Range range) {
  return parse(range, Parser::RuleSetReceivers, &Parser::setReceivers, [](const auto* context) {
    return SetReceiversSyntax{rangeOf(context->receivers), context->steps != nullptr};
  });
}

std::optional<Range> Grammar::firstReceiver(Range range) {
  return parse(range, Parser::RuleFirstReceiver, &Parser::firstReceiver,
               [](const auto* context) { return rangeOf(context->receiver); });
}

std::optional<GenerateSyntax> Grammar::generate(Range range) {
  const auto build = [](const Parser::GenerateStatementContext* context) {
    return GenerateSyntax{rangeOf(context->receiver), rangeOf(context->source),
                          rangeOf(context->count)};
  };
  return parse(range, Parser::RuleGenerateStatement, &Parser::generateStatement, build);
}

std::optional<std::vector<Range>> Grammar::openModes(Range range) {
  return parse(range, Parser::RuleOpenStatement, &Parser::openStatement, [&](const auto* context) {
    std::vector<Range> modes = {range};
    for (const antlr4::Token* mode : std::span(context->modes).subspan(1)) {
      modes.back().end = indexOf(mode);
      modes.push_back(range.from(indexOf(mode)));
    }
    return modes;
  });
}

std::optional<RecordSyntax> Grammar::record(Range range) {
  const auto build = [&](const Parser::RecordStatementContext* context) {
    return RecordSyntax{operandOf(tokens_, context->subject), indexOf(context->transfer),
                        maybeOperandOf(tokens_, context->other)};
  };
  return parse(range, Parser::RuleRecordStatement, &Parser::recordStatement, build);
}

std::optional<SortSyntax> Grammar::sort(Range range) {
  return parse(range, Parser::RuleSortStatement, &Parser::sortStatement, [&](const auto* context) {
    const Range keys = rangeOf(context->keys);
    const Index sink = startOf(context->sink, range.end);
    return SortSyntax{keys,
                      {keys.end, sink},
                      range.from(sink),
                      rangeOf(context->inputProcedure),
                      rangeOf(context->outputProcedure)};
  });
}

}  // namespace coboo
