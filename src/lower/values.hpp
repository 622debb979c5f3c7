#pragma once

// From the user's operands to ones that generated code can name.

#include <functional>
#include <vector>

#include "lower/context.hpp"

namespace coboo {

/// Writes what it takes to compute a value.
Operand evaluate(Context& context, const Value& value);
Operand evaluate(Context& context, const OperandSyntax& syntax);
Operand evaluateData(Context& context, const DataItem& item);
Operand literalOperand(const Constant& constant);

/// Statements to write once a statement has stored into its receivers.
using Completions = std::vector<std::function<void()>>;

/// Where a statement can store. For a property that is a temporary, which a completion hands to
/// the SET method; `reads` fills it from the GET method first.
Operand evaluateReceiver(Context& context, const Value& value, bool reads,
                         Completions& completions);
void complete(Completions& completions);

/// Gives the text for an operand of a statement, or nothing to leave it as it is written.
using OperandRewriter = std::function<std::string(const Value&)>;

/// The tokens as text, with each operand that needs it evaluated and replaced.
std::string rewrite(Context& context, Range range, const OperandRewriter& rewriter = {});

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
/// An item or literal as two operands of a runtime function: its address and its size.
std::string bytesOf(Context& context, const Operand& operand, bool largest = false);
/// The same for all of a record, which may be a table.
std::string bytesOfRecord(Context& context, const DataItem& record, bool largest);

}  // namespace coboo
