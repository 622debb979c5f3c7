#pragma once

// The compilers that coboo writes for, and what each of them lacks or gets wrong.

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace coboo {

/// A set of the compilers below.
using Compilers = unsigned;

namespace compilers {
inline constexpr Compilers k11 = 1U << 0U;
inline constexpr Compilers k15 = 1U << 1U;  ///< opensource COBOL 1.5, a branch of GnuCOBOL 1.1.
inline constexpr Compilers k22 = 1U << 2U;
inline constexpr Compilers k31 = 1U << 3U;
inline constexpr Compilers k32 = 1U << 4U;
inline constexpr Compilers k33 = 1U << 5U;  ///< 3.3-dev.
inline constexpr Compilers k4 = 1U << 6U;   ///< The snapshot of 2020 that Debian calls gnucobol4.
/// Any compiler that is not GnuCOBOL. cobc's strict dialects stand in for those in the tests.
inline constexpr Compilers kOther = 1U << 7U;
inline constexpr Compilers kSince22 = k22 | k31 | k32 | k33 | k4;
}  // namespace compilers

enum class Quirk : std::uint8_t {
#define COBOO_QUIRK(id, name, compilers) id,
#include "emit/target/quirks.def"
#undef COBOO_QUIRK
};

struct QuirkInfo {
  std::string_view name;
  Compilers compilers;
};

/// In the order of the enumerators.
std::span<const QuirkInfo> quirkTable();

/// The compilers that must all accept a translation and run it rightly.
struct Target {
  /// As --target spells it.
  std::string_view name = "auto";
  Compilers compilers = compilers::kSince22;
  /// Other compilers whose quirks the target's own may have taken over.
  Compilers relatives = 0;

  [[nodiscard]] bool isAuto() const { return name == Target().name; }
  /// Whether any of the compilers has the quirk, so that the output must avoid it.
  [[nodiscard]] bool has(Quirk quirk) const;
  /// Whether all of them have it, so that the output may rely on it.
  [[nodiscard]] bool surelyHas(Quirk quirk) const;
};

/// The values of --target other than auto.
std::span<const Target> namedTargets();

/// The target for the compiler whose `--version` begins with this text. A later version than any
/// that is known counts as the newest one of its series, or else the newest of all. Nothing if
/// the text is not GnuCOBOL's.
std::optional<Target> targetOfVersion(std::string_view text);

}  // namespace coboo
