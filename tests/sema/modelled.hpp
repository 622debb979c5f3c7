#pragma once

#include "../syntax/parsed.hpp"
#include "no_other_files.hpp"
#include "sema/model.hpp"

namespace coboo {

/// A file whose first source element is a program, and that program's scope.
struct Modelled : Parsed {
  explicit Modelled(std::string text) : Parsed(std::move(text)) {}

  [[nodiscard]] const Type& typeOf(std::string_view name) const { return *scope.find(name)->type; }

  NoOtherFiles finder;
  Model model{sources, finder, diagnostics, false};
  const Scope& scope = model.makeScope(*file, file->units.at(0), nullptr, nullptr);
};

}  // namespace coboo
