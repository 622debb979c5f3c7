#include "lower/control.hpp"

#include "lower/conditions.hpp"
#include "lower/conversion.hpp"
#include "lower/needs.hpp"
#include "lower/snapshot.hpp"
#include "lower/statement.hpp"

namespace coboo {
namespace {

/// Runs the branch whose number, from 1, is in `chosen`.
void writeChosenBranch(Context& context, const Statement& statement, const std::string& chosen) {
  Code& code = context.code;
  code.emit("EVALUATE {}", chosen);
  for (const Branch& branch : statement.branches) {
    code.emit("WHEN {}", &branch - statement.branches.data() + 1);
    const bool sharesNext = statement.verb == Verb::Evaluate && branch.body.empty() &&
                            &branch != &statement.branches.back();
    if (sharesNext) continue;
    writeBranch(context, &branch);
    code.dedent();
  }
  code.close("END-EVALUATE", false);
}

/// Chooses the branch if no earlier one was chosen, and its condition holds.
void writeChoice(Context& context, const Statement& statement, const Branch& branch,
                 const std::string& chosen, const std::function<std::string()>& condition) {
  Code& code = context.code;
  const Location outer = code.setOrigin(context.tokens[branch.head.begin].location);
  const Index outerToken = std::exchange(context.statement.token, branch.head.begin);
  code.emit("IF {} = 0", chosen);
  code.indent();
  showTokens(context.output, code.out, context.scope.file, branch.head, code.indentation());
  const std::string text = condition();
  const auto number = &branch - statement.branches.data() + 1;
  text.empty() ? code.emit("SET {} TO {}", chosen, number)
               : code.emit("IF {} SET {} TO {} END-IF", text, chosen, number);
  code.close("END-IF");
  context.statement.token = outerToken;
  code.setOrigin(outer);
}

/// A selection subject of EVALUATE, which is evaluated once, before any WHEN.
class Subject {
 public:
  Subject(Context& context, Range range, bool mayChange) : context_(context) {
    if (range.size() == 1 && isAny(context.tokens[range.begin], {"TRUE", "FALSE"})) {
      truth_ = context.tokens[range.begin].is("TRUE");
    } else if (isCondition(context, range)) {
      flag_ = remember(context, lowerCondition(context, range));
    } else {
      const Value value = context.binder.bind(context.grammar.operandOrExpression(range));
      const bool computed = value.is(Value::Form::Function) || value.is(Value::Form::LengthOf);
      value_ = mayChange || computed ? snapshotOf(context, value) : evaluate(context, value);
    }
  }

  /// The condition that the selection object matches.
  std::string matches(Range object) {
    const Token& first = context_.tokens[object.begin];
    if (object.size() == 1 && isAny(first, {"TRUE", "FALSE"})) {
      const int wanted = first.is("TRUE") ? 1 : 0;
      if (value_) return fmt::format("{} = \"{}\"", value_->text(), wanted);
      return fmt::format("{} = {}", flag_.empty() ? std::to_string(truth_ ? 1 : 0) : flag_, wanted);
    }
    if (value_) return lowerCondition(context_, conditionOn(object), &*value_);
    const std::string condition = lowerCondition(context_, object);
    if (!flag_.empty()) return fmt::format("{} = {}", remember(context_, condition), flag_);
    return truth_ ? condition : "NOT (" + condition + ")";
  }

 private:
  /// A value, a range or a partial condition, as a condition with its subject left out.
  [[nodiscard]] Condition conditionOn(Range object) const {
    using Kind = Condition::Kind;
    const Index through = context_.tokens.find(object, {"THRU", "THROUGH"});
    if (through == object.end) return conditionOf(context_, object);
    const bool negated = context_.tokens[object.begin].is("NOT");
    Condition within{.kind = Kind::And};
    within.parts.push_back({.kind = Kind::Relation,
                            .object = {object.begin + (negated ? 1 : 0), through},
                            .relation = ">="});
    within.parts.push_back(
        {.kind = Kind::Relation, .object = object.from(through + 1), .relation = "<="});
    return negated ? Condition{.kind = Kind::Not, .parts = {within}} : within;
  }

