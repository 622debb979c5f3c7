#include "lower/conditions.hpp"

#include "coboo/coboo_text.h"
#include "lower/conversion.hpp"
#include "lower/needs.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

std::string negated(const std::string& condition, bool negate = true) {
  return negate ? "NOT (" + condition + ")" : condition;
}

bool isSwitchStatus(const Context& context, const Token& word) {
  return std::ranges::any_of(context.scope.chain(), [&](const Scope* level) {
    return listsWord(level->tokens, level->unit.environment.specialNames.switchStatuses,
                     word.text());
  });
}

bool namesCondition(const Context& context, const Value& value) {
  return value.type.is(Kind::Boolean) ? !value.is(Form::Constant)
         : value.is(Form::Data)       ? value.item->role == DataItem::Role::Condition
                                      : isSwitchStatus(context, context.tokens[value.range.begin]);
}

void setFlag(Code& code, const std::string& flag, const std::string& condition) {
  code.emit("IF {} SET {} TO 1 ELSE SET {} TO 0 END-IF", condition, flag, flag);
}

class ConditionWriter {
 public:
  ConditionWriter(Context& context, const Operand* subject) : context_(context) {
    if (subject != nullptr) subject_ = *subject;
  }

  std::string lower(const Condition& condition) {
    switch (condition.kind) {
      case Condition::Kind::Not:
        return negated(lower(condition.parts.front()));
      case Condition::Kind::Relation:
        setSubject(condition.subject);
        relation_ = condition.relation;
        relationNegated_ = condition.negated;
        return relationTo(condition.object);
      case Condition::Kind::Test:
        return negated(test(condition), condition.negated);
      case Condition::Kind::Bare:
        return bare(condition.object);
      default:
        return combined(condition);
    }
  }

 private:
  std::string combined(const Condition& condition) {
    int afterFirst = 0;
    std::vector<std::function<std::string()>> parts;
    for (const Condition& part : condition.parts) {
      parts.emplace_back([&] {
        std::string text = lower(part);
        if (&part == &condition.parts.front()) afterFirst = evaluations_;
        return text;
      });
    }
    std::string text = combine(context_, condition.kind == Condition::Kind::And, parts);
    // A subject from a part that may have been skipped has no value to use again.
    if (evaluations_ != afterFirst) subject_.reset();
    return text;
  }

  Value bind(Range range, const Type* wanted = nullptr) {
    return context_.binder.bind(context_.grammar.operandOrExpression(range), wanted);
  }

  void setSubject(Range range) {
    if (range.empty()) return;
    subjectRange_ = range;
    subject_.reset();
  }

  const Operand& subject() {
    if (!subject_) {
      subject_ = evaluate(context_, bind(subjectRange_));
      ++evaluations_;
    }
    return *subject_;
  }

  std::string relationTo(Range object) {
    const Tokens tokens = context_.tokens;
    if (tokens[object.begin].is("(") && tokens.closing(object) == object.end - 1 &&
        tokens.contains({object.begin + 1, object.end - 1}, {"AND", "OR"})) {
      return lower(conditionOf(context_, object));
    }
    return relationTo(bind(object));
  }

  std::string relationTo(const Value& object) {
    const Operand left = subject();
    const Operand right = evaluate(context_, object);
    return negated(compare(context_, left, relation_, right), relationNegated_);
  }

  std::string bare(Range range) {
    const Value value = bind(range);
    const bool hasSubject = subject_ || !subjectRange_.empty();
    if (hasSubject && !namesCondition(context_, value)) return relationTo(value);
    const Operand operand = evaluate(context_, value);
    if (operand.type.is(Kind::Boolean) && operand.type.shape.size > 1) {
      context_.model.diagnostics.report(
          Diag::BadDescription, context_.tokens.span(range), context_.tokens.spelling(range),
          "has more than one boolean position, so it is not a condition");
    }
    return operand.type.is(Kind::Boolean) ? operand.text() + " = \"1\"" : operand.text();
  }

  std::string test(const Condition& condition) {
    const Token& word = context_.tokens[condition.object.begin];
    const Operand tested =
        condition.subject.empty() ? subject() : evaluate(context_, bind(condition.subject));
    if (word.is("OMITTED")) return "ADDRESS OF " + tested.base() + " = NULL";
    if (word.is("BOOLEAN")) context_.unsupported(condition.object, "the class condition BOOLEAN");
    if (!tested.type.is(Kind::National)) return fmt::format("{} IS {}", tested.text(), word.text());
    // In the order of coboo_text_class_kind.
    const Words classes = {"NUMERIC", "ALPHABETIC", "ALPHABETIC-LOWER", "ALPHABETIC-UPPER"};
    const auto* found =
        std::ranges::find_if(classes, [&](std::string_view name) { return word.is(name); });
    if (found == classes.end()) {
      const Operand text = materialize(context_, asText(context_, tested, Kind::Alphanumeric));
      return fmt::format("{} {} {}", text.text(), figurativeOf(word) ? "=" : "IS", word.text());
    }
    const std::string answer = context_.storage.integer();
    context_.code.call("text_class",
                       fmt::format("BY VALUE {} {} BY REFERENCE {}", found - classes.begin(),
                                   bytesOf(context_, tested), answer));
    return answer + " = 1";
  }

