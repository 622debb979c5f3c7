// From the grammar's parse trees to the AST: statements and operands.

#include "syntax/token_feed.hpp"

namespace coboo {
namespace {

std::vector<Range> groupsOf(const std::vector<Parser::GroupContext*>& groups) {
  std::vector<Range> insides;
  insides.reserve(groups.size());
  for (const auto* group : groups) {
    insides.push_back({indexOf(group->start) + 1, indexOf(group->stop)});
  }
  return insides;
}

OperandSyntax expressionOf(Range range) {
  return {.kind = OperandSyntax::Kind::Expression, .range = range, .baseEnd = range.end};
}

class Builder {
 public:
  explicit Builder(Tokens tokens) : tokens_(tokens) {}

  OperandSyntax operand(const Parser::OperandContext* context) const {
    using Kind = OperandSyntax::Kind;
    OperandSyntax result{.range = rangeOf(context),
                         .names = indexesOf(context->names),
                         .groups = groupsOf(context->groups)};
    if (context->literal != nullptr) {
      result.kind = Kind::Literal;
    } else if (context->function != nullptr) {
      result.kind = Kind::Function;
      result.names = {indexOf(context->function)};
    } else if (context->measure != nullptr) {
      result.kind =
          context->measure->getType() == Parser::K_ADDRESS ? Kind::AddressOf : Kind::LengthOf;
      result.measured.push_back(operand(context->measured));
    }
    result.baseEnd =
        context->suffixes.empty() ? result.range.end : indexOf(context->suffixes.front()->start);
    for (const auto* suffix : context->suffixes) {
      result.suffixes.push_back({rangeOf(suffix).end, indexOf(suffix->method),
                                 groupsOf(suffix->groups), typeSyntaxOf(tokens_, suffix->view)});
    }
    return result;
  }

  MaybeOperand maybe(const Parser::OperandContext* context) const {
    return context == nullptr ? MaybeOperand() : operand(context);
  }

  std::vector<OperandSyntax> operands(const std::vector<Parser::OperandContext*>& contexts) const {
    std::vector<OperandSyntax> result;
    result.reserve(contexts.size());
    for (const auto* context : contexts) result.push_back(operand(context));
    return result;
  }

  std::vector<ArgumentSyntax> arguments(const std::vector<Parser::ArgumentContext*>& list) const {
    std::vector<ArgumentSyntax> result;
    ByPhrase by = ByPhrase::None;
    for (const auto* context : list) {
      if (context->passing != nullptr) {
        const size_t word = context->passing->getType();
        const ByPhrase copy = word == Parser::K_CONTENT ? ByPhrase::Content : ByPhrase::Value;
        by = word == Parser::K_REFERENCE ? ByPhrase::Reference : copy;
      }
      ArgumentSyntax& argument = result.emplace_back(ArgumentSyntax{by, rangeOf(context), {}});
      if (const auto* value = context->value) {
        const auto* single = value->terms.front()->single;
        const bool alone = value->sign == nullptr && value->terms.size() == 1 && single != nullptr;
        argument.value = alone ? operand(single) : expressionOf(rangeOf(value));
      }
    }
    return result;
  }

  std::vector<InspectSyntax::Phrase> phrases(
      const std::vector<Parser::InspectPhraseContext*>& contexts) const {
    std::vector<InspectSyntax::Phrase> result;
    for (const auto* context : contexts) {
      InspectSyntax::Phrase phrase{maybe(context->counter), indexOf(context->adjective),
                                   maybe(context->pattern), maybe(context->replacement)};
      if (phrase.adjective == kNone && !result.empty()) phrase.adjective = result.back().adjective;
      for (size_t i = 0; i < context->limits.size(); ++i) {
        phrase.limits.push_back(
            {operand(context->limits[i]), context->sides[i]->getType() == Parser::K_AFTER});
      }
      result.push_back(std::move(phrase));
    }
    return result;
  }

 private:
  Tokens tokens_;
};

}  // namespace

OperandSyntax operandOf(Tokens tokens, const Parser::OperandContext* context) {
  return Builder(tokens).operand(context);
}

MaybeOperand maybeOperandOf(Tokens tokens, const Parser::OperandContext* context) {
  return Builder(tokens).maybe(context);
}

std::optional<UseSyntax> Grammar::use(Range range) {
  return parse(range, Parser::RuleUseStatement, &Parser::useStatement, [&](const auto* context) {
    UseSyntax syntax{.conditions = indexesOf(context->conditions)};
    for (const auto* type : context->types) syntax.types.push_back(typeSyntaxOf(tokens_, type));
    syntax.isGlobal = context->global != nullptr;
    syntax.isForDebugging = context->debugging != nullptr;
    syntax.isForCompiler = syntax.isForDebugging || context->other != nullptr;
    syntax.lacksObject = syntax.conditions.empty() && context->standard == nullptr;
    return syntax;
  });
}

std::optional<InvokeSyntax> Grammar::invoke(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::InvokeStatementContext* context) {
    return InvokeSyntax{builder.operand(context->receiver), builder.operand(context->method),
                        builder.arguments(context->args), builder.maybe(context->result)};
  };
  return parse(range, Parser::RuleInvokeStatement, &Parser::invokeStatement, build);
}

