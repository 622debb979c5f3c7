#include "lower/operands/functions.hpp"

#include "coboo/coboo_text.h"
#include "lower/data/shared_file.hpp"
#include "lower/operands/comparison.hpp"
#include "lower/operands/conversion.hpp"
#include "sema/intrinsics.hpp"

namespace coboo {
namespace {

using Nature = Operand::Nature;

class FunctionCall {
 public:
  FunctionCall(Context& context, const Value& function, std::vector<Operand> arguments)
      : context_(context),
        code_(context.code),
        function_(function),
        name_(context.tokens[function.names.front()]),
        arguments_(std::move(arguments)) {}

  Operand lower() {
    if (name_.is("EXCEPTION-FILE")) return exceptionFile();
    if (name_.is("EXCEPTION-FILE-N")) return asText(context_, exceptionFile(), Kind::National);
    if (name_.is("EXCEPTION-LOCATION-N"))
      return asText(context_, plain("EXCEPTION-LOCATION"), Kind::National);
    if (arguments_.empty()) return plain(name_.text());
    if (isAny(name_, {"NATIONAL-OF", "DISPLAY-OF"})) return converted();
    if (name_.is("CHAR-NATIONAL")) return character();
    const bool national =
        std::ranges::any_of(arguments_, [](const Operand& a) { return a.type.is(Kind::National); });
    if (!national && isAny(name_, {"LENGTH", "BYTE-LENGTH", "LENGTH-AN"})) return measured();
    // A user's function takes national items as they are.
    if (!national || !findIntrinsic(name_.text())) return plain(name_.text());
    return onNationalText();
  }

 private:
  /// Generated code gives a reference modifier to text whose length is known only at run time, and
  /// some compilers cannot measure an item that has one.
  Operand measured() {
    Operand& text = arguments_.front();
    if (isWholeFormal(context_, text)) {
      text.start.clear();
    } else if (text.temporary && !text.isWhole() &&
               (context_.target.has(Quirk::FunctionLengthIgnoresModifier) ||
                context_.target.has(Quirk::NoLengthOfModifiedItem))) {
      return number(sizeOf(context_, text));
    }
    return plain(name_.text());
  }

  /// The result is a status and a file-name. The compiler knows a shared file by a generated name.
  Operand exceptionFile() {
    constexpr std::size_t kStatusSize = 2;
    Operand result = plain("EXCEPTION-FILE");
    for (const Scope* level : context_.scope.chain()) {
      for (const DataItem* file : level->itemOfEntry) {
        if (file->role != DataItem::Role::File || !context_.element.shares(*file)) continue;
        result = copyOf(context_, result);
        const std::string generated = SharedFile(context_, *file).standInFor(*file);
        code_.emit(R"(IF {} = {} AND {} (3:{}) = "{}")", result.length,
                   kStatusSize + generated.size(), result.name, generated.size(), generated);
        code_.indent();
        code_.emit("MOVE {} TO {} (3:)", alphanumericLiteral(file->name), result.name);
        code_.emit("SET {} TO {}", result.length, kStatusSize + file->name.size());
        code_.close("END-IF");
      }
    }
    return result;
  }

  Operand onNationalText() {
    if (isAny(name_, {"BYTE-LENGTH", "LENGTH-AN"})) return length(1);
    if (name_.is("LENGTH")) return length(2);
    if (name_.is("STORED-CHAR-LENGTH")) {
      arguments_ = {transformed(COBOO_FUNCTION_TRIM_TRAILING)};
      return length(2);
    }
    if (name_.is("TRIM")) {
      if (arguments_.size() == 1) return transformed(COBOO_FUNCTION_TRIM);
      const bool leading = context_.tokens[function_.operands[1].range.begin].is("LEADING");
      return transformed(leading ? COBOO_FUNCTION_TRIM_LEADING : COBOO_FUNCTION_TRIM_TRAILING);
    }
    if (name_.is("UPPER-CASE")) return transformed(COBOO_FUNCTION_UPPER_CASE);
    if (name_.is("LOWER-CASE")) return transformed(COBOO_FUNCTION_LOWER_CASE);
    if (name_.is("REVERSE")) return transformed(COBOO_FUNCTION_REVERSE);
    if (name_.is("ORD")) return ordinal();
    if (isAny(name_, {"MAX", "MIN", "ORD-MAX", "ORD-MIN"})) return extreme();
    if (isAny(name_, {"CONCAT", "CONCATENATE"})) return concatenated();
    for (Operand& argument : arguments_) {
      if (argument.type.is(Kind::National))
        argument = asText(context_, argument, Kind::Alphanumeric);
    }
    const Operand result = plain(name_.text());
    return function_.wholeType.is(Kind::National) ? asText(context_, result, Kind::National)
                                                  : result;
  }

