#include "preprocess/conditions.hpp"

namespace coboo {

bool Conditions::apply(std::string_view name, DirectiveParser& operands) {
  if (name == "IF") {
    open_.push_back({operands.where(), false, !isActive()});
    branch(false, false, name, operands);
  } else if (name == "EVALUATE") {
    Choice& choice = open_.emplace_back(Choice{operands.where(), true, !isActive()});
    if (!choice.isSettled && !operands.accept("TRUE")) {
      choice.subject = operands.value();
      operands.expectEnd();
    }
  } else if (name == "ELIF" || name == "ELSE-IF" || name == "ELSE") {
    branch(false, name == "ELSE", name, operands);
  } else if (name == "WHEN") {
    branch(true, operands.accept("OTHER"), name, operands);
  } else if (name == "END-IF" || name == "END" || name == "END-EVALUATE") {
    if (innermost(name == "END-EVALUATE", name, operands.where()) != nullptr) {
      open_.pop_back();
    }
  } else {
    return false;
  }
  return true;
}

void Conditions::finish() {
  for (const Choice& choice : open_) {
    diagnostics_.report(Diag::UnbalancedDirective, choice.where,
                        choice.isEvaluate ? "EVALUATE" : "IF",
                        choice.isEvaluate ? "END-EVALUATE" : "END-IF");
  }
}

Conditions::Choice* Conditions::innermost(bool isEvaluate, std::string_view name, Span where) {
  if (open_.empty() || open_.back().isEvaluate != isEvaluate) {
    diagnostics_.report(Diag::UnbalancedDirective, where, name, isEvaluate ? "EVALUATE" : "IF");
    return nullptr;
  }
  return &open_.back();
}

void Conditions::branch(bool isEvaluate, bool isElse, std::string_view name,
                        DirectiveParser& operands) {
  Choice* choice = innermost(isEvaluate, name, operands.where());
  if (choice == nullptr) {
    return;
  }
  choice->isActive = false;
  if (choice->hasElse) {
    throw DirectiveError{"a branch follows the last one"};
  }
  choice->hasElse = isElse;
  if (!choice->isSettled) {
    choice->isActive = choice->isSettled = isElse || selects(*choice, operands);
    operands.accept("THEN");
    operands.expectEnd();
  }
}

bool Conditions::selects(const Choice& choice, DirectiveParser& operands) {
  if (!choice.subject) {
    return operands.condition();
  }
  const DirectiveValue low = operands.value();
  const DirectiveValue high =
      operands.accept("THRU") || operands.accept("THROUGH") ? operands.value() : low;
  return DirectiveParser::isAtMost(low, *choice.subject) &&
         DirectiveParser::isAtMost(*choice.subject, high);
}

}  // namespace coboo
