#pragma once

// The syntax rules that relate a method or a property to those inherited or implemented.

#include "sema/object_type.hpp"

namespace coboo {

class Model;

void checkMemberRules(Model& model, const ObjectType& type);

}  // namespace coboo
