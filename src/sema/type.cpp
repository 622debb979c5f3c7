#include "sema/type.hpp"

#include <fmt/core.h>

#include "sema/object_type.hpp"

namespace coboo {

Type referenceType(const ObjectType* type, ReferenceFlags flags) {
  Type result{
      .shape = {.kind = Kind::Object, .size = 8}, .objectType = type, .clauses = "USAGE POINTER"};
  if (type == nullptr) return result;
  if (flags.activeClass) result.shape.flags += 'A';
  if (flags.factory) result.shape.flags += 'F';
  if (type->isInterface) result.shape.flags += 'I';
  if (flags.only) result.shape.flags += 'O';
  if (!flags.activeClass) result.shape.detail = type->key;
  return result;
}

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

Type editedAsIn(const Scope& scope, Type edited) {
  abi::Shape& shape = edited.shape;
  const bool swaps = shape.has('D') != scope.decimalPointIsComma();
  for (char& c : shape.detail) {
    if (std::string_view("9ZB0/,.+-*CRDVPE").find(c) == std::string_view::npos)
      c = scope.currencySymbol();
    if (swaps && (c == '.' || c == ',')) c = c == '.' ? ',' : '.';
  }
  std::erase(shape.flags, 'D');
  if (scope.decimalPointIsComma()) shape.flags += 'D';
  edited.clauses = "PIC " + shape.detail + (shape.has('Z') ? " BLANK WHEN ZERO" : "");
  return edited;
}

Type asRuntimeText(Type type) {
  return type.isHostUtf16 ? textType(Kind::National, type.shape.size) : std::move(type);
}

abi::Shape runtimeShape(const Type& type) {
  if (type.isHostUtf16) return asRuntimeText(type).shape;
  if (!type.known()) return {.kind = Kind::Group, .size = abi::Shape::kAnyLength};
  abi::Shape shape = type.shape;
  if (type.certainty != Certainty::Exact) shape.size = abi::Shape::kAsCompiled;
  if (type.objectType != nullptr && type.objectType->checkedAs != nullptr && !type.isFactory()) {
    return referenceType(type.objectType->checkedAs).shape;
  }
  return shape;
}

bool sameRepresentation(const Type& a, const Type& b) {
  if (a.is(Kind::Object) || b.is(Kind::Object)) return a.kind() == b.kind();
  return a.shape == b.shape && a.certainty == b.certainty;
}

std::string describe(const Type& type) {
  const int size = type.shape.size;
  switch (type.kind()) {
    case Kind::Object:
      if (type.isUniversal()) return "a universal reference";
      return fmt::format("a reference to {}{}{}", type.isFactory() ? "the factory of " : "",
                         type.isActiveClass() ? "ACTIVE-CLASS" : type.objectType->name,
                         type.isOnly() ? " ONLY" : "");
    case Kind::Group:
      return fmt::format("a group of {} bytes", size);
    case Kind::National:
      return type.anyLength() ? "national text" : fmt::format("PIC N({})", size / 2);
    case Kind::Boolean:
      return type.anyLength() ? "boolean" : fmt::format("PIC 1({})", size);
    case Kind::Omitted:
      return "an item of unknown description";
    default:
      return type.anyLength() ? "alphanumeric text" : type.clauses;
  }
}

}  // namespace coboo
