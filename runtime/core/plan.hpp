#pragma once

// The rules of parameter passing: how the operands of a site reach a prepared method.

#include <string>
#include <vector>

#include "core/site.hpp"

namespace coboo::rt {

struct Plan {
  std::vector<Step> steps;
  int cost = 0;           ///< Of two overloads, the cheaper fits better.
  std::string objection;  ///< Why the site cannot invoke the method; empty if it can.
};

Plan planUntyped(const Site& site, const Method& method);

/// `frame` gives the sizes that only the compiler knew. Throws Failure if they differ.
std::vector<Step> planTyped(const Site& site, const Method& method, Frame* frame);

/// Operand 0 is the result.
std::string sizeObjection(std::size_t operand, std::int32_t given, std::int32_t wanted);
std::string describeMismatch(const Method& method, const std::string& objection);

/// Whether an item of this kind is alphanumeric text as it stands.
inline bool isAlphanumeric(abi::Kind kind) {
  using abi::Kind;
  return kind == Kind::Alphanumeric || kind == Kind::AlphanumericEdited ||
         kind == Kind::NumericEdited || kind == Kind::Group;
}

}  // namespace coboo::rt
