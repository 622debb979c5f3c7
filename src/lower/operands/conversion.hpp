#pragma once

// Storing one operand in another, as MOVE, COMPUTE or SET would.

#include "lower/data/items.hpp"

namespace coboo {

/// The class of a reference is the caller's to check.
void move(Context& context, const Operand& from, const Operand& to);
/// Copies an item into one of the same description, with no check or conversion of its content.
void moveBytes(Context& context, const Operand& from, const Operand& to);

/// An item that has the operand's value: itself, if it is one.
Operand materialize(Context& context, const Operand& operand);
/// A temporary that has it.
Operand copyOf(Context& context, const Operand& operand);
/// An item or a literal with the operand's characters in the given class, and no padding.
Operand asText(Context& context, const Operand& operand, Kind kind);

/// A temporary for text whose size is known only at run time, and is then put in its `length`.
Operand scratchText(Context& context, Kind kind, std::int32_t capacity);
/// The most bytes that the operand can have. If nothing bounds it, this writes a test that stops
/// the run beyond a limit.
std::int32_t boundedSize(Context& context, const Operand& operand);

/// An operand of a coboo_text_ function: address, size and flags.
std::string textOperand(Context& context, const Operand& operand, bool asNational = false);

}  // namespace coboo