  Context& context_;
  bool truth_ = true;
  std::string flag_;
  std::optional<Operand> value_;
};

std::vector<const DataItem*> indexesOf(const DataItem& table) {
  std::vector<const DataItem*> indexes;
  const DataClause* clause = table.entry->find(Clause::IndexedBy);
  for (Index at = clause != nullptr ? clause->operand.begin : 0;
       clause != nullptr && at < clause->operand.end; ++at) {
    const std::string_view name = table.entryScope->tokens[at].text();
    for (const DataItem* item : table.entryScope->declared(name)) {
      if (item->entry == table.entry && item->role == DataItem::Role::IndexName)
        indexes.push_back(item);
    }
  }
  return indexes;
}

std::string countOf(Context& context, const DataItem& table) {
  const Scope& home = *table.entryScope;
  const DataClause* depending = table.entry->find(Clause::Depending);
  const Range count =
      (depending != nullptr ? depending : table.entry->find(Clause::Occurs))->operand;
  const DataItem* item = home.find(count);
  return item != nullptr ? context.names.qualified(*item) : home.tokens.spelling(count);
}

void writeSerialSearch(Context& context, const Statement& statement, const DataItem& table,
                       const DataItem* index) {
  Code& code = context.code;
  const Range varying =
      statement.head.from(context.tokens.find(statement.head, {"VARYING"})).skip(1);
  std::optional<Value> alongside;
  if (!varying.empty())
    alongside = context.binder.bindDeclared(context.grammar.operandOrExpression(varying));
  if (alongside && alongside->item != nullptr && alongside->item->entry == table.entry) {
    index = alongside->item;
    alongside.reset();
  }
  const std::string chosen = context.storage.integer();
  const std::string name = context.names.of(*index);
  code.emit("SET {} TO 0", chosen);
  code.emit("PERFORM UNTIL {} NOT = 0", chosen);
  code.indent();
  code.emit("IF {} > {} SET {} TO {} END-IF", name, countOf(context, table), chosen,
            statement.find(Branch::Kind::On) != nullptr ? 1 : -1);
  for (const Branch& branch : statement.branches) {
    if (branch.kind != Branch::Kind::When) continue;
    writeChoice(context, statement, branch, chosen,
                [&] { return lowerCondition(context, branch.head.skip(1)); });
  }
  code.exitLoopIfAbandoned();
  code.emit("IF {} = 0 SET {} UP BY 1", chosen, name);
  if (alongside) {
    code.indent();
    Completions stores;
    const Operand counter = evaluateReceiver(context, *alongside, true, stores);
    counter.type.isIndex ? code.emit("SET {} UP BY 1", counter.text())
                         : code.emit("ADD 1 TO {}", counter.text());
    complete(stores);
    code.close("END-IF");
  } else {
    code.out.add("END-IF", 1);
  }
  code.close("END-PERFORM");
  writeChosenBranch(context, statement, chosen);
}

/// The compiler reads the WHEN of SEARCH ALL itself, so it keeps its form: `key = value AND ...`.
std::string keyCondition(Context& context, const Condition& condition, const DataItem& index) {
  if (condition.kind == Condition::Kind::And) {
    std::string text;
    for (const Condition& part : condition.parts)
      text += (text.empty() ? "" : " AND ") + keyCondition(context, part, index);
    return text;
  }
  const bool relation = condition.kind == Condition::Kind::Relation;
  if (!relation && condition.kind != Condition::Kind::Bare) return "OMITTED";
  const std::string ownName = context.names.of(index);
  if (context.isRelocated(index)) context.names.rename(index, context.names.searchIndexOf(index));
  const Operand key = evaluate(context, context.grammar.operandOrExpression(
                                            relation ? condition.subject : condition.object));
  if (context.isRelocated(index)) context.names.rename(index, ownName);
  if (!relation) return key.text();
  Operand value =
      evaluate(context, context.binder.bind(context.grammar.operandOrExpression(condition.object)));
  if (key.type.is(Kind::National)) {
    // The compiler would pad with its own spaces. A longer value matches only if its rest is blank.
    const Operand padded = context.temporary(key.type);
    value = materialize(context, value.constant && value.constant->repeats
                                     ? value
                                     : asText(context, value, Kind::National));
    move(context, value, padded);
    context.code.emit("IF NOT ({}) MOVE ALL X\"FF\" TO {} END-IF",
                      compare(context, padded, "=", value), padded.name);
    value = padded;
  } else if (value.type.is(Kind::National)) {
    value = asText(context, value, Kind::Alphanumeric);
  }
  return fmt::format("{} {}{} {}", key.text(), condition.negated ? "NOT " : "", condition.relation,
                     value.text());
}

void writeBinarySearch(Context& context, const Statement& statement, const DataItem& table,
                       const DataItem& index) {
  Code& code = context.code;
  const Branch& when = statement.branches.back();
  const std::string condition =
      keyCondition(context, conditionOf(context, when.head.skip(1)), index);
  const std::string chosen = context.storage.integer();
  code.emit("SET {} TO 1", chosen);
  code.emit("SEARCH ALL {}", context.names.qualified(table));
  if (statement.branches.size() == 1) code.emit("    AT END SET {} TO 0", chosen);
  code.emit("    WHEN {} SET {} TO {}", condition, chosen, statement.branches.size());
  code.emit("END-SEARCH");
  if (context.isRelocated(index))
    code.emit("SET {} TO {}", context.names.of(index), context.names.searchIndexOf(index));
  writeChosenBranch(context, statement, chosen);
}

}  // namespace

void lowerIf(Context& context, const Statement& statement) {
  Code& code = context.code;
  Range range = statement.operands();
  if (!range.empty() && context.tokens[range.end - 1].is("THEN")) --range.end;
  code.emit("IF {}", lowerCondition(context, range));
  writeBranch(context, statement.find(Branch::Kind::Body));
  if (const Branch* otherwise = statement.find(Branch::Kind::Else)) {
    code.dedent();
    code.emit("ELSE");
    writeBranch(context, otherwise);
  }
  code.close("END-IF");
}

void lowerEvaluate(Context& context, const Statement& statement) {
  const Tokens tokens = context.tokens;
  const Needs needs = needsOfHeads(context, statement);
  if ((needs & kLowering) == 0 || statement.branches.empty()) {
    return finishStatement(context, statement, rewrite(context, statement.head));
  }
  std::vector<Subject> subjects;
  for (const Range range : tokens.split(statement.operands(), "ALSO")) {
    subjects.emplace_back(context, range, (needs & kActivation) != 0);
  }
  const std::string chosen = context.storage.integer();
  context.code.emit("SET {} TO 0", chosen);
  for (const Branch& branch : statement.branches) {
    const std::vector<Range> objects = tokens.split(branch.head.skip(1), "ALSO");
    const bool other = tokens[branch.head.begin + 1].is("OTHER");
    if (!other && objects.size() != subjects.size()) {
      context.model.diagnostics.report(Diag::Syntax, tokens.span(branch.head), "number of objects",
                                       "this WHEN phrase");
      continue;
    }
    std::vector<std::function<std::string()>> parts;
    for (std::size_t i = 0; !other && i < objects.size(); ++i) {
      if (!tokens[objects[i].begin].is("ANY"))
        parts.emplace_back([&, i] { return subjects[i].matches(objects[i]); });
    }
    writeChoice(context, statement, branch, chosen,
                [&] { return parts.empty() ? "" : combine(context, true, parts); });
  }
  writeChosenBranch(context, statement, chosen);
}

void lowerSearch(Context& context, const Statement& statement) {
  const bool all = context.tokens[statement.head.begin + 1].is("ALL");
  const MaybeOperand syntax = context.grammar.operandAt(statement.head.skip(all ? 2 : 1));
  const DataItem* table = syntax ? context.binder.bind(*syntax).item : nullptr;
  const auto indexes = table != nullptr && table->has(Clause::Occurs)
                           ? indexesOf(*table)
                           : std::vector<const DataItem*>();
  if (indexes.empty() || statement.find(Branch::Kind::When) == nullptr) {
    context.model.diagnostics.report(
        Diag::BadDescription, context.tokens.span(statement.operands()),
        context.tokens.spelling(statement.operands()),
        "must be a table with INDEXED BY, searched with a WHEN phrase");
    return;
  }
  all ? writeBinarySearch(context, statement, *table, *indexes.front())
      : writeSerialSearch(context, statement, *table, indexes.front());
}

}  // namespace coboo
