#include "lower/statements/control.hpp"

#include "lower/operands/comparison.hpp"
#include "lower/operands/conditions.hpp"
#include "lower/operands/conversion.hpp"

namespace coboo {
namespace {

/// Chooses the branch if no earlier one was chosen, and its condition holds.
void writeChoice(Context& context, const Branches& branches, const BoundBranch& branch,
                 const std::string& chosen, const std::function<std::string()>& condition) {
  Code& code = context.code;
  const Range head = branch.head.range;
  const Location outer = code.setOrigin(context.tokens[head.begin].location);
  const Index outerToken = std::exchange(context.statement.token, head.begin);
  code.emit("IF {} = 0", chosen);
  code.indent();
  showTokens(context.output, code.out, context.scope.file, head, code.indentation());
  const std::string text = condition();
  const auto number = branches.numberOf(branch);
  text.empty() ? code.emit("SET {} TO {}", chosen, number)
               : code.emit("IF {} SET {} TO {} END-IF", text, chosen, number);
  code.close("END-IF");
  context.statement.token = outerToken;
  code.setOrigin(outer);
}

/// A selection subject of EVALUATE, once it is evaluated.
class Subject {
 public:
  Subject(Context& context, const bound::Evaluate::Subject& subject) : context_(context) {
    if (const auto* value = std::get_if<Value>(&subject)) {
      value_ = evaluate(context, *value);
    } else if (const auto* condition = std::get_if<BoundCondition>(&subject)) {
      flag_ = remember(context, lowerCondition(context, *condition));
    } else {
      truth_ = std::get<bool>(subject);
    }
  }

  /// The condition that the selection object matches.
  std::string matches(const bound::Evaluate::Object& object) {
    if (const bool* truth = std::get_if<bool>(&object.test)) {
      const int wanted = *truth ? 1 : 0;
      if (value_) return fmt::format("{} = \"{}\"", value_->text(), wanted);
      return fmt::format("{} = {}", flag_.empty() ? std::to_string(truth_ ? 1 : 0) : flag_, wanted);
    }
    std::string condition = lowerCondition(context_, std::get<BoundCondition>(object.test),
                                           value_ ? &*value_ : nullptr);
    if (!flag_.empty()) return fmt::format("{} = {}", remember(context_, condition), flag_);
    return truth_ ? std::move(condition) : "NOT (" + condition + ")";
  }

 private:
  Context& context_;
  bool truth_ = true;
  std::string flag_;
  std::optional<Operand> value_;
};

std::string countOf(Context& context, const DataItem& table) {
  const Scope& home = *table.entryScope;
  const DataClause* depending = table.entry->find(Clause::Depending);
  const Range count =
      (depending != nullptr ? depending : table.entry->find(Clause::Occurs))->operand;
  const DataItem* item = home.find(count);
  return item != nullptr ? context.names.qualified(*item) : home.tokens.spelling(count);
}

void writeSerialSearch(Context& context, const Branches& branches, const bound::Search& search) {
  Code& code = context.code;
  const BoundStatement& statement = branches.statement();
  const std::string chosen = context.storage.integer();
  const std::string index = context.names.of(*search.index);
  code.emit("SET {} TO 0", chosen);
  code.emit("PERFORM UNTIL {} NOT = 0", chosen);
  code.indent();
  code.emit("IF {} > {} SET {} TO {} END-IF", index, countOf(context, *search.table), chosen,
            statement.find(Branch::Kind::On) != nullptr ? 1 : -1);
  auto when = search.whens.begin();
  for (const BoundBranch& branch : statement.branches) {
    if (branch.kind != Branch::Kind::When) continue;
    writeChoice(context, branches, branch, chosen,
                [&] { return lowerCondition(context, *when++); });
  }
  code.exitLoopIfAbandoned();
  code.emit("IF {} = 0 SET {} UP BY 1", chosen, index);
  if (search.varying) {
    code.indent();
    Completions stores;
    const Operand counter = evaluateReceiver(context, *search.varying, stores);
    counter.type.isIndex ? code.emit("SET {} UP BY 1", counter.text())
                         : code.emit("ADD 1 TO {}", counter.text());
    complete(stores);
    code.close("END-IF");
  } else {
    code.out.add("END-IF", 1);
  }
  code.close("END-PERFORM");
  branches.writeChosen(chosen);
}

std::string keyCondition(Context& context, const bound::Search::KeyTest& test,
                         const DataItem& index) {
  // The compiler's search steps the index-name that the table has in the output.
  const std::string ownName = context.names.of(index);
  if (context.isRelocated(index)) context.names.rename(index, context.names.searchIndexOf(index));
  const Operand key = evaluate(context, test.key);
  if (context.isRelocated(index)) context.names.rename(index, ownName);
  if (!test.value) return key.text();
  Operand value = evaluate(context, *test.value);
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
  return fmt::format("{} {}{} {}", key.text(), test.negated ? "NOT " : "", test.relation,
                     value.text());
}

void writeBinarySearch(Context& context, const Branches& branches, const bound::Search& search) {
  Code& code = context.code;
  const DataItem& index = *search.index;
  std::string condition;
  for (const bound::Search::KeyTest& test : search.keys)
    condition += (condition.empty() ? "" : " AND ") + keyCondition(context, test, index);
  const std::string chosen = context.storage.integer();
  const std::size_t when = branches.statement().branches.size();
  code.emit("SET {} TO 1", chosen);
  code.emit("SEARCH ALL {}", context.names.qualified(*search.table));
  if (when == 1) code.emit("    AT END SET {} TO 0", chosen);
  code.emit("    WHEN {} SET {} TO {}", condition, chosen, when);
  code.emit("END-SEARCH");
  if (context.isRelocated(index))
    code.emit("SET {} TO {}", context.names.of(index), context.names.searchIndexOf(index));
  branches.writeChosen(chosen);
}

}  // namespace

void lower(Context& context, const Branches& branches, const bound::If& statement) {
  Code& code = context.code;
  code.emit("IF {}", lowerCondition(context, statement.condition));
  branches.write(branches.statement().find(Branch::Kind::Body));
  if (const BoundBranch* otherwise = branches.statement().find(Branch::Kind::Else)) {
    code.dedent();
    code.emit("ELSE");
    branches.write(otherwise);
  }
  code.close("END-IF");
}

void lower(Context& context, const Branches& branches, const bound::Evaluate& statement) {
  std::vector<Subject> subjects;
  subjects.reserve(statement.subjects.size());
  for (const auto& subject : statement.subjects) subjects.emplace_back(context, subject);
  const std::string chosen = context.storage.integer();
  context.code.emit("SET {} TO 0", chosen);
  for (std::size_t i = 0; i < statement.whens.size(); ++i) {
    std::vector<std::function<std::string()>> parts;
    for (const bound::Evaluate::Object& object : statement.whens[i])
      parts.emplace_back([&] { return subjects[object.subject].matches(object); });
    writeChoice(context, branches, branches.statement().branches[i], chosen,
                [&] { return parts.empty() ? "" : combine(context, true, parts); });
  }
  branches.writeChosen(chosen);
}

void lower(Context& context, const Branches& branches, const bound::Search& search) {
  search.keys.empty() ? writeSerialSearch(context, branches, search)
                      : writeBinarySearch(context, branches, search);
}

}  // namespace coboo
