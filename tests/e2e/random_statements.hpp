#pragma once

// Statements that are drawn from a seed: at least one from every form, in a random order.

#include <string>
#include <string_view>
#include <vector>

#include "random_items.hpp"
#include "statement_forms.hpp"

namespace coboo::e2e {

/// In the text a sending item is written `{name}`, and a receiving one `[name]`. It still has the
/// marks for what only one of the two programs gets.
struct RandomStatement {
  std::string text;
  std::string paragraphs;
  bool needsVersion3 = false;
};

struct RandomStatements {
  std::vector<RandomItem> items;
  std::vector<RandomStatement> statements;
  /// MOVEs to run in turn before the statements, or the items would soon all be zero or blank.
  std::vector<std::string> newValues;
};

/// The seeds 3n, 3n + 1 and 3n + 2 have every alternative of every form between them.
RandomStatements drawStatements(unsigned seed);

/// One part of all the subjects, such as the entries that the statements need in the FILE SECTION.
std::string allOf(std::string_view Subject::*part);

}  // namespace coboo::e2e
