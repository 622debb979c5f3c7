#pragma once

// Classes and methods as the runtime knows them. They last as long as the process.

#include <algorithm>
#include <array>
#include <cstdint>
#include <deque>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "coboo/coboo.h"
#include "coboo/shape.hpp"
#include "core/symbol.hpp"
#include "text/codec.hpp"

namespace coboo::rt {

using Handle = coboo_handle;
using Frame = coboo_frame;
using Target = void (*)(Frame*);

struct Class;
class Heap;

/// The result, then the arguments.
inline coboo_operand* operandsOf(Frame* frame) { return frame->operands; }

/// A formal of a method, or an argument of a site.
struct Parameter {
  abi::Passing passing = abi::Passing::Reference;
  abi::Shape shape;
};

struct Signature {
  std::vector<Parameter> parameters;
  std::optional<abi::Shape> result;
};

/// What an object shape demands of a reference.
struct Constraint {
  explicit Constraint(const abi::Shape& shape);
  bool isUniversal() const { return key == Symbol::None && !activeClass; }

  Symbol key;
  bool activeClass;
  bool factory;
  bool interface;
  bool only;
  std::string description;
};

/// The code of a method, and how it is called. Every class that has the method shares it.
struct Program {
  Target runner = nullptr;  ///< Carries the method out.
  Target code = nullptr;    ///< The COBOL program; its twin, while it is active and has one.
  std::int32_t parameterCount = 1;
  std::uint16_t operandCount = 0;  ///< Of the operands that are parameters of the program.
  std::uint16_t lastOperand = 0;   ///< Where the frame has the last of them.
  /// Where the records that are parameters are in their part of the object.
  std::array<std::uint32_t, COBOO_MOST_PARAMETERS> recordOffsets{};
  std::uint32_t itemSize = 0;  ///< Of a PROPERTY clause's item, which is at the first offset.

  bool activates = false;
  std::uint32_t workSize = 0;
  std::uint32_t activations = 0;
  std::int64_t weight = 0;  ///< What an activation takes of the call stack's allowance.
  Target twin = nullptr;
  std::string name;
  const char* nameInHost = "";  ///< libcob's copy of that, once it has been seen.
};

/// What a definer says about the parameters of a method's program.
struct Convention {
  bool activates = false;
  bool takesOperands = false;
  bool ignoresFrame = false;
  std::vector<std::int32_t> records;  ///< The numbers of their slots, from 1.
  std::int32_t workSize = 0;
  std::int32_t localSize = 0;
};

/// Where the item of a PROPERTY clause is.
struct PropertyItem {
  std::size_t slot = 0;  ///< From 0.
  std::uint32_t offset = 0;
  std::int32_t size = 0;
};

struct Declarations;

struct Method {
  bool isNative() const { return entry.empty() && !item; }

  std::string name;
  Signature signature;
  const Class* owner = nullptr;
  const Declarations* declarations = nullptr;
  Program* program = nullptr;  ///< Null until the method is first used.
  std::string entry;
  std::string twin;
  std::string module;
  Convention convention;
  std::optional<PropertyItem> item;
  /// The size of the result and of each formal, with `?` resolved. Empty until first use.
  std::vector<std::int32_t> sizes;
  bool takesAnything = false;  ///< An argument that is not a reference arrives as omitted.
};

/// The C++ state that a library class keeps in its objects.
struct NativeState {
  std::size_t size;
  void (*construct)(void* state) noexcept;
  void (*destroy)(void* state) noexcept;
  void (*trace)(const void* state, Heap& heap) noexcept;
  /// Says what an exception object is about. May be null.
  std::string (*describe)(const void* state) = nullptr;
};

struct Extent {
  std::uint32_t offset;
  std::uint32_t size;
};

/// What one class declares for its objects, or for its factory.
struct Declarations {
  std::vector<unsigned char> image;   ///< The initial content of the records.
  std::vector<std::int32_t> offsets;  ///< Of each record in `image`, counted from 1.
  std::vector<Extent> references;
  std::vector<std::uint32_t> connectors;
  const NativeState* native = nullptr;
  std::deque<Method> methods;
  std::vector<Symbol> interfaces;
};

/// Where the declarations of a class, or of an ancestor, lie in an object.
struct Part {
  const Class* owner;
  const Declarations* declarations;
  std::uint32_t offset;
};

/// What the heap needs to make, trace and destroy an object.
struct Layout {
  struct Native {
    const NativeState* state;
    std::uint32_t offset;
  };

  std::vector<unsigned char> image;
  std::vector<Extent> references;
  std::vector<std::uint32_t> connectors;
  std::vector<Native> natives;
};

/// The objects of a class, or its factory, with all that they inherit.
struct Type {
  const Part* partOf(const Class& ancestor) const {
    for (const Part& part : parts) {
      if (part.owner == &ancestor) return &part;
    }
    return nullptr;
  }
  const Part* partOf(Symbol key) const;
  bool implements(Symbol key) const {
    return std::binary_search(interfaces.begin(), interfaces.end(), key);
  }
  /// "class Account" or "the factory of class Account".
  std::string description() const;

  /// Where the heap puts the next object.
  struct Cursor {
    std::uint64_t freeSlots = 0;
    std::uint32_t page = 0;
    std::uint32_t pagesWithRoom = 0;
  };

  std::uint32_t id = 0;
  bool isFactory = false;
  Class* owner = nullptr;
  Cursor cursor;
  Layout layout;
  std::vector<Part> parts;  ///< One for the class and each ancestor, ancestors first.
  std::vector<Symbol> interfaces;
  /// The overloads of each name, those of subclasses first.
  std::unordered_map<Symbol, std::vector<Method*>> methods;
};

struct Class {
  /// A class is its own ancestor.
  bool inherits(const Class& ancestor) const { return objects.partOf(ancestor) != nullptr; }

  Symbol key = Symbol::None;
  std::string name;
  std::string externalName;
  bool nationalName = false;
  const text::Codec* codec = &text::Codec::utf8();
  std::string layoutHash;
  std::vector<Class*> parents;
  std::vector<Constraint> members;  ///< Inherited ones included.
  Declarations objectDeclarations;
  Declarations factoryDeclarations;
  Type objects;
  Type factory;
  Handle factoryObject = 0;
};

/// Whether objects of `type` may be held where `constraint` applies.
bool conforms(const Type& type, const Constraint& constraint, const Class* activeClass);

/// Equal, but for the classes of references.
bool similar(const abi::Shape& left, const abi::Shape& right);
bool similarResults(const Signature& left, const Signature& right);
bool similarFormals(const Signature& left, const Signature& right);
bool sameFormals(const Signature& left, const Signature& right);

/// These spell things as COBOL would, for messages.
std::string describe(const abi::Shape& shape);
std::string describe(std::string_view method, const Signature& signature);

}  // namespace coboo::rt
