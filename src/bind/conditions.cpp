#include "bind/conditions.hpp"

#include "bind/conversions.hpp"
#include "bind/reference_rules.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

using Form = Value::Form;
using Bound = BoundCondition::Kind;

bool namesCondition(const Binding& binding, const Value& value) {
  if (value.type.is(Kind::Boolean)) return !value.is(Form::Constant);
  if (value.is(Form::Data)) return value.item->role == DataItem::Role::Condition;
  return std::ranges::any_of(binding.scope.chain(), [&](const Scope* level) {
    return listsWord(level->tokens, level->unit.environment.specialNames.switchStatuses,
                     binding.tokens[value.range.begin].text());
  });
}

/// Goes through a condition from left to right, and gives each abbreviated relation the subject
/// and the operator that it leaves out.
class ConditionBinder {
 public:
  ConditionBinder(Binding& binding, const Value* selectionSubject)
      : binding_(binding), selectionSubject_(selectionSubject) {}

  BoundCondition bind(const Condition& condition) {
    switch (condition.kind) {
      case Condition::Kind::Relation:
        if (!condition.subject.empty())
          subject_ = std::make_shared<const Value>(read(condition.subject));
        relation_ = condition.relation;
        negated_ = condition.negated;
        return relationTo(condition.object);
      case Condition::Kind::Test:
        return test(condition);
      case Condition::Kind::Bare:
        return bare(condition.object);
      default:
        return combination(condition);
    }
  }

 private:
  Value read(Range range) { return use(binding_, valueAt(binding_, range)); }

  [[nodiscard]] const Value* subject() const {
    return subject_ ? subject_.get() : selectionSubject_;
  }

  BoundCondition combination(const Condition& condition) {
    BoundCondition bound{.kind = condition.kind == Condition::Kind::Not   ? Bound::Not
                                 : condition.kind == Condition::Kind::And ? Bound::And
                                                                          : Bound::Or};
    for (const Condition& part : condition.parts) bound.parts.push_back(bind(part));
    return bound;
  }

  BoundCondition relationTo(Range object) {
    const Tokens tokens = binding_.tokens;
    const bool isList = tokens[object.begin].is("(") && tokens.closing(object) == object.end - 1 &&
                        tokens.contains({object.begin + 1, object.end - 1}, {"AND", "OR"});
    return isList ? bind(conditionAt(binding_, object)) : relationTo(read(object));
  }

  BoundCondition relationTo(Value object) {
    if (requireSubject(object.range)) checkComparison(binding_, *subject(), object);
    return {.kind = Bound::Relation,
            .subject = subject_,
            .object = std::make_unique<const Value>(std::move(object)),
            .relation = relation_,
            .negated = negated_};
  }

  bool requireSubject(Range rest) {
    if (subject() != nullptr) return true;
    const Range where = Range::of(rest.begin);
    binding_.fail(Diag::Syntax, where, fmt::format("'{}'", binding_.tokens.spelling(where)),
                  "a condition that has no subject");
    return false;
  }

  BoundCondition bare(Range range) {
    Value value = read(range);
    // A boolean item is a condition of its own, unless only a comparison makes sense.
    const bool isCompared = value.type.is(Kind::Boolean) &&
                            (value.type.shape.size > 1 || (!subject_ && subject() != nullptr &&
                                                           subject()->type.is(Kind::Boolean)));
    if (subject() != nullptr && (isCompared || !namesCondition(binding_, value)))
      return relationTo(std::move(value));
    if (value.type.is(Kind::Boolean) && value.type.shape.size > 1) {
      binding_.fail(Diag::BadDescription, range, binding_.tokens.spelling(range),
                    "has more than one boolean position, so it is not a condition");
    }
    return {.kind = Bound::Name, .object = std::make_unique<const Value>(std::move(value))};
  }

  BoundCondition test(const Condition& condition) {
    BoundCondition bound{
        .kind = Bound::Test, .test = condition.object.begin, .negated = condition.negated};
    if (condition.subject.empty()) {
      requireSubject(condition.object);
      bound.subject = subject_;
    } else {
      bound.object = std::make_unique<const Value>(read(condition.subject));
    }
    if (binding_.tokens[bound.test].is("BOOLEAN"))
      binding_.unsupported(condition.object, "the class condition BOOLEAN");
    return bound;
  }

