#pragma once

// Cases that run the same random statements through plain cobc and through coboo. Output, files and
// status must agree.

#include <cstdint>

#include "case.hpp"

namespace coboo::e2e {

enum class Home : std::uint8_t { Object, Factory, LocalStorage };

/// The statements are in a method that is also re-entered, and two instances take turns.
Case methodCase(unsigned seed, Home home);

/// The items are properties, and half of the senders are inline invocations.
Case propertyCase(unsigned seed);

}  // namespace coboo::e2e
