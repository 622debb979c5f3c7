#pragma once

#include <cstdint>
#include <string>

#include "coboo/shape.hpp"

namespace coboo {

struct DataItem;
struct ObjectType;

using abi::Kind;

/// How far a size that the translator worked out can be trusted.
enum class Certainty : std::uint8_t {
  Exact,
  ByDialect,  ///< Right for cobc's default: options change the size of binary items.
  Unknown,
};

/// Where the target's compiler stores data otherwise than most.
struct CompilerStorage {
  bool reversesXComp5 = false;  ///< PIC X COMP-5 has its most significant byte first.
  bool nationalIsUtf16 = false;
  bool ignoresSignTrailing = false;  ///< Without SEPARATE, it does not override a group's SIGN.
};

/// What is known of a data item or a value. A default one says that nothing is.
struct Type {
  abi::Shape shape;
  Certainty certainty = Certainty::Exact;
  const ObjectType* objectType = nullptr;  ///< Null for a universal reference.
  const DataItem* group = nullptr;         ///< The description of a group.
  std::string
      clauses;  ///< Clauses that declare an elementary item like it, where it has a fixed size.
  bool isIndex = false;
  bool isHostNational = false;  ///< PIC N under --national host.
  bool isHostUtf16 = false;     ///< ...with a compiler that keeps UTF-16 there, as coboo would.

  [[nodiscard]] Kind kind() const { return shape.kind; }
  [[nodiscard]] bool is(Kind wanted) const { return shape.kind == wanted; }
  [[nodiscard]] bool known() const { return shape.kind != Kind::Omitted; }
  [[nodiscard]] bool anyLength() const { return shape.size == abi::Shape::kAnyLength; }
  [[nodiscard]] bool isUniversal() const { return is(Kind::Object) && objectType == nullptr; }
  [[nodiscard]] bool isFactory() const { return is(Kind::Object) && shape.has('F'); }
  [[nodiscard]] bool isActiveClass() const { return is(Kind::Object) && shape.has('A'); }
  [[nodiscard]] bool isOnly() const { return is(Kind::Object) && shape.has('O'); }
  [[nodiscard]] bool isText() const {
    return !is(Kind::Numeric) && !is(Kind::Object) && !is(Kind::Pointer);
  }
  /// Whether the compiler gets it as alphanumeric, though it is not.
  [[nodiscard]] bool isConverted() const { return is(Kind::National) || is(Kind::Boolean); }
  /// Bytes for each character position.
  [[nodiscard]] int unit() const { return is(Kind::National) ? 2 : 1; }
};

/// Alphanumeric, national or boolean, of `size` bytes or of any length.
Type textType(Kind kind, std::int32_t size);
/// A signed display number.
Type numberType(int digits, int scale);
/// Holds the result of any arithmetic that a method could take.
Type wideNumberType();
Type indexType();
Type pointerType();

/// The type of an item as the runtime must see it: national, if it is the compiler's own UTF-16.
Type asRuntimeText(Type type);
/// Whether two items store their values in the same way. The classes of references do not count.
bool sameRepresentation(const Type& a, const Type& b);

}  // namespace coboo
