#include "bind/control.hpp"

#include "bind/conditions.hpp"
#include "bind/conversions.hpp"
#include "bind/positions.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

std::optional<bool> truthValueOf(Tokens tokens, Range range) {
  const Token& word = tokens[range.begin];
  return range.size() == 1 && isAny(word, {"TRUE", "FALSE"}) ? std::optional(word.is("TRUE"))
                                                             : std::nullopt;
}

/// A selection subject is evaluated once, before any WHEN.
bound::Evaluate::Subject bindSubject(Binding& binding, Range range, bool mayChange) {
  if (const auto truth = truthValueOf(binding.tokens, range)) return *truth;
  if (isCondition(binding, range)) return bindCondition(binding, range);
  Value value = valueAt(binding, range);
  const bool computed = value.is(Form::Function) || value.is(Form::LengthOf);
  return use(binding, std::move(value), {.isKept = mayChange || computed});
}

/// A value, a range or a partial condition, as a condition with its subject left out.
Condition conditionOn(const Binding& binding, const SelectionSyntax& object) {
  using Part = Condition::Kind;
  if (object.last.empty()) return conditionAt(binding, object.first);
  const bool negated = binding.tokens[object.first.begin].is("NOT");
  const Condition within{
      .kind = Part::And,
      .parts = {
          {.kind = Part::Relation, .object = object.first.skip(negated ? 1 : 0), .relation = ">="},
          {.kind = Part::Relation, .object = object.last, .relation = "<="}}};
  return negated ? Condition{.kind = Part::Not, .parts = {within}} : within;
}

std::vector<bound::Evaluate::Object> bindWhen(Binding& binding, const bound::Evaluate& evaluate,
                                              Range head) {
  const Tokens tokens = binding.tokens;
  std::vector<bound::Evaluate::Object> objects;
  if (tokens[head.begin + 1].is("OTHER")) return objects;
  const auto written = binding.grammar.selections(head.skip(1));
  if (!written || written->size() != evaluate.subjects.size()) {
    written ? binding.fail(Diag::Syntax, head, "number of objects", "this WHEN phrase")
            : binding.syntaxError("this WHEN phrase");
    return objects;
  }
  for (std::size_t i = 0; i < written->size(); ++i) {
    const SelectionSyntax& object = (*written)[i];
    if (tokens[object.first.begin].is("ANY")) continue;
    if (const auto truth = truthValueOf(tokens, object.first)) {
      objects.push_back({i, *truth});
    } else if (const auto* value = std::get_if<Value>(&evaluate.subjects[i])) {
      objects.push_back({i, bindCondition(binding, conditionOn(binding, object), *value)});
    } else if (object.last.empty()) {
      objects.push_back({i, bindCondition(binding, object.first)});
    } else {
      binding.fail(Diag::Misplaced, Range::of(object.first.end), "THROUGH",
                   "in a WHEN phrase whose subject is not a value");
    }
  }
  return objects;
}

const DataItem* firstIndexOf(const DataItem& table) {
  const DataClause* clause = table.entry->find(Clause::IndexedBy);
  if (clause == nullptr || !table.has(Clause::Occurs)) return nullptr;
  const Scope& home = *table.entryScope;
  for (const DataItem* item : home.declared(home.tokens[clause->operand.begin].text())) {
    if (item->entry == table.entry && item->role == DataItem::Role::IndexName) return item;
  }
  return nullptr;
}

/// The compiler reads the WHEN of SEARCH ALL itself, so it keeps its form: `key = value AND ...`.
void bindKeyTests(Binding& binding, const Condition& condition, Range when,
                  std::vector<bound::Search::KeyTest>& tests) {
  const auto keyAt = [&](Range range) {
    return use(binding, binding.grammar.operandOrExpression(range));
  };
  if (condition.kind == Condition::Kind::And) {
    for (const Condition& part : condition.parts) bindKeyTests(binding, part, when, tests);
  } else if (condition.kind == Condition::Kind::Bare) {
    tests.push_back({keyAt(condition.object)});
  } else if (condition.kind == Condition::Kind::Relation) {
    Value key = keyAt(condition.subject);
    Value value = use(binding, valueAt(binding, condition.object));
    checkComparison(binding, key, value);
    tests.push_back({std::move(key), std::move(value), condition.relation, condition.negated});
  } else {
    binding.unsupported(when, "a condition of SEARCH ALL other than comparisons joined by AND");
  }
}

