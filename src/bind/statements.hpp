#pragma once

#include <span>

#include "bind/binding.hpp"

namespace coboo {

/// The walk over statements. It decides which stay verbatim, and binds the others.
class StatementBinder {
 public:
  explicit StatementBinder(Binding& binding) : binding_(binding) {}

  std::vector<BoundStatement> bind(std::span<const Statement> statements);
  [[nodiscard]] bool foundInvalid() const { return foundInvalid_; }

 private:
  using MaybeOperation = std::optional<bound::Operation>;

  BoundStatement bind(const Statement& statement);
  /// Each gives nothing for a verbatim statement.
  MaybeOperation bindHead(const Statement& statement);
  MaybeOperation bindByOperands(const Statement& statement, Needs needs);
  MaybeOperation bindOtherVerb(const Statement& statement, Needs needs);
  MaybeOperation bindCorrespondingOrNot(const Statement& statement, Needs needs);

  [[nodiscard]] Needs needsOfHeads(const Statement& statement) const;
  bool allocatesReferences();
  void resolveItems(const Statement& statement, Range range);

  Binding& binding_;
  std::optional<bool> allocatesReferences_;
  bool foundInvalid_ = false;
};

}  // namespace coboo