  Operand plain(std::string_view name) {
    const bool keyword = context_.tokens[function_.names.front() - 1].is("FUNCTION");
    std::string text = fmt::format("{}{}", keyword ? "FUNCTION " : "", name);
    for (const Operand& argument : arguments_)
      text += (&argument == &arguments_.front() ? " (" : ", ") + argument.text();
    if (!arguments_.empty()) text += ')';
    const Type& type = function_.wholeType;
    if (type.is(Kind::National) && !type.anyLength()) {
      // A user's function, whose result the compiler takes for alphanumeric.
      Operand result = context_.temporary(type);
      code_.emit("MOVE {} TO {}", text, result.name);
      return result;
    }
    const bool keepsSize =
        isAny(name_, {"TRIM", "UPPER-CASE", "LOWER-CASE", "REVERSE"}) && !arguments_.empty();
    return {.nature = Nature::Function,
            .name = text,
            .type = type.is(Kind::National) ? textType(Kind::Alphanumeric, abi::Shape::kAnyLength)
                                            : type,
            .capacity = keepsSize ? arguments_.front().capacity : 0};
  }

  Operand number(const std::string& expression) {
    Operand result = context_.temporary(
        {.shape = {Kind::Numeric, 9, abi::Storage::Display, false, 9}, .clauses = "PIC 9(9)"});
    code_.emit("COMPUTE {} = {} END-COMPUTE", result.name, expression);
    return result;
  }

  Operand length(int unit) {
    const Operand& text = arguments_.front();
    const bool fixed = !text.type.anyLength() && (text.item == nullptr || !text.item->variable);
    if (!fixed) return number(fmt::format("{} / {}", sizeOf(context_, text), unit));
    Operand result = literalOperand({Kind::Numeric, std::to_string(text.type.shape.size / unit)});
    result.type = numberType(static_cast<int>(result.name.size()), 0);
    return result;
  }

  Operand converted() {
    const Kind kind = function_.wholeType.kind();
    if (arguments_.size() == 1 || context_.output.bound.hostNational)
      return asText(context_, arguments_.front(), kind);
    const Operand from = materialize(context_, arguments_.front());
    const Operand substitute = asText(context_, arguments_[1], kind);
    Operand result = scratchText(context_, kind, 2 * boundedSize(context_, from));
    const std::string sender = textOperand(context_, from);
    code_.call("text_convert_or",
               fmt::format("{} {} {} BY REFERENCE {} BY VALUE {} BY REFERENCE {}", context_.codec(),
                           sender, bytesOf(context_, substitute), result.name, result.capacity,
                           result.length));
    return result;
  }

  Operand transformed(coboo_text_function_kind which) {
    const Operand& text = arguments_.front();
    Operand result = scratchText(context_, Kind::National, boundedSize(context_, text));
    constexpr std::array<std::string_view, 6> kNames = {
        "trim", "trim-leading", "trim-trailing", "upper-case", "lower-case", "reverse"};
    code_.call("text_function", fmt::format("BY VALUE {} {} BY REFERENCE {} {}",
                                            context_.storage.constant(kNames.at(which), which),
                                            bytesOf(context_, text), result.name, result.length));
    return result;
  }