bound::Loop::Level bindLevel(Binding& binding, const LoopSyntax::Level& syntax) {
  const auto operand = [&](Range range, Access access) {
    return use(binding, valueAt(binding, range), {.access = access});
  };
  bound::Loop::Level level;
  if (!syntax.variable.empty()) {
    level.varying = {operand(syntax.variable, Access::Write), operand(syntax.first, Access::Read),
                     operand(syntax.variable, Access::Update)};
    if (!syntax.step.empty()) level.varying->step = operand(syntax.step, Access::Read);
  }
  if (!binding.tokens[syntax.until.begin].is("EXIT"))
    level.until = bindCondition(binding, syntax.until);
  return level;
}

}  // namespace

bound::Operation bindIf(Binding& binding, const Statement& statement) {
  Range condition = statement.operands();
  if (!condition.empty() && binding.tokens[condition.end - 1].is("THEN")) --condition.end;
  return bound::If{bindCondition(binding, condition)};
}

bound::Operation bindEvaluate(Binding& binding, const Statement& statement, Needs needs) {
  if ((needs & kStatements) == 0 || statement.branches.empty())
    return bound::Ordinary{bindText(binding, statement.head)};
  const auto subjects = binding.grammar.selections(statement.operands());
  if (!subjects) return binding.syntaxError(statement);
  bound::Evaluate result;
  for (const SelectionSyntax& subject : *subjects) {
    if (!subject.last.empty()) {
      return binding.fail(Diag::Misplaced, Range::of(subject.first.end), "THROUGH",
                          "in a selection subject");
    }
    result.subjects.push_back(bindSubject(binding, subject.first, (needs & kActivation) != 0));
  }
  for (const Branch& branch : statement.branches)
    result.whens.push_back(bindWhen(binding, result, branch.head));
  return result;
}

bool searchesCopiedIndex(const Binding& binding, const Statement& statement) {
  const Tokens tokens = binding.tokens;
  const Range rest = statement.head.skip(tokens[statement.head.begin + 1].is("ALL") ? 2 : 1);
  const DataItem* table =
      rest.empty() ? nullptr : binding.scope.find(qualifiedNameAt(tokens, rest));
  return table != nullptr && table->has(Clause::IndexedBy) &&
         binding.element.needsIndexCopies(*table);
}

bound::Operation bindSearch(Binding& binding, const Statement& statement, bool isPlain) {
  const auto syntax = binding.grammar.search(statement.operands());
  bound::Search result{.table = syntax ? binding.binder.bind(syntax->table).item : nullptr,
                       .isPlain = isPlain};
  if (result.table != nullptr) result.index = firstIndexOf(*result.table);
  if (result.index == nullptr || statement.find(Branch::Kind::When) == nullptr) {
    return binding.fail(Diag::BadDescription, statement.operands(),
                        binding.tokens.spelling(statement.operands()),
                        "must be a table with INDEXED BY, searched with a WHEN phrase");
  }
  if (syntax->all) {
    const Range when = statement.branches.back().head;
    bindKeyTests(binding, conditionAt(binding, when.skip(1)), when, result.keys);
    return result;
  }
  result.varying = use(binding, syntax->varying, {.access = Access::Update});
  const DataItem* varied = result.varying ? result.varying->item : nullptr;
  if (varied != nullptr && varied->entry == result.table->entry) {
    result.index = varied;
    result.varying.reset();
  }
  for (const Branch& branch : statement.branches) {
    if (branch.kind == Branch::Kind::When)
      result.whens.push_back(bindCondition(binding, branch.head.skip(1)));
  }
  return result;
}

Range performPhrases(Tokens tokens, const Statement& statement) {
  Range rest = statement.operands();
  if (!statement.branches.empty()) return rest;
  rest = rest.skip(1);
  while (!rest.empty() && isAny(tokens[rest.begin], {"OF", "IN", "THRU", "THROUGH"}))
    rest = rest.skip(2);
  return rest;
}

bound::Operation bindPerform(Binding& binding, const Statement& statement) {
  const Range phrases = performPhrases(binding.tokens, statement);
  const Range procedures = statement.head.upTo(phrases.begin);
  if (!binding.needs(phrases, kStatements) || !binding.tokens.contains(phrases, {"UNTIL"})) {
    return bound::Perform{procedures, bindText(binding, phrases),
                          !binding.needs(phrases, kRewriting)};
  }
  const auto syntax = binding.grammar.loop(phrases);
  if (!syntax) return binding.syntaxError(statement);
  if (syntax->levels.size() > kMaxNesting)
    return binding.fail(Diag::NestingLimit, phrases, "AFTER phrases", kMaxNesting);
  bound::Loop loop{.procedures = procedures, .testsAfter = syntax->testsAfter};
  for (const LoopSyntax::Level& level : syntax->levels)
    loop.levels.push_back(bindLevel(binding, level));
  return loop;
}

}  // namespace coboo
