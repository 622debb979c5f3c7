#include "sema/type.hpp"

#include <fmt/core.h>

namespace coboo {

Type textType(Kind kind, std::int32_t size) {
  return {.shape = {.kind = kind, .size = size},
          .clauses = size < 0 ? "" : fmt::format("PIC X({})", std::max(size, 1))};
}

Type numberType(int digits, int scale) {
  const auto nines = [](int count) { return count > 0 ? fmt::format("9({})", count) : ""; };
  return {.shape = {Kind::Numeric, digits, abi::Storage::Display, true, digits, scale},
          .clauses = fmt::format("PIC S{}{}{}", nines(digits - scale), scale > 0 ? "V" : "",
                                 nines(scale))};
}

Type wideNumberType() { return numberType(38, 18); }

Type pointerType() { return {.shape = {Kind::Pointer, 8}, .clauses = "USAGE POINTER"}; }

Type indexType() {
  return {.shape = {Kind::Numeric, 4, abi::Storage::Native, true, 10, 0},
          .clauses = "USAGE INDEX",
          .isIndex = true};
}

Type asRuntimeText(Type type) {
  return type.isHostUtf16 ? textType(Kind::National, type.shape.size) : std::move(type);
}

bool sameRepresentation(const Type& a, const Type& b) {
  if (a.is(Kind::Object) || b.is(Kind::Object)) return a.kind() == b.kind();
  return a.shape == b.shape && a.certainty == b.certainty;
}

}  // namespace coboo
