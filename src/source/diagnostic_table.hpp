#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace coboo {

enum class Level : std::uint8_t {
  Error,
  Warning,
  Lenient,  ///< A departure with one possible meaning: a warning, and an error under --strict.
  Vendor,   ///< What vendors allow and the standard does not: silent, and an error under --strict.
};

enum class Diag : std::uint16_t {
#define COBOO_DIAGNOSTIC(id, name, level, text, clause) id,
#include "source/diagnostics.def"
#undef COBOO_DIAGNOSTIC
};

struct DiagnosticInfo {
  std::string_view name;  ///< Stable: scripts match on it.
  Level level;
  std::string_view text;    ///< A {fmt} string.
  std::string_view clause;  ///< What --strict cites; may be empty.
};

/// Every diagnostic, indexed by Diag.
std::span<const DiagnosticInfo> diagnosticTable();
const DiagnosticInfo& infoOf(Diag id);

}  // namespace coboo
