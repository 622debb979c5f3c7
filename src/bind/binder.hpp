#pragma once

#include <span>

#include "bound/value.hpp"
#include "sema/conformance.hpp"
#include "syntax/grammar.hpp"

namespace coboo {

/// For messages: its type, or what kind of literal it is.
std::string describe(const Value& value);

/// Finds what an operand names, and its type. It leaves subscripts and expressions as tokens, so it
/// is also the way to ask about an operand; `use` completes the Value for a statement.
class Binder {
 public:
  Binder(Model& model, const Scope& scope);

  /// `wanted` is what the context would take, for a result that nothing else tells the type of.
  Value bind(const OperandSyntax& syntax, const Type* wanted = nullptr);
  /// The same where the name has to be declared, because the compiler will not see the statement.
  Value bindDeclared(const OperandSyntax& syntax, const Type* wanted = nullptr);
  Value bindObject(const OperandSyntax& syntax);
  /// Has a method that is not known until run time give its result unconverted. Its description is
  /// that of the methods of its name, if they agree, and is checked when it runs.
  void requireExactResult(Value& value);
  /// `result` is the bound RETURNING item. Null after an error.
  std::shared_ptr<Invocation> bindInvoke(const InvokeSyntax& syntax, const Value* result);

  /// Reports a value that cannot be stored into.
  bool checkReceiver(const Value& receiver);
  /// Checks that a reference may be stored. `isResult` allows what needs a check at run time.
  bool checkAssignment(const Value& value, const Value& receiver, bool isResult);
  /// Reports a property that lacks the method for this use of it.
  bool checkAccessor(const Value& property, bool set);

  /// The class that a formal or a result of ACTIVE-CLASS has, for this receiver.
  Type activeType(const Type& declared, const Value& receiver);

 private:
  struct Call {
    Value receiver;
    std::string name;
    Span where;
    std::span<const ArgumentSyntax> arguments;
    bool wantsResult = false;
    const Type* wanted = nullptr;
    bool isInline = false;
  };
  struct Fit;

  Value bindBase(const OperandSyntax& syntax, std::span<const Suffix>& suffixes,
                 const Type* wanted);
  Value bindName(const OperandSyntax& syntax, std::span<const Index> names,
                 std::span<const Range> groups, std::span<const Suffix>& suffixes,
                 const Type* wanted);
  Value bindData(const std::vector<const DataItem*>& items, std::span<const Index> names,
                 std::span<const Range> groups);
  std::optional<Value> bindPredefined(Index name);
  Value bindSuper(Index word, Index parent);
  Value bindConstant(Range range);
  Value bindFunction(Index name, std::span<const Range> groups, const Type* wanted);
  Value bindProperty(Value object, Index name, const Type* wanted);
  Value applySuffixes(Value base, std::span<const Suffix> suffixes, const Type* wanted);
  Value applyView(Value base, const Suffix& suffix);
  Value applyInvocation(Value base, const Suffix& suffix, const Type* wanted);
  void applyModifier(Value& value, std::span<const Range> groups);
  [[nodiscard]] bool isModifier(Range group) const;
  bool requireDeclared(const Value& value, bool object);
  bool requireObject(const Value& value);
  [[nodiscard]] bool compilerMayKnow(const Token& name) const;

  std::shared_ptr<Invocation> bindCall(Call call);
  std::shared_ptr<Invocation> bindUntyped(const Call& call, Invocation invocation);
  [[nodiscard]] bool isDynamic(const Value& receiver);
  std::vector<const Method*> candidatesFor(const Value& receiver, std::string_view name);
  const Method* choose(const Call& call, const std::vector<const Method*>& candidates,
                       const std::vector<Value>& arguments);
  Fit fit(const Call& call, const Method& method, std::size_t position, const Value& argument);
  bool checkCall(const Call& call, const Method& method, const std::vector<Value>& arguments,
                 Invocation& invocation);
  void reportUnknownMethod(const Call& call);
  void warnIfAlwaysFails(const Call& call, const Method& method);
  const Method* guessMethod(std::string_view name);
  static std::string describeReceiver(const Value& receiver);

  [[nodiscard]] Span spanOf(const Value& value) const { return tokens_.span(value.range); }
  [[nodiscard]] std::string textOf(const Value& value) const {
    return tokens_.spelling(value.range);
  }

  Model& model_;
  const Scope& scope_;
  Tokens tokens_;
  Grammar grammar_;
  Diagnostics& diagnostics_;
};

}  // namespace coboo
