#pragma once

// The PICTURE clause's editing rules.

#include <string>
#include <string_view>

#include "coboo/shape.hpp"
#include "text/number.hpp"

namespace coboo::text {

std::string editNumber(const Number& number, const abi::Shape& shape);

/// The value that a numeric-edited item shows.
Number deEdit(std::string_view text, const abi::Shape& shape);

/// How many characters of a sender an alphanumeric-edited item holds.
std::size_t textPositions(const abi::Shape& shape);

/// `text` has textPositions characters.
std::string editText(std::string_view text, const abi::Shape& shape);

}  // namespace coboo::text
