#pragma once

#include <functional>
#include <string>
#include <vector>

#include "lower/data/items.hpp"

namespace coboo {

struct InitializePhrases {
  struct Replacement {
    std::string category;
    Operand value;
  };
  bool withFiller = false;
  std::string valueOf;  ///< The ALL or category before TO VALUE.
  std::vector<Replacement> replacements;
  bool toDefault = false;
};

/// Converts the replacing values, and gives what initializes one receiver with them.
std::function<void(const Operand&)> initializerFor(Context& context, InitializePhrases phrases);

/// Gives an item the initial values of its categories, FILLER included.
void initialize(Context& context, const Operand& item);

}  // namespace coboo
