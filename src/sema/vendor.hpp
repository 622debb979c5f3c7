#pragma once

// What is known of vendors' own class libraries, so that a use of them is refused by name.

#include <optional>
#include <string>
#include <string_view>

namespace coboo {

struct VendorName {
  std::string_view library;
  std::string_view equivalent;  ///< May be empty.

  [[nodiscard]] std::string advice() const {
    return "the equivalent in ISO/IEC TR 24717 is " + std::string(equivalent);
  }
};

/// Another name for Base.
bool isVendorBase(std::string_view name);
bool isJavaLibraryClass(std::string_view name);

std::optional<VendorName> vendorClass(std::string_view name);
std::optional<VendorName> vendorMethod(std::string_view name);

}  // namespace coboo