  Context& context_;
  Range subjectRange_;
  std::optional<Operand> subject_;
  std::string_view relation_ = "=";
  bool relationNegated_ = false;
  int evaluations_ = 0;
};

/// Booleans compare as if the shorter were padded with zeros.
Operand paddedBits(Context& context, const Operand& bits, const Operand& other) {
  if (!bits.type.is(Kind::Boolean) || !other.type.is(Kind::Boolean) || bits.type.anyLength() ||
      bits.type.shape.size >= other.type.shape.size || (bits.constant && bits.constant->repeats)) {
    return bits;
  }
  Operand padded = context.temporary(other.type);
  move(context, bits, padded);
  return padded;
}

/// cobc cannot compare a pointer that has its description from a type, but can compare a copy.
Operand comparable(Context& context, const Operand& operand) {
  return operand.item != nullptr && isTypedReference(*operand.item) ? copyOf(context, operand)
                                                                    : operand;
}

}  // namespace

Condition conditionOf(const Context& context, Range range) {
  std::vector<std::string_view> classNames;
  for (const Scope* level : context.scope.chain()) {
    for (const Index name : level->unit.environment.specialNames.classNames) {
      // A data item of a contained source element hides the class-name.
      const std::string_view text = level->tokens[name].text();
      if (context.scope.find(text) == nullptr) classNames.push_back(text);
    }
  }
  return parseCondition(context.tokens, range, classNames);
}

bool isCondition(Context& context, Range range) {
  const Condition condition = conditionOf(context, range);
  if (condition.kind != Condition::Kind::Bare) return true;
  const Value value = context.binder.bind(context.grammar.operandOrExpression(condition.object));
  return !value.type.is(Kind::Boolean) && namesCondition(context, value);
}

void checkReferenceTests(Context& context, const Condition& condition) {
  for (const Condition& part : condition.parts) checkReferenceTests(context, part);
  const Tokens tokens = context.tokens;
  const Range whole = {condition.subject.begin, condition.object.end};
  if (condition.subject.empty() || (needsOf(context, whole) & kReference) == 0) return;
  const OperandSyntax left = context.grammar.operandOrExpression(condition.subject);
  const OperandSyntax right = context.grammar.operandOrExpression(condition.object);
  const auto isObject = [&](const OperandSyntax& side) {
    return context.binder.bind(side).type.is(Kind::Object);
  };
  const auto isNull = [&](const OperandSyntax& side) {
    return figurativeOf(tokens[side.range.begin]) == Figurative::Null;
  };
  const bool isTest = condition.kind == Condition::Kind::Test;
  if (!(isObject(left) && !isNull(left)) && (isTest || isNull(right) || !isObject(right))) return;
  if (isTest ? !tokens[condition.object.begin].is("OMITTED") : condition.relation != "=") {
    context.model.diagnostics.report(Diag::Misplaced, tokens.span(whole), "an object reference",
                                     "in a condition other than = and NOT =");
  } else if (!isTest && right.kind != OperandSyntax::Kind::Expression) {
    context.binder.bindObject(left);
    context.binder.bindObject(right);
  }
}

std::string lowerCondition(Context& context, Range range) {
  if ((needsOf(context, range) & kLowering) == 0) return rewrite(context, range);
  return lowerCondition(context, conditionOf(context, range), nullptr);
}

std::string lowerCondition(Context& context, const Condition& condition, const Operand* subject) {
  return ConditionWriter(context, subject).lower(condition);
}

std::string compare(Context& context, const Operand& left, std::string_view relation,
                    const Operand& right) {
  const bool national = left.type.is(Kind::National) || right.type.is(Kind::National);
  if (!national || left.type.is(Kind::Group) || right.type.is(Kind::Group)) {
    const Operand first = comparable(context, paddedBits(context, left, right));
    const Operand second = comparable(context, paddedBits(context, right, left));
    return fmt::format("{} {} {}", first.text(), relation, second.text());
  }
  const auto side = [&](const Operand& operand) {
    const bool keepsClass = !operand.constant && !operand.type.is(Kind::National);
    return textOperand(context,
                       asText(context, operand, keepsClass ? Kind::Alphanumeric : Kind::National));
  };
  const std::string first = side(left);
  const std::string second = side(right);
  const std::string order = context.storage.integer();
  context.code.call("text_compare",
                    fmt::format("{} {} {} BY REFERENCE {}", context.codec(), first, second, order));
  return fmt::format("{} {} 0", order, relation);
}

std::string remember(Context& context, const std::string& condition) {
  std::string flag = context.storage.integer();
  setFlag(context.code, flag, condition);
  return flag;
}

std::string combine(Context& context, bool isAnd,
                    std::span<const std::function<std::string()>> parts) {
  if (parts.size() == 1) return parts.front()();
  Code& code = context.code;
  const std::string flag = remember(context, parts.front()());
  for (const auto& part : parts.subspan(1)) {
    code.emit("IF {} = {}", flag, isAnd ? 1 : 0);
    code.indent();
    setFlag(code, flag, part());
    code.close("END-IF");
  }
  return flag + " = 1";
}

}  // namespace coboo
