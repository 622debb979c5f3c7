#pragma once

#include <span>
#include <string>
#include <string_view>

#include "driver/message.hpp"

namespace coboo {

std::string textReport(std::span<const Message> messages, bool colour);
/// `failures` say why the run could not do all that it was asked.
std::string jsonReport(std::span<const Message> messages,
                       std::span<const std::string> failures = {});
/// SARIF 2.1.0.
std::string sarifReport(std::span<const Message> messages, std::span<const std::string> failures);

std::string_view nameOf(Severity severity);
/// The text, with the suggestion if there is one.
std::string headlineOf(const Message& message);

}  // namespace coboo
