#pragma once

// How generated code names data items and literals, and gives their addresses and sizes.

#include <span>

#include "lower/data/context.hpp"

namespace coboo {

// A shared BASED record has one address for all the programs that name it. That address is kept in
// a slot: a program loads it before each use of the record, and stores it after changing it. For
// other items these do nothing.
void loadBasedAddress(Context& context, const DataItem& item);
void storeBasedAddresses(Context& context, std::span<const DataItem* const> records);

Operand evaluateData(Context& context, const DataItem& item);
Operand literalOperand(const Constant& constant);

/// An integer, for SET or BY VALUE: how many bytes the operand has now.
std::string sizeOf(Context& context, const Operand& operand);
/// Whether the operand is all of an ANY LENGTH formal, which the compiler can measure by its name.
bool isWholeFormal(const Context& context, const Operand& operand);
/// The size of a variable-length group at its largest.
std::string largestSizeOf(Context& context, const Operand& operand);
/// Under -debug cobc checks no subscript in a SET of a pointer, so this writes a test that it does
/// check, and that costs nothing otherwise.
void checkSubscripts(Context& context, const Operand& operand);
/// `ADDRESS OF` the operand.
std::string addressOf(const Operand& operand);
/// Storage as alphanumeric text, whatever its description. `address` is a pointer or ADDRESS OF.
Operand viewOf(Context& context, const std::string& address, const std::string& size);
/// Whether a CALL can pass the operand by reference. It cannot pass one that may have no storage.
bool canBeArgument(const Context& context, const Operand& operand);

/// Such operands, for a USING phrase. Each has a space before it.
class ArgumentList {
 public:
  explicit ArgumentList(Context& context) : context_(context) {}

  /// Nothing stands for OMITTED. It may write statements.
  void add(const std::optional<Operand>& operand);
  [[nodiscard]] const std::string& text() const { return text_; }

 private:
  Context& context_;
  std::string text_;
  std::vector<Operand> passed_;
};

/// The size of an operand at its largest, if that is the same with any options of the compiler.
std::optional<std::int32_t> fixedSizeOf(const Operand& operand);
/// An item or literal as two operands of a runtime function: its address and its size.
std::string bytesOf(Context& context, const Operand& operand, bool largest = false);
/// The same for all of a record, which may be a table.
std::string bytesOfRecord(Context& context, const DataItem& record, bool largest);

}  // namespace coboo