std::optional<RaisedSyntax> Grammar::raised(Range range) {
  return parse(range, Parser::RuleRaised, &Parser::raised, [&](const auto* context) {
    return RaisedSyntax{Builder(tokens_).maybe(context->object), indexOf(context->condition)};
  });
}

std::optional<Range> Grammar::resume(Range range) {
  return parse(range, Parser::RuleResumeStatement, &Parser::resumeStatement,
               [](const auto* context) {
                 if (context->numbered != nullptr) return Range::of(indexOf(context->numbered));
                 return rangeOf(context->target);
               });
}

std::optional<AssignmentSyntax> Grammar::set(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::SetStatementContext* context) {
    return AssignmentSyntax{builder.operand(context->sender), builder.operands(context->receivers)};
  };
  return parse(range, Parser::RuleSetStatement, &Parser::setStatement, build);
}

std::optional<AssignmentSyntax> Grammar::move(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::MoveStatementContext* context) {
    return AssignmentSyntax{builder.operand(context->sender), builder.operands(context->receivers),
                            context->corresponding != nullptr};
  };
  return parse(range, Parser::RuleMoveStatement, &Parser::moveStatement, build);
}

std::optional<InitializeSyntax> Grammar::initialize(Range range) {
  const auto build = [builder = Builder(tokens_)](const auto* context) {
    InitializeSyntax syntax{.targets = builder.operands(context->targets),
                            .valueOf = indexOf(context->valueOf),
                            .withFiller = context->filler != nullptr,
                            .toDefault = context->toDefault != nullptr};
    for (size_t i = 0; i < context->values.size(); ++i) {
      syntax.replacements.push_back(
          {indexOf(context->categories[i]), builder.operand(context->values[i])});
    }
    return syntax;
  };
  return parse(range, Parser::RuleInitializeStatement, &Parser::initializeStatement, build);
}

std::optional<StringSyntax> Grammar::string(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::StringStatementContext* context) {
    StringSyntax syntax{{}, builder.operand(context->receiver), builder.maybe(context->pointer)};
    for (const auto* part : context->parts) {
      syntax.parts.push_back({builder.operands(part->senders), builder.maybe(part->delimiter)});
    }
    return syntax;
  };
  return parse(range, Parser::RuleStringStatement, &Parser::stringStatement, build);
}

std::optional<UnstringSyntax> Grammar::unstring(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::UnstringStatementContext* context) {
    UnstringSyntax syntax{.sender = builder.operand(context->sender),
                          .pointer = builder.maybe(context->pointer),
                          .tally = builder.maybe(context->tally)};
    for (const auto* delimiter : context->delimiters) {
      syntax.delimiters.push_back({builder.operand(delimiter->text), delimiter->all != nullptr});
    }
    for (const auto* field : context->fields) {
      syntax.fields.push_back({builder.operand(field->receiver), builder.maybe(field->delimiter),
                               builder.maybe(field->count)});
    }
    return syntax;
  };
  return parse(range, Parser::RuleUnstringStatement, &Parser::unstringStatement, build);
}

std::optional<InspectSyntax> Grammar::inspect(Range range) {
  const auto build = [builder = Builder(tokens_)](const Parser::InspectStatementContext* context) {
    return InspectSyntax{builder.operand(context->subject), builder.phrases(context->tallies),
                         context->converting != nullptr ? builder.phrases({context->converting})
                                                        : builder.phrases(context->replacements)};
  };
  return parse(range, Parser::RuleInspectStatement, &Parser::inspectStatement, build);
}

std::optional<std::vector<ArgumentSyntax>> Grammar::arguments(Range range) {
  return parse(range, Parser::RuleArgumentList, &Parser::argumentList,
               [&](const auto* context) { return Builder(tokens_).arguments(context->args); });
}

MaybeOperand Grammar::operandAt(Range range) {
  return parse(range, Parser::RuleOperand, &Parser::operand,
               [&](const auto* context) { return Builder(tokens_).operand(context); });
}

OperandSyntax Grammar::operandOrExpression(Range range) {
  if (!range.empty() && tokens_[range.begin].kind != TokenKind::Symbol) {
    if (auto single = operandAt(range); single && single->range.end == range.end) return *single;
  }
  return expressionOf(range);
}

}  // namespace coboo
