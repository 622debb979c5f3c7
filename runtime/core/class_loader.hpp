#pragma once

// The classes of the process, which are loaded on first use.

#include <memory>
#include <string_view>

#include "core/model.hpp"

namespace coboo::rt {

/// Throws Failure if the class, or an ancestor, is missing or out of date.
Class& loadClass(std::string_view key);

/// Null unless the class is loaded.
Class* findClass(std::string_view key);

/// Completes a class whose parents and declarations are known.
Class& addClass(std::unique_ptr<Class> cls);

/// The factory object, which is made on first use.
Handle factoryOf(Class& cls);

/// Names the function that defines the library's classes beyond Base, on first use. It may be
/// called again after it has failed.
void provideLibrary(void (*define)());

}  // namespace coboo::rt
