#include "bind/exceptions.hpp"

#include "bind/checking.hpp"
#include "bind/exception_rules.hpp"
#include "bind/uses.hpp"

namespace coboo {
namespace {

void checkListedInRaising(Binding& binding, const Value& object) {
  const auto& header = binding.scope.unit.procedure;
  if (!header || object.type.objectType == nullptr || object.type.objectType->isUnknown()) return;
  const Span where = binding.tokens.span(object.range);
  Model& model = binding.model;
  if (std::ranges::none_of(header->raising, [&](const TypeSyntax& listed) {
        return conformance(model, object.type, model.referenceTo(binding.scope, listed, where)) !=
               Conformance::No;
      })) {
    binding.diagnostics.report(Diag::NotInRaising, where,
                               fmt::format("'{}'", object.type.objectType->name));
  }
}

bound::Raise bindRaised(Binding& binding, const RaisedSyntax& syntax) {
  binding.mayRaise = true;
  if (syntax.object) return {use(binding, binding.binder.bindObject(*syntax.object))};
  if (syntax.condition == kNone) return {};
  const Token& name = binding.tokens[syntax.condition];
  std::string condition = upper(name.text());
  checkConditionName(binding.diagnostics, condition, name.span());
  return {.condition = std::move(condition)};
}

}  // namespace

void bindUse(Binding& binding, Index section, Range sentence) {
  const Tokens tokens = binding.tokens;
  BoundProcedure& procedure = binding.element.procedure;
  const auto syntax = binding.grammar.use(sentence.skip(1));
  if (syntax && syntax->isForCompiler) {
    procedure.debugs |= syntax->isForDebugging;
    return;
  }
  // USE AFTER EXCEPTION may go on with a file or, as Fujitsu has it, with a class.
  const DataItem* last = binding.scope.find(tokens[sentence.end - 1].text());
  const bool isForFile = last != nullptr && last->role == DataItem::Role::File;
  if (syntax && syntax->isGlobal && !(isForFile && syntax->lacksObject)) {
    binding.unsupported(sentence, "USE GLOBAL for exception objects and conditions");
    return;
  }
  if (isForFile) {
    if (syntax) checkUseRules(binding, *syntax, sentence);
    return;
  }
  if (!syntax || section == kNone) {
    syntax ? binding.fail(Diag::Misplaced, sentence, "USE", "outside a section")
           : binding.syntaxError("the USE statement");
    return;
  }
  if (syntax->lacksObject) {
    binding.diagnostics.report(Diag::VendorSyntax, tokens.span(sentence),
                               "USE AFTER EXCEPTION without OBJECT");
  }
  Declarative declarative{section};
  for (const TypeSyntax& type : syntax->types) {
    declarative.types.push_back(
        binding.model.referenceTo(binding.scope, type, tokens.span(sentence)));
  }
  checkUseRules(binding, *syntax, sentence);
  if (syntax->types.empty() && syntax->conditions.empty())
    declarative.types.push_back(referenceType());
  for (const Index name : syntax->conditions) {
    if (isOwnCondition(tokens[name].text())) {
      checkConditionName(binding.diagnostics, tokens[name].text(), tokens[name].span());
      declarative.conditions.push_back(upper(tokens[name].text()));
    } else {
      declarative.sharedWithCompiler = true;
    }
  }
  if (!declarative.types.empty() || !declarative.conditions.empty())
    procedure.declaratives.push_back(std::move(declarative));
}

std::optional<bound::Operation> bindRaise(Binding& binding, const Statement& statement) {
  const auto syntax = binding.grammar.raised(statement.operands());
  if (!syntax) return binding.syntaxError(statement);
  if (syntax->condition != kNone && !isOwnCondition(binding.tokens[syntax->condition].text())) {
    checkRaiseRules(binding, syntax->condition, nullptr);
    return std::nullopt;
  }
  if (!syntax->object && syntax->condition == kNone)
    return binding.fail(Diag::Misplaced, statement.operands(), "LAST EXCEPTION", "after RAISE");
  bound::Raise raised = bindRaised(binding, *syntax);
  binding.diagnostics.cite({Diag::NotAnObject}, binding.tokens.span(statement.operands()),
                           "14.9.29.3 rule 2");
  checkRaiseRules(binding, syntax->condition, raised.object ? &*raised.object : nullptr);
  return raised;
}

bound::Raise bindRaising(Binding& binding, const Statement& statement, Range operand) {
  const auto syntax = binding.grammar.raised(operand);
  if (!syntax) {
    binding.syntaxError("the RAISING phrase");
    return {};
  }
  bound::Raise raised = bindRaised(binding, *syntax);
  if (raised.object) checkListedInRaising(binding, *raised.object);
  checkRaisingRules(binding, statement, operand, syntax->condition,
                    raised.object ? &*raised.object : nullptr);
  if (!raised.condition.empty() && !isOwnCondition(raised.condition))
    binding.unsupported(operand, "RAISING a condition other than EC-OO and EC-USER");
  return raised;
}

bound::Operation bindResume(Binding& binding, const Statement& statement) {
  const auto target = binding.grammar.resume(statement.operands());
  if (!target) return binding.syntaxError(statement);
  if (!binding.inDeclaratives) {
    binding.fail(Diag::Misplaced, statement.head, "RESUME", "outside the declaratives");
    binding.diagnostics.cite({Diag::Misplaced}, binding.tokens.span(statement.head),
                             "14.9.33.3 rule 1");
    return bound::Invalid{};
  }
  if (binding.inCompilersUse) {
    return binding.unsupported(statement.head,
                               "RESUME in a declarative that the compiler runs, such as a file's,");
  }
  BoundProcedure& procedure = binding.element.procedure;
  procedure.resumes = true;
  if (target->empty()) return bound::Resume{};
  procedure.resumeTargets.push_back(*target);
  return bound::Resume{procedure.resumeTargets.size() - 1};
}

void checkCanRaiseInCaller(Binding& binding, Index where) {
  if (binding.element.isMethod()) return;
  checkTarget(binding.diagnostics, binding.target, Quirk::NoCallDepth, binding.tokens[where].span(),
              "passing an exception from a program to its caller, by RAISING or >>PROPAGATE ON,");
}

}  // namespace coboo
