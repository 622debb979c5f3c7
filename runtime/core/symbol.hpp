#pragma once

// Names of classes, interfaces and methods, as integers that ignore ASCII case.

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace coboo::rt {

enum class Symbol : std::uint32_t { None };

/// The empty name is Symbol::None.
Symbol intern(std::string_view name);
/// For names that come from data, which must not make the table grow.
std::optional<Symbol> findSymbol(std::string_view name);

std::string upperCase(std::string_view name);
/// A key as a message shows it: without the marks of library types.
std::string displayName(std::string_view key);

}  // namespace coboo::rt
