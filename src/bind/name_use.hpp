#pragma once

// What the names in a source element mean.

#include <cstdint>
#include <vector>

#include "bind/procedure_table.hpp"
#include "sema/scope.hpp"

namespace coboo {

/// What a place in a statement or an entry calls for.
enum class Wanted : std::uint8_t { Operand, File, Procedure, Verb };

struct NameUse {
  enum class Meaning : std::uint8_t {
    Item,         ///< What a data division declares, files included: see `item`.
    Procedure,    ///< A paragraph or a section: see `header`.
    Property,     ///< Of the object that qualifies it, which is the next use.
    Environment,  ///< A word of the identification or environment division, such as a class-name.
    Uncertain,    ///< Something that coboo cannot read may declare it.
    BareHeader,   ///< A paragraph or section header with a period missing before or after it.
    Undeclared,
  };

  Range range;  ///< The name, with its qualifiers.
  Wanted wanted = Wanted::Operand;
  Meaning meaning = Meaning::Undeclared;
  bool mayBeVerb = false;  ///< A statement could start here.
  const DataItem* item = nullptr;
  Index header = kNone;
};

/// The uses in one source element, in source order. It is valid as long as the scope's Model is.
struct BoundNames {
  const Scope* scope = nullptr;
  std::vector<ProcedureName> procedures;
  std::vector<NameUse> uses;
};

}  // namespace coboo
