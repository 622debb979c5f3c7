#pragma once

#include "core/model.hpp"

namespace coboo::rt {

/// The target of an invocation whose operands need checking or converting. It follows the steps of
/// the frame's binding around a call of the method.
void adapt(Frame* frame) noexcept;

}  // namespace coboo::rt
