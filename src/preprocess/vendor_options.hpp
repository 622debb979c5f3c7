#pragma once

#include <cstdint>
#include <string_view>

namespace coboo {

/// What becomes of an option of `$SET`, of IBM's CBL or of Fujitsu's @OPTIONS.
struct OptionHandling {
  enum class Kind : std::uint8_t {
    Harmless,  ///< It concerns listings, messages or the vendor's tools.
    PassedOn,  ///< cobc carries it out.
    Lost,      ///< It changes what a program does, and cobc has no such directive.
    Managed,   ///< It is for .NET or the JVM.
  };
  Kind kind = Kind::Harmless;
  std::string_view cobcOption;  ///< What to use for one that is lost; may be empty.
};

/// `name` and `argument` are in upper case; the argument has no quotes.
OptionHandling handlingOf(std::string_view name, std::string_view argument);

}  // namespace coboo
