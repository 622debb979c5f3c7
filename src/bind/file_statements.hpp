#pragma once

#include "bind/binding.hpp"

namespace coboo {

bool isFileStatement(Verb verb);
bound::Operation bindFileStatement(Binding& binding, const Statement& statement);

}  // namespace coboo
