#pragma once

#include <string_view>

#include "bind/binder.hpp"
#include "bind/needs.hpp"
#include "emit/target/target.hpp"

namespace coboo {

/// Reports `what` if it needs something that the target lacks.
void checkTarget(Diagnostics& diagnostics, const Target& target, Quirk lack, Span where,
                 std::string_view what);

/// Everything needed to bind the statements of one source element.
class Binding {
 public:
  Binding(Model& types, const Target& compiler, BoundElement& bound, TokenNeeds needs);

  Model& model;
  Diagnostics& diagnostics;
  const Target& target;
  BoundElement& element;
  const Scope& scope;
  const Tokens tokens;
  Grammar grammar;
  Binder binder;

  bool inDeclaratives = false;
  /// In a declarative that the compiler runs, such as a file's.
  bool inCompilersUse = false;
  /// In a declarative of coboo's, or an ON EXCEPTION phrase of INVOKE.
  bool inHandler = false;
  /// Some statement so far can raise an exception that coboo handles.
  bool mayRaise = false;

  /// The operands before this token are identified early, because a method runs after them.
  Index identifiedUpTo = 0;
  /// The current statement has an error, which was reported here or where a name is declared.
  bool failed = false;

  [[nodiscard]] Needs needsOf(Range range) const;
  [[nodiscard]] bool needs(Range range, Needs wanted) const {
    return (needsOf(range) & wanted) != 0;
  }
  [[nodiscard]] const DataItem* itemNamedAt(Index at) const { return needs_.itemNamedAt(at); }
  /// Makes the operands in the range that come before its last invocation be identified early.
  void identifyBeforeActivations(Range range) { identifiedUpTo = needs_.lastActivation(range); }

  /// Each of these reports an error, which makes the current statement invalid.
  template <typename... Args>
  bound::Invalid fail(Diag id, Range where, const Args&... args) {
    diagnostics.report(id, tokens.span(where), args...);
    failed = true;
    return {};
  }
  bound::Invalid unsupported(Range where, std::string_view what) {
    return fail(Diag::Unsupported, where, what);
  }
  /// For the grammar's last failure.
  bound::Invalid syntaxError(std::string_view construct);
  bound::Invalid syntaxError(const Statement& statement);

  /// In upper case.
  [[nodiscard]] std::string verbOf(const Statement& statement) const {
    return upper(tokens[statement.head.begin].text());
  }

 private:
  TokenNeeds needs_;
};

}  // namespace coboo
