#pragma once

#include "lower/values.hpp"

namespace coboo {

void lowerInvoke(Context& context, const Statement& statement);

/// Invokes a method and gives its result.
Operand invokeInline(Context& context, const Invocation& invocation);
/// A temporary that stands for a property as a receiver.
Operand openProperty(Context& context, const Value& property, bool reads, Completions& completions);

/// Leaves the factory of a class in the frame.
void loadFactory(Context& context, const ObjectType& type);
/// The reference as one of another type, checked at run time if need be.
Operand narrowed(Context& context, Operand reference, const Type& type);

}  // namespace coboo
