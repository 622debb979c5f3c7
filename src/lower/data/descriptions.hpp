#pragma once

// Data description entries for generated items, from their types.

#include <string>

#include "emit/code.hpp"
#include "sema/scope.hpp"

namespace coboo {

/// Names the generated items of one program, and declares them.
class Descriptions {
 public:
  Descriptions(const Scope& scope, std::string prefix)
      : scope_(scope), prefix_(std::move(prefix)) {}

  /// A name that no other item has. `kind` is part of it.
  std::string newName(std::string_view kind);
  /// Those of an elementary item.
  [[nodiscard]] std::string clausesOf(const Type& type) const;

  /// A group whose size is up to the compiler can be declared only at level 1.
  void declare(Code& out, const std::string& name, const Type& type, int level = 1);
  /// Declares a record that is as long as this item, with all its elements. Gives its name.
  std::string declareCopy(Code& out, const DataItem& item);

 private:
  void declarePart(Code& out, const DataItem& item, int level);

  const Scope& scope_;
  std::string prefix_;
  int count_ = 0;
};

}  // namespace coboo
