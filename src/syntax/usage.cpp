#include "syntax/usage.hpp"

#include <string>
#include <unordered_map>

#include "syntax/tokens.hpp"

namespace coboo {

const UsageInfo* findUsage(std::string_view word) {
  static const std::unordered_map<std::string_view, UsageInfo, NameHash, NameEqual> kUsages = {
      {"DISPLAY", {Usage::Display}},
      {"NATIONAL", {Usage::National}},
      {"BIT", {Usage::Bit}},
      {"BINARY", {Usage::Binary}},
      {"COMP", {Usage::Binary}},
      {"COMP-0", {Usage::Other}},
      {"COMP-1", {Usage::Float, 4}},
      {"COMP-2", {Usage::Float, 8}},
      {"COMP-3", {Usage::Packed}},
      {"COMP-4", {Usage::Binary}},
      {"COMP-5", {Usage::Native}},
      {"COMP-6", {Usage::PackedNoSign}},
      {"COMP-N", {Usage::Other}},
      {"COMP-X", {Usage::BigEndian}},
      {"PACKED-DECIMAL", {Usage::Packed}},
      {"BINARY-CHAR", {Usage::Integer, 1}},
      {"BINARY-SHORT", {Usage::Integer, 2}},
      {"BINARY-LONG", {Usage::Integer, 4}},
      {"BINARY-INT", {Usage::Integer, 4}},
      {"BINARY-DOUBLE", {Usage::Integer, 8}},
      {"BINARY-LONG-LONG", {Usage::Integer, 8}},
      {"BINARY-C-LONG", {Usage::Integer, 8}},
      {"SIGNED-SHORT", {Usage::Integer, 2}},
      {"SIGNED-INT", {Usage::Integer, 4}},
      {"SIGNED-LONG", {Usage::Integer, 8}},
      {"UNSIGNED-SHORT", {Usage::Integer, 2, false}},
      {"UNSIGNED-INT", {Usage::Integer, 4, false}},
      {"UNSIGNED-LONG", {Usage::Integer, 8, false}},
      {"FLOAT", {Usage::Float, 4}},
      {"FLOAT-SHORT", {Usage::Float, 4}},
      {"FLOAT-LONG", {Usage::Float, 8}},
      {"DOUBLE", {Usage::Float, 8}},
      {"FLOAT-EXTENDED", {Usage::Other, 16}},
      {"FLOAT-DECIMAL-16", {Usage::Other, 8}},
      {"FLOAT-DECIMAL-34", {Usage::Other, 16}},
      {"INDEX", {Usage::IndexItem, 4}},
      {"POINTER", {Usage::Pointer, 8}},
      {"DATA-POINTER", {Usage::Pointer, 8}},
      {"PROGRAM-POINTER", {Usage::Pointer, 8}},
      {"PROCEDURE-POINTER", {Usage::Pointer, 8}},
  };
  constexpr std::string_view kLongForm = "COMPUTATIONAL";
  const auto found = sameName(word.substr(0, kLongForm.size()), kLongForm)
                         ? kUsages.find("COMP" + std::string(word.substr(kLongForm.size())))
                         : kUsages.find(word);
  return found == kUsages.end() ? nullptr : &found->second;
}

}  // namespace coboo
