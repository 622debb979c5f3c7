#pragma once

#include <cstdint>

#include "sema/model.hpp"

namespace coboo {

enum class Conformance : std::uint8_t {
  Yes,
  AtRunTime,  ///< The sender is universal or an interface, or the receiver wants one exact class.
  No,
};

/// Whether a reference of one type may be stored in one of another.
Conformance conformance(Model& model, const Type& from, const Type& to);

/// Reports what is wrong with a class's or interface's overrides, inheritance and IMPLEMENTS.
void checkType(Model& model, const ObjectType& type);

}  // namespace coboo
