#pragma once

// Finding compiled COBOL programs, in the running process or in modules.

#include <string>
#include <string_view>

#include "core/model.hpp"

namespace coboo::rt {

/// Null if the process has no such program. Its module is never unloaded afterwards.
Target findProgram(const std::string& name);

/// Loads NAME.so, which is wanted for `program`. Gives its path, or nothing if there is none or the
/// compiler's runtime found it. Throws Failure if it does not load.
std::string loadModule(std::string_view name, const std::string& program);

/// Keeps the module that holds this address loaded, also through a physical CANCEL.
void pinModuleOf(const void* address);

/// Finds the method's programs and sizes, unless they are known. Throws Failure.
void prepare(Method& method);

}  // namespace coboo::rt
