#pragma once

// The data items that random statements work on.

#include <string>
#include <string_view>
#include <vector>

namespace coboo::e2e {

struct RandomItem {
  std::string name;              ///< The letter for its kind, and a digit.
  std::string_view description;  ///< Without its VALUE clause. It may have the marks of a form.
  std::string_view value;        ///< Empty for no VALUE clause.
  std::string_view parts;        ///< The entries under a group.
  bool isAddress = false;        ///< Its value differs from run to run.
};

/// Any three seeds in a row have every description between them.
std::vector<RandomItem> drawItems(unsigned seed);

}  // namespace coboo::e2e
