#include "lower/operands/conditions.hpp"

#include "coboo/coboo_text.h"
#include "lower/operands/comparison.hpp"
#include "lower/operands/conversion.hpp"
#include "lower/operands/values.hpp"

namespace coboo {
namespace {

using Part = BoundCondition::Kind;

std::string negated(const std::string& condition, bool negate = true) {
  return negate ? "NOT (" + condition + ")" : condition;
}

void setFlag(Code& code, const std::string& flag, const std::string& condition) {
  code.emit("IF {} SET {} TO 1 ELSE SET {} TO 0 END-IF", condition, flag, flag);
}

class ConditionWriter {
 public:
  ConditionWriter(Context& context, const Operand* selectionSubject)
      : context_(context), selectionSubject_(selectionSubject) {}

  std::string lower(const BoundCondition& condition) {
    switch (condition.kind) {
      case Part::Written:
        return textOf(context_, condition.text);
      case Part::Not:
        return negated(lower(condition.parts.front()));
      case Part::Relation: {
        const Operand left = subjectOf(condition);
        const Operand right = evaluate(context_, *condition.object);
        return negated(compare(context_, left, condition.relation, right), condition.negated);
      }
      case Part::Test:
        return negated(test(condition), condition.negated);
      case Part::Name: {
        const Operand named = evaluate(context_, *condition.object);
        return named.type.is(Kind::Boolean) ? named.text() + " = \"1\"" : named.text();
      }
      default:
        return combined(condition);
    }
  }

 private:
  std::string combined(const BoundCondition& condition) {
    int afterFirst = 0;
    std::vector<std::function<std::string()>> parts;
    for (const BoundCondition& part : condition.parts) {
      parts.emplace_back([&] {
        std::string text = lower(part);
        if (&part == &condition.parts.front()) afterFirst = evaluations_;
        return text;
      });
    }
    std::string text = combine(context_, condition.kind == Part::And, parts);
    // A subject from a part that may have been skipped has no value to use again.
    if (evaluations_ != afterFirst) evaluated_ = nullptr;
    return text;
  }

  /// Abbreviated relations evaluate their subject once.
  const Operand& subjectOf(const BoundCondition& condition) {
    if (!condition.subject) return *selectionSubject_;
    if (evaluated_ != condition.subject.get()) {
      evaluated_ = condition.subject.get();
      subject_ = evaluate(context_, *evaluated_);
      ++evaluations_;
    }
    return subject_;
  }

  std::string test(const BoundCondition& condition) {
    const Token& word = context_.tokens[condition.test];
    const Operand tested =
        condition.object ? evaluate(context_, *condition.object) : subjectOf(condition);
    if (word.is("OMITTED")) return "ADDRESS OF " + tested.base() + " = NULL";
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
    const std::string which =
        context_.storage.constant(*found, static_cast<int>(found - classes.begin()));
    context_.code.call("text_class", fmt::format("BY VALUE {} {} BY REFERENCE {}", which,
                                                 bytesOf(context_, tested), answer));
    return answer + " = 1";
  }

  Context& context_;
  const Operand* selectionSubject_;
  const Value* evaluated_ = nullptr;  ///< What `subject_` is the value of.
  Operand subject_;
  int evaluations_ = 0;
};

}  // namespace

std::string lowerCondition(Context& context, const BoundCondition& condition,
                           const Operand* selectionSubject) {
  return ConditionWriter(context, selectionSubject).lower(condition);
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
