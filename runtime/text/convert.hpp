#pragma once

// Passing a value between operands of different shapes.

#include <cstdint>

#include "coboo/coboo.h"
#include "coboo/shape.hpp"
#include "text/codec.hpp"

namespace coboo::text {

/// Says how the compiler stores numbers. Until then, GnuCOBOL's defaults are assumed.
void setProbe(const coboo_probe& probe);

/// Whether MOVE takes a value from one shape to the other. Never for objects or omitted operands.
bool movable(const abi::Shape& from, const abi::Shape& to);

/// Whether an argument can be converted for a formal: as movable, except that a numeric formal
/// takes no text, because it is set as by COMPUTE.
bool convertible(const abi::Shape& from, const abi::Shape& to);

/// Does what MOVE does, or COMPUTE between numbers. The shapes must be movable. The sizes, in
/// bytes, take the place of those in the shapes. The operands may overlap.
void convertValue(const Codec& codec, const abi::Shape& fromShape, const void* from,
                  std::int32_t fromSize, const abi::Shape& toShape, void* to, std::int32_t toSize);

}  // namespace coboo::text
