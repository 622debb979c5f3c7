#pragma once

#include "../sema/no_other_files.hpp"
#include "../syntax/parsed.hpp"
#include "bind/file.hpp"

namespace coboo {

/// Free-format text, parsed and bound.
struct BoundSource : Parsed {
  explicit BoundSource(std::string text, Target target = {"gnucobol-3.1", compilers::k31})
      : Parsed(std::move(text)), bound(bindFile(model, *file, target)) {}

  /// The last method of the objects of the file's first source element, which is a class.
  [[nodiscard]] const BoundElement& method() const {
    return std::get<BoundClass>(bound.units.at(0).code).object.value().methods.back().element;
  }

  NoOtherFiles finder;
  Model model{sources, finder, diagnostics, false};
  BoundFile bound;
};

}  // namespace coboo
