#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "sema/constants.hpp"

namespace coboo {

/// A value as generated code can name it. What it took to compute it has been written.
struct Operand {
  enum class Nature : std::uint8_t {
    Item,  ///< Has storage.
    Literal,
    Function,  ///< Stands where an identifier may, but has no address.
    Arithmetic,
  };

  Nature nature = Nature::Item;
  std::string name;  ///< Or the whole text, unless it is an item.
  std::string subscripts;
  /// A reference modifier, in bytes. Both are empty for a whole item.
  std::string start;
  std::string length;
  Type type;
  const DataItem* item = nullptr;
  std::optional<Constant> constant;
  /// The most bytes that it can have; 0 if there is no bound.
  std::int32_t capacity = 0;
  bool temporary = false;  ///< Nothing else can change it.

  [[nodiscard]] bool isItem() const { return nature == Nature::Item; }
  [[nodiscard]] bool isWhole() const { return start.empty(); }
  [[nodiscard]] std::string base() const {
    return subscripts.empty() ? name : name + " (" + subscripts + ")";
  }
  [[nodiscard]] std::string text() const {
    return isWhole() ? base() : base() + " (" + start + ":" + length + ")";
  }
};

inline Operand itemOperand(std::string name, Type type) {
  const std::int32_t size = type.certainty == Certainty::Exact ? std::max(type.shape.size, 0) : 0;
  return {.name = std::move(name), .type = std::move(type), .capacity = size};
}

}  // namespace coboo