  Binding& binding_;
  const Value* selectionSubject_;
  std::shared_ptr<const Value> subject_;
  std::string_view relation_ = "=";
  bool negated_ = false;
};

void checkReferenceTests(Binding& binding, const Condition& condition) {
  for (const Condition& part : condition.parts) checkReferenceTests(binding, part);
  const Tokens tokens = binding.tokens;
  const Range whole = {condition.subject.begin, condition.object.end};
  if (condition.subject.empty() || !binding.needs(whole, kReference)) return;
  const OperandSyntax left = binding.grammar.operandOrExpression(condition.subject);
  const OperandSyntax right = binding.grammar.operandOrExpression(condition.object);
  const auto isObject = [&](const OperandSyntax& side) {
    return binding.binder.bind(side).type.is(Kind::Object) &&
           figurativeOf(tokens[side.range.begin]) != Figurative::Null;
  };
  const bool isTest = condition.kind == Condition::Kind::Test;
  if (!isObject(left) && (isTest || !isObject(right))) return;
  if (isTest ? !tokens[condition.object.begin].is("OMITTED") : condition.relation != "=") {
    binding.fail(Diag::Misplaced, whole, "an object reference",
                 "in a condition other than = and NOT =");
    binding.diagnostics.cite({Diag::Misplaced}, tokens.span(whole), "8.8.4.2.3 rule 2");
  } else if (!isTest && right.kind != OperandSyntax::Kind::Expression) {
    for (const OperandSyntax* side : {&left, &right}) {
      binding.binder.bindObject(*side);
      binding.diagnostics.cite({Diag::NotAnObject}, tokens.span(side->range), "8.8.4.2.3 rule 5");
    }
  }
}

}  // namespace

Condition conditionAt(const Binding& binding, Range range) {
  std::vector<std::string_view> classNames;
  for (const Scope* level : binding.scope.chain()) {
    for (const Index name : level->unit.environment.specialNames.classNames) {
      // A data item of a contained source element hides the class-name.
      const std::string_view text = level->tokens[name].text();
      if (binding.scope.find(text) == nullptr) classNames.push_back(text);
    }
  }
  return parseCondition(binding.tokens, range, classNames);
}

bool isCondition(Binding& binding, Range range) {
  const Condition condition = conditionAt(binding, range);
  if (condition.kind != Condition::Kind::Bare) return true;
  const Value value = valueAt(binding, condition.object);
  return !value.type.is(Kind::Boolean) && namesCondition(binding, value);
}

BoundCondition bindCondition(Binding& binding, Range range) {
  if (!binding.needs(range, kStatements)) return {.text = bindText(binding, range)};
  return ConditionBinder(binding, nullptr).bind(conditionAt(binding, range));
}

BoundCondition bindCondition(Binding& binding, const Condition& condition, const Value& subject) {
  return ConditionBinder(binding, &subject).bind(condition);
}

void checkReferenceTests(Binding& binding, const Statement& statement) {
  const Tokens tokens = binding.tokens;
  const auto check = [&](Range range, std::span<const Range> subjects = {}) {
    std::size_t position = 0;
    for (const Range part : tokens.split(range, "ALSO")) {
      const Condition condition =
          conditionAt(binding, part.upTo(tokens.find(part, {"THEN", "AFTER"})));
      checkReferenceTests(binding, condition);
      checkRelationRules(binding, condition,
                         position < subjects.size() ? subjects[position] : Range{});
      ++position;
    }
  };
  if (statement.verb == Verb::If || statement.verb == Verb::Evaluate) check(statement.operands());
  if (statement.verb == Verb::Perform) {
    const std::vector<Range> phrases = tokens.split(statement.head, "UNTIL");
    std::for_each(phrases.begin() + 1, phrases.end(), check);
  }
  std::vector<Range> subjects;
  if (statement.verb == Verb::Evaluate) subjects = tokens.split(statement.operands(), "ALSO");
  for (const Branch& branch : statement.branches) {
    if (branch.kind == Branch::Kind::When) check(branch.head.skip(1), subjects);
  }
}

}  // namespace coboo
