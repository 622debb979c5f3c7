#pragma once

#include "../syntax/parsed.hpp"
#include "sema/model.hpp"

namespace coboo {

/// Finds nothing, so that only a file's own classes and the library's are known.
class NoOtherFiles : public ClassFinder {
 public:
  const SourceFile* find(std::string_view /*name*/, const SourceFile& /*from*/, Span /*where*/,
                         Diagnostics& /*diagnostics*/) override {
    return nullptr;
  }
  std::vector<std::string> names(const SourceFile& /*from*/) override { return {}; }
};

/// A file whose first source element is a program, and that program's scope.
struct Modelled : Parsed {
  explicit Modelled(std::string text) : Parsed(std::move(text)) {}

  [[nodiscard]] const Type& typeOf(std::string_view name) const { return *scope.find(name)->type; }

  NoOtherFiles finder;
  Model model{sources, finder, diagnostics, false};
  const Scope& scope = model.makeScope(*file, file->units.at(0), nullptr, nullptr);
};

}  // namespace coboo
