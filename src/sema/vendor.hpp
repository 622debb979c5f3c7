#pragma once

// What is known of vendors' own class libraries, so that a use of them is refused by name.

#include <optional>
#include <string>
#include <string_view>

#include "sema/object_type.hpp"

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
bool isVendorMethod(std::string_view name);
/// Gives whether the name is that of a vendor's method, and so was reported.
bool reportVendorMethod(Diagnostics& diagnostics, Span where, std::string_view name);

/// Whether a source element was written for a vendor's compiler, by the classes that it lists.
bool isVendorSource(const Scope& scope);
/// The same for a completed class or any of its ancestors.
bool isVendorClass(const ObjectType& type);

}  // namespace coboo
