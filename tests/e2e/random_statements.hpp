#pragma once

// Data items and statements on them, drawn from a seed.

#include <string>
#include <vector>

namespace coboo::e2e {

struct RandomItem {
  std::string name;
  std::string description;  ///< Without its VALUE clause.
  std::string value;
};

struct RandomStatements {
  std::vector<RandomItem> items;
  /// In these a sending item is written `{name}`, and a receiving one `[name]`. They also use the
  /// table `bin`, the files `ledger` and `journal`, and the items that go with those.
  std::vector<std::string> statements;
};

RandomStatements drawStatements(unsigned seed, int count);

}  // namespace coboo::e2e
