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
  /// Passes an item that has the formal's description, and that the method may change.
  void addArgumentAsItIs(const Operand& operand);
  void omitArgument() { arguments_.push_back({std::nullopt, abi::Passing::Content, {}}); }

  // Each of these writes the call, and all but the last the test of its status too.

  /// Drops any result.
  void write();
  /// Gives the result.
  Operand writeInline();
  /// For a GET method: gives the item of the property, where the receiver lets a statement update
  /// that, and otherwise `copy` with its value. `address` is set to a pointer to what it gives.
  Operand writeLocating(const Operand& copy, const std::string& address);
  /// Whether the runtime can store the result in this item, checking its class if need be.
  [[nodiscard]] bool canStoreIn(const Operand& target, bool checksClass) const;
  void writeStoringIn(const Operand& target, bool checksClass);
  /// Gives a result that suits `target`, and is valid unless the frame's status is a failure.
  Operand writeUntested(const Operand& target);

 private:
  struct Passed {
    std::optional<Operand> operand;
    abi::Passing passing;
    abi::Shape shape;
  };

  [[nodiscard]] bool resultIsUnchecked() const;
  [[nodiscard]] bool passesAsIndex(const Type& type) const;
  [[nodiscard]] bool discardsResult() const;
  [[nodiscard]] bool needsSize(const Passed& operand) const;
  void addUntyped(const Operand& operand, abi::Passing passing);
  void addResult(const Operand* target);
  /// The arguments, and then the result if there is one.
  [[nodiscard]] std::vector<const Passed*> operands() const;
  [[nodiscard]] std::size_t positionOf(const Passed& operand) const;
  /// Has the site give the sizes that are needed, or else writes statements that do.
  void giveSizes(SiteText& site);
  void giveAddresses();
  std::optional<Operand> passableReceiver();
  void writeCall();
  void writeCallByName(const std::string& site);
  Operand finishResult();
  void writeStatusTest();
  SiteText siteText();

  Context& context_;
  Code& code_;
  const Invocation& invocation_;
  const Method* method_;
  std::optional<Operand> receiver_;
  std::optional<Operand> name_;
  std::vector<Passed> arguments_;
  std::optional<Passed> result_;
  /// Some argument may differ in size from its formal, which the runtime then has to check.
  bool varies_ = false;
  /// The runtime stores the result, if it conforms to `resultClass_` where there is one.
  bool storesResult_ = false;
  std::optional<Type> resultClass_;
  /// The call goes through the program's frame. Otherwise the runtime deals with any exception.
  bool usesFrame_;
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
