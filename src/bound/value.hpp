#pragma once

// Operands with their names resolved, their types known, and what their statement does with them.

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "sema/constants.hpp"
#include "sema/object_type.hpp"

namespace coboo {

struct Invocation;
struct Value;

/// Tokens that the compiler is to read, such as a subscript or the head of a DISPLAY statement.
struct Text {
  Range range;
  /// The operands in it that may have to be replaced, in order.
  std::vector<Value> operands;
};

struct ReferenceModifier {
  Text start;
  Text length;  ///< Empty for "to the end".
};

enum class Access : std::uint8_t {
  Read,
  Write,
  Update,  ///< Read, and then written.
};

/// What a statement does with an operand. Lowering follows this, whatever the verb.
struct Use {
  Access access = Access::Read;
  /// A receiver that the statement may finish without changing, as after a division by zero.
  bool mayStayUnchanged = false;
  /// A receiver that is updated with no method or function running in between. So if it is a
  /// property, the statement may work on the item of its PROPERTY clause.
  bool isUpdatedAtOnce = false;
  /// A method runs later in the statement, so the subscripts and the reference modifier must be
  /// evaluated at the operand's own place.
  bool identifiedEarly = false;
  /// The value must be copied, because the statement may change it before it is done with it.
  bool isKept = false;
  /// The class of the reference that passes through it is checked at run time.
  bool checksClass = false;
  /// It needs no statements of its own, so its tokens may stand for it.
  bool standsAsWritten = false;
  /// An argument of CALL after BY CONTENT or BY VALUE.
  bool isCopiedByCall = false;
  /// INSPECT requires it to be as long as another operand, and one length is not known yet.
  bool matchesLength = false;
  /// In an input-output statement: the shared file that it is, or whose record or key it may be.
  const DataItem* file = nullptr;
};

struct Value {
  enum class Form : std::uint8_t {
    Data,
    Constant,
    Expression,  ///< Arithmetic. Its `operands` are those of a Text.
    Opaque,      ///< A name that the compiler may know, such as a special register.
    Function,
    AddressOf,
    LengthOf,
    Self,
    Super,
    Factory,  ///< A class-name.
    ExceptionObject,
    ExceptionStatus,  ///< That function, where it may tell of a condition that coboo handles.
    LinageCounter,    ///< Of the shared file `item`.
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
  Use use;

  const DataItem* item = nullptr;
  QualifiedName names;  ///< Of a function: its name.
  /// The inside of each pair of parentheses; or, if `subscriptsAreKept`, each subscript.
  std::vector<Text> subscripts;
  bool subscriptsAreKept = false;
  Constant constant;
  /// A function's arguments; what is measured or viewed.
  std::vector<Value> operands;
  /// Of SUPER: where the search for a method starts.
  std::vector<const ObjectType*> superClasses;
  std::shared_ptr<Invocation> invocation;  ///< Of a property: its GET method, if it has one.
  /// The SET method of a property. As a receiver it has one argument, with no value but its type.
  std::shared_ptr<Invocation> setter;

  [[nodiscard]] bool is(Form wanted) const { return form == wanted; }
  /// Whether it can be passed by reference. The counters of files and reports, which are the Opaque
  /// values with a known type, cannot: they are in no storage section.
  [[nodiscard]] bool hasAddress() const {
    return (is(Form::Data) && item->role != DataItem::Role::IndexName) ||
           (is(Form::Opaque) && !names.empty() && !type.known());
  }
  [[nodiscard]] bool isNull() const { return is(Form::Constant) && type.is(Kind::Object); }
  /// Whether a receiver's old value is fetched before the statement. Such a receiver is stored
  /// whatever the statement's outcome, and any other only if the statement succeeds.
  [[nodiscard]] bool isReadFirst() const {
    return use.access == Access::Update || (use.mayStayUnchanged && invocation != nullptr);
  }
};

struct Argument {
  Value value;
  /// Reference or Content; or Default, if the method is not known until run time.
  abi::Passing passing = abi::Passing::Content;
  Type formal;  ///< With ACTIVE-CLASS resolved for the receiver. Unknown if the method is.
};

struct Invocation {
  Value receiver;
  std::string name;
  std::unique_ptr<Value> nameItem;  ///< Holds the name, if no literal does.
  const Method* method = nullptr;   ///< Null if it is not known until run time.
  std::vector<Argument> arguments;
  std::optional<Type> result;
  bool exactResult = false;  ///< The result's type is a guess, so it may not be converted.
  Span where;
};

}  // namespace coboo
