#pragma once

namespace coboo::rt {

/// Defines the class Base, unless it is defined.
void defineBase();

}  // namespace coboo::rt
