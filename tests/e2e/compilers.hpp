#pragma once

// The versions of GnuCOBOL that the cases run on.

#include <array>
#include <filesystem>
#include <string_view>
#include <vector>

#include "case.hpp"
#include "emit/target/target.hpp"

namespace coboo::e2e {

struct Compiler {
  std::string_view version;
  Compilers column;           ///< In the table of quirks.
  std::string_view variable;  ///< That names its cobc; empty for the one on PATH.

  [[nodiscard]] bool isDefault() const { return variable.empty(); }
  [[nodiscard]] std::filesystem::path path() const;
};

inline constexpr std::array<Compiler, 7> kCompilers{{{"1.1", compilers::k11, "COBC11"},
                                                     {"1.5", compilers::k15, "COBC15"},
                                                     {"2.2", compilers::k22, "COBC22"},
                                                     {"3.1", compilers::k31, "COBC31"},
                                                     {"3.2", compilers::k32, "COBC32"},
                                                     {"3.3", compilers::k33, "COBC33"},
                                                     {"4.0", compilers::k4, "COBC4"}}};

/// The cobc on PATH, and each of another version that a variable names.
std::vector<Compiler> compilersAtHand();

/// Runs each program of the folder, and expects it to fail if the table says that it does.
Case quirksCase(const std::filesystem::path& folder, const Compiler& compiler);

}  // namespace coboo::e2e
