#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "preprocess/directive_parser.hpp"

namespace coboo {

/// The IF and EVALUATE directives that are open in one file.
class Conditions {
 public:
  explicit Conditions(Diagnostics& diagnostics) : diagnostics_(diagnostics) {}

  /// Carries out the directive `name`; false if it is not one of conditional compilation.
  bool apply(std::string_view name, DirectiveParser& operands);
  /// Whether the text here is part of the program.
  [[nodiscard]] bool isActive() const { return open_.empty() || open_.back().isActive; }
  /// Reports those that the file leaves open.
  void finish();

 private:
  struct Choice {
    Span where;
    bool isEvaluate = false;
    bool isSettled = false;  ///< No later branch can be taken.
    bool isActive = false;
    bool hasElse = false;
    std::optional<DirectiveValue> subject;  ///< None for IF and for EVALUATE TRUE.
  };

  Choice* innermost(bool isEvaluate, std::string_view name, Span where);
  void branch(bool isEvaluate, bool isElse, std::string_view name, DirectiveParser& operands);
  static bool selects(const Choice& choice, DirectiveParser& operands);

  Diagnostics& diagnostics_;
  std::vector<Choice> open_;
};

}  // namespace coboo
