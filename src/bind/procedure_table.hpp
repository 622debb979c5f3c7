#pragma once

#include <vector>

#include "sema/scope.hpp"
#include "syntax/statements.hpp"

namespace coboo {

/// The header of a paragraph or a section.
struct ProcedureName {
  Index name = kNone;
  Index section = kNone;  ///< The name of the section that holds it, or that it is.
};

/// The paragraphs and sections of one procedure division.
class ProcedureTable {
 public:
  ProcedureTable(Tokens tokens, std::span<const Sentence> sentences);

  /// The header that `name`, or `name OF section`, means when it is written at that place; or
  /// kNone.
  [[nodiscard]] Index find(Range reference) const;
  [[nodiscard]] const std::vector<ProcedureName>& all() const { return all_; }

 private:
  Tokens tokens_;
  std::vector<ProcedureName> all_;  ///< In source order.
  NameMap<std::vector<ProcedureName>> byName_;
};

}  // namespace coboo
