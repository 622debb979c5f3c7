#pragma once

// Operands with their names resolved and their types known.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sema/constants.hpp"

namespace coboo {

struct Invocation;

struct ReferenceModifier {
  Range start;
  Range length;  ///< Empty for "to the end".
};

struct Value {
  enum class Form : std::uint8_t {
    Data,
    Constant,
    Expression,  ///< Arithmetic, whose operands are still tokens.
    Opaque,      ///< A name that the compiler may know, such as a special register.
    Function,
    AddressOf,
    LengthOf,
    Self,
    Super,
    Factory,  ///< A class-name.
    ExceptionObject,
    View,
    Invocation,
    Property,
    Omitted,
    Error,  ///< Already reported.
  };

  Form form = Form::Error;
  Range range;
  Type type;       ///< After reference modification.
  Type wholeType;  ///< Before it.
  std::optional<ReferenceModifier> modifier;

  const DataItem* item = nullptr;
  QualifiedName names;  ///< Of a function: its name.
  std::vector<Range> subscripts;
  Constant constant;
  /// A function's arguments; what is measured or viewed.
  std::vector<Value> operands;
  /// Of SUPER: where the search for a method starts.
  std::vector<const ObjectType*> superClasses;
  std::shared_ptr<const Invocation> invocation;  ///< Of a property: its GET method, if it has one.
  std::shared_ptr<const Invocation> setter;

  [[nodiscard]] bool is(Form wanted) const { return form == wanted; }
  /// Whether it can be passed by reference. The counters of files and reports, which are the Opaque
  /// values with a known type, cannot: they are in no storage section.
  [[nodiscard]] bool hasAddress() const {
    return (is(Form::Data) && item->role != DataItem::Role::IndexName) ||
           (is(Form::Opaque) && !names.empty() && !type.known());
  }
  [[nodiscard]] bool isNull() const { return is(Form::Constant) && type.is(Kind::Object); }
};

/// For messages: its type, or what kind of literal it is.
std::string describe(const Value& value);

struct Argument {
  Value value;
  /// Reference or Content; or Default, if the method is not known until run time.
  abi::Passing passing = abi::Passing::Content;
};

struct Invocation {
  Value receiver;
  std::string name;
  std::optional<Value> nameItem;
  const Method* method = nullptr;  ///< Null if it is not known until run time.
  std::vector<Argument> arguments;
  std::optional<Type> result;
  bool exactResult = false;  ///< The result's type is a guess, so it may not be converted.
  Span where;
};

}  // namespace coboo