  /// The first or second byte of a code unit, as a number.
  Operand byteNumber() {
    return context_.temporary({.shape = {Kind::Numeric, 1, abi::Storage::Native, false, 3},
                               .clauses = "USAGE BINARY-CHAR UNSIGNED"});
  }

  Operand character() {
    const Operand unit = number(fmt::format("({}) - 1", arguments_.front().text()));
    const Operand high = byteNumber();
    const Operand low = byteNumber();
    Operand result = context_.temporary(textType(Kind::National, 2));
    code_.emit("DIVIDE {} BY 256 GIVING {} REMAINDER {} END-DIVIDE", unit.name, high.name,
               low.name);
    code_.emit("MOVE {} (1:1) TO {} (1:1)", high.name, result.name);
    code_.emit("MOVE {} (1:1) TO {} (2:1)", low.name, result.name);
    return result;
  }

  Operand ordinal() {
    const Operand unit = context_.temporary(textType(Kind::National, 2));
    const Operand high = byteNumber();
    const Operand low = byteNumber();
    code_.emit("MOVE {} TO {}", arguments_.front().text(), unit.name);
    code_.emit("MOVE {} (1:1) TO {} (1:1)", unit.name, high.name);
    code_.emit("MOVE {} (2:1) TO {} (1:1)", unit.name, low.name);
    return number(fmt::format("{} * 256 + {} + 1", high.name, low.name));
  }

  /// Makes every argument national, and gives the size of them all, or of the largest.
  std::int32_t makeNational(bool sum) {
    std::int64_t size = 0;
    for (Operand& argument : arguments_) {
      argument = asText(context_, argument, Kind::National);
      const std::int64_t each = boundedSize(context_, argument);
      size = sum ? size + each : std::max(size, each);
    }
    return static_cast<std::int32_t>(std::min<std::int64_t>(size, kLargestItem));
  }

  Operand concatenated() {
    Operand result = scratchText(context_, Kind::National, makeNational(true));
    code_.emit("SET {} TO 0", result.length);
    for (const Operand& argument : arguments_) {
      code_.emit("MOVE {} TO {} ({} + 1:{})", argument.text(), result.name, result.length,
                 sizeOf(context_, argument));
      code_.emit("SET {} UP BY {}", result.length, sizeOf(context_, argument));
    }
    return result;
  }

  Operand extreme() {
    Operand best = scratchText(context_, Kind::National, makeNational(false));
    Operand position = number("1");
    for (const Operand& argument : arguments_) {
      const auto index = &argument - &arguments_.front();
      if (index > 0) {
        const std::string better =
            compare(context_, argument, isAny(name_, {"MAX", "ORD-MAX"}) ? ">" : "<", best);
        code_.emit("IF {}", better);
        code_.indent();
        code_.emit("MOVE {} TO {}", index + 1, position.name);
      }
      code_.emit("SET {} TO {}", best.length, sizeOf(context_, argument));
      code_.emit("MOVE {} TO {}", argument.text(), best.text());
      if (index > 0) code_.close("END-IF");
    }
    return isAny(name_, {"MAX", "MIN"}) ? best : position;
  }

  Context& context_;
  Code& code_;
  const Value& function_;
  const Token& name_;
  std::vector<Operand> arguments_;
};

}  // namespace

Operand callFunction(Context& context, const Value& function, std::vector<Operand> arguments) {
  Operand result = FunctionCall(context, function, std::move(arguments)).lower();
  if (!result.type.is(Kind::Object)) return result;
  // cobc would turn the result into digits, so the function also leaves it where a program does.
  Operand reference = context.temporary(result.type);
  context.code.emit("SET {} TO NULL", context.returnedReference());
  context.code.comment(
      "This only calls the function, which returns its reference as a program does.");
  context.code.emit("MOVE {} TO {}", result.name,
                    context.temporary(textType(Kind::Alphanumeric, 1)).name);
  context.code.emit("SET {} TO {}", reference.name, context.returnedReference());
  return reference;
}

}  // namespace coboo
