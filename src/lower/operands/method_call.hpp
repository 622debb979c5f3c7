#pragma once

#include <optional>
#include <vector>

#include "lower/data/items.hpp"

namespace coboo {

/// One invocation, from its evaluated operands to the call of its method.
class MethodCall {
 public:
  /// Without a receiver, the method is one of the factory that the invocation names.
  MethodCall(Context& context, const Invocation& invocation, std::optional<Operand> receiver);

  /// The item that holds the method's name.
  void setName(Operand name) { name_ = std::move(name); }
  /// Converts the next argument for its formal.
  void addArgument(const Operand& operand);
  void omitArgument() { arguments_.push_back({std::nullopt, abi::Passing::Content, {}}); }

  /// Writes the call, without the test of its status. `target` is the item that wants the result.
  std::optional<Operand> write(const Operand* target = nullptr);
  /// Writes the call and that test, and gives the result.
  Operand writeInline();

 private:
  struct Passed {
    std::optional<Operand> operand;
    abi::Passing passing;
    abi::Shape shape;
  };

  [[nodiscard]] bool resultIsUnchecked() const;
  [[nodiscard]] bool callsByPointer() const;
  [[nodiscard]] bool passesAsIndex(const Type& type) const;
  [[nodiscard]] bool discardsResult() const;
  void addUntyped(const Operand& operand, abi::Passing passing);
  std::optional<Operand> resultOperand(const Operand* target);
  void pass(std::size_t position, const Operand& operand, const abi::Shape& shape);
  SiteText siteText(const std::optional<Operand>& result);

  Context& context_;
  Code& code_;
  const Invocation& invocation_;
  const Method* method_;
  std::optional<Operand> receiver_;
  std::optional<Operand> name_;
  std::vector<Passed> arguments_;
  /// Some argument may differ in size from its formal, which the runtime then has to check.
  bool varies_ = false;
};

/// The type of a temporary for a result or a property of ANY LENGTH, where no item gives a length.
Type withFixedLength(const Type& type);

/// Leaves the factory of a class in the frame.
void loadFactory(Context& context, const ObjectType& type);
/// Sets the frame's status if the reference does not conform to the type, and else leaves it alone.
void writeClassCheck(Context& context, const Operand& reference, const Type& type);
/// The reference as one of another type.
Operand narrowed(Context& context, Operand reference, const Type& type, bool checksClass);

}  // namespace coboo
