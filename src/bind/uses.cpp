#include "bind/uses.hpp"

#include "bind/conversions.hpp"
#include "sema/intrinsics.hpp"
#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

void complete(Binding& binding, Value& value);

void completeSubscripts(Binding& binding, Value& value) {
  if (value.use.identifiedEarly && value.is(Form::Data) && value.subscripts.size() == 1) {
    const Range group = value.subscripts.front().range;
    std::size_t dimensions = 0;
    for (const DataItem* level = value.item; level != nullptr; level = level->parent)
      dimensions += level->occurs > 0 ? 1 : 0;
    const auto list = binding.grammar.arguments(group);
    if (list && list->size() == dimensions && !binding.tokens.contains(group, {"ALL"})) {
      value.subscriptsAreKept = true;
      value.subscripts.clear();
      for (const ArgumentSyntax& subscript : *list) value.subscripts.push_back({subscript.range});
    }
  }
  for (Text& subscript : value.subscripts) subscript = bindText(binding, subscript.range);
}

/// The shared file whose LINAGE-COUNTER the name is; or null.
const DataItem* fileCountedBy(const Binding& binding, const QualifiedName& name) {
  if (name.empty() || !binding.tokens[name.front()].is("LINAGE-COUNTER")) return nullptr;
  const auto found = std::ranges::find_if(binding.element.sharedFiles, [&](const DataItem* file) {
    return name.size() > 1 ? binding.tokens[name[1]].is(file->name) : file->has(Clause::Linage);
  });
  return found == binding.element.sharedFiles.end() ? nullptr : *found;
}

/// Whether it is an intrinsic function of numbers whose result depends on their values alone.
bool isCalculation(const Binding& binding, const Value& function) {
  const Token& name = binding.tokens[function.names.front()];
  if (!findIntrinsic(name.text()) || !function.type.is(Kind::Numeric)) return false;
  if (function.operands.empty()) return isAny(name, {"E", "PI"});
  return !isAny(name, {"RANDOM", "LENGTH", "BYTE-LENGTH", "LENGTH-AN"}) &&
         std::ranges::all_of(function.operands,
                             [](const Value& argument) { return argument.type.is(Kind::Numeric); });
}

// No data item holds every digit of an expression or a numeric function. So to keep such a value is
// to keep its operands, and the compiler calculates again at each use.

void completeExpression(Binding& binding, Value& value) {
  const auto keepNumbers = [](const Value& term) {
    return Use{.isKept = term.type.is(Kind::Numeric)};
  };
  Text text = std::exchange(value.use.isKept, false) ? bindText(binding, value.range, keepNumbers)
                                                     : bindText(binding, value.range);
  value.operands = std::move(text.operands);
}

void completeFunction(Binding& binding, Value& value) {
  if (binding.inHandler && binding.tokens[value.names.front()].is("EXCEPTION-STATUS")) {
    value.form = Form::ExceptionStatus;
    return;
  }
  const bool keepsArguments = value.use.isKept && isCalculation(binding, value);
  if (keepsArguments) value.use.isKept = false;
  for (Value& argument : value.operands) {
    argument.use.isKept = keepsArguments;
    complete(binding, argument);
  }
  checkFunction(binding, value);
}

void completeProperty(Binding& binding, Value& property) {
  const bool receives = property.use.access != Access::Read;
  const bool reads = !receives || property.isReadFirst() || property.modifier;
  if (reads && !binding.binder.checkAccessor(property, false)) {
    binding.failed = true;
    return;
  }
  if (!receives) return useOperandsOf(binding, *property.invocation);

  // The object is identified once, for both methods.
  Invocation& setter = *property.setter;
  useOperandsOf(binding, setter);
  Argument argument{{.form = Form::Property, .range = property.range, .type = property.wholeType}};
  if (setter.method != nullptr) {
    argument.formal =
        binding.binder.activeType(setter.method->formals.front().type, setter.receiver);
  }
  Type& stored = argument.value.type;
  if (!reads && setter.method != nullptr) stored = argument.formal;
  if (!reads && stored.is(Kind::NumericEdited)) stored = editedAsIn(binding.scope, stored);
  argument.value.use.checksClass = needsClassCheck(binding, argument.value, argument.formal);
  if (setter.method != nullptr) checkArgument(binding, *setter.method, argument);
  setter.arguments = {std::move(argument)};
}

void complete(Binding& binding, Value& value) {
  value.use.identifiedEarly = value.range.end <= binding.identifiedUpTo;
  switch (value.form) {
    case Form::Opaque:
      value.item = fileCountedBy(binding, value.names);
      if (value.item != nullptr) value.form = Form::LinageCounter;
      [[fallthrough]];
    case Form::Data:
      completeSubscripts(binding, value);
      break;
    case Form::Expression:
      completeExpression(binding, value);
      break;
    case Form::Function:
      completeFunction(binding, value);
      break;
    case Form::AddressOf:
      if (const Form form = value.operands.front().form;
          form != Form::Data && form != Form::Opaque && form != Form::Error) {
        binding.unsupported(value.range, "ADDRESS OF what is not a data item");
      }
      [[fallthrough]];
    case Form::LengthOf:
      complete(binding, value.operands.front());
      break;
    case Form::View: {
      Value& viewed = value.operands.front();
      complete(binding, viewed);
      viewed.use.checksClass = needsClassCheck(binding, viewed, value.type);
      break;
    }
    case Form::Factory:
      binding.mayRaise |= !value.use.standsAsWritten;
      break;
    case Form::Property:
      completeProperty(binding, value);
      break;
    case Form::Invocation:
      useOperandsOf(binding, *value.invocation);
      break;
    case Form::Error:
      binding.failed = true;
      break;
    default:
      break;
  }
  if (value.modifier) {
    value.modifier = {bindText(binding, value.modifier->start.range),
                      bindText(binding, value.modifier->length.range)};
  }
}

bool needsReplacing(const Binding& binding, Range operand, bool hasParentheses) {
  return binding.needs(operand, kRewriting) ||
         (hasParentheses && operand.end <= binding.identifiedUpTo);
}

/// Visits each operand in the range that `startsOperand` knows.
template <typename Visit>
void forEachOperand(Binding& binding, Range range, Visit visit) {
  for (Index at = range.begin; at < range.end;) {
    const MaybeOperand syntax =
        startsOperand(binding, at) ? binding.grammar.operandAt(range.from(at)) : std::nullopt;
    if (syntax) {
      visit(*syntax);
    } else if (binding.tokens[at].is("::")) {
      binding.fail(Diag::Syntax, Range::of(at), "'::'", "this statement");
    }
    at = syntax ? syntax->range.end : at + 1;
  }
}

/// An operand that is no expression, which `complete` would take apart without end.
Value bindInText(Binding& binding, const OperandSyntax& syntax) {
  Value value = binding.binder.bind(syntax);
  if (!value.is(Form::Expression)) return value;
  binding.unsupported(syntax.range, "a concatenation with what is not a literal or a constant");
  return {.range = syntax.range};
}

}  // namespace

Value use(Binding& binding, Value value, Use how) {
  value.use = how;
  if (how.access != Access::Read && !binding.binder.checkReceiver(value)) {
    binding.failed = true;
    return value;
  }
  complete(binding, value);
  return value;
}

Value use(Binding& binding, const OperandSyntax& syntax, Use how) {
  return use(binding, binding.binder.bindDeclared(syntax), how);
}

std::optional<Value> use(Binding& binding, const MaybeOperand& syntax, Use how) {
  return syntax ? std::optional(use(binding, *syntax, how)) : std::nullopt;
}

void useOperandsOf(Binding& binding, Invocation& invocation) {
  binding.mayRaise = true;
  // Operands go left to right, so an argument's method cannot change who is invoked.
  Value& receiver = invocation.receiver;
  receiver.use.isKept = (receiver.is(Form::Data) || receiver.is(Form::View)) &&
                        std::ranges::any_of(invocation.arguments, [&](const Argument& argument) {
                          return binding.needs(argument.value.range, kActivation);
                        });
  complete(binding, receiver);
  if (invocation.nameItem) complete(binding, *invocation.nameItem);
  for (Argument& argument : invocation.arguments) {
    if (argument.passing != abi::Passing::Content) argument.value.use.access = Access::Update;
    complete(binding, argument.value);
    if (invocation.method == nullptr) continue;
    argument.value.use.checksClass = needsClassCheck(binding, argument.value, argument.formal);
    checkArgument(binding, *invocation.method, argument);
  }
}

Value valueAt(Binding& binding, Range range) {
  return binding.binder.bind(binding.grammar.operandOrExpression(range));
}

Value useInText(Binding& binding, Value value, Use how) {
  const bool hasParentheses = !value.subscripts.empty() || value.modifier ||
                              (value.is(Form::Function) && !value.operands.empty());
  // A class may be named as a keyword is, and only a few statements can take a factory.
  how.standsAsWritten = !how.isKept && (value.is(Form::Factory) ||
                                        !needsReplacing(binding, value.range, hasParentheses));
  if (!value.is(Form::AddressOf)) return use(binding, std::move(value), how);
  // Only the compiler's own statements can store an address.
  value.use = how;
  complete(binding, value);
  return value;
}

bool startsOperand(const Binding& binding, Index at) {
  const Token& token = binding.tokens[at];
  const Token& next = binding.tokens[at + 1];
  if (token.kind == TokenKind::Literal)
    return isNationalLiteral(token) || isBooleanLiteral(token) || next.is("::");
  if (token.kind != TokenKind::Word) return false;
  if (token.is("ALL")) return isNationalLiteral(next);
  if (isAny(token, {"COUNT", "DELIMITER", "TALLYING"})) return false;
  const Scope& scope = binding.scope;
  return isAny(token,
               {"FUNCTION", "SELF", "SELFCLASS", "SUPER", "EXCEPTION-OBJECT", "LINAGE-COUNTER"}) ||
         isAny(next, {"OF", "IN", "::"}) || scope.find(token.text()) != nullptr ||
         isClassName(scope, token.text()) || scope.isFunctionName(token.text()) ||
         (next.is("(") && findIntrinsic(token.text()));
}

Text bindText(Binding& binding, Range range) {
  Text text{range};
  if (!binding.needs(range, kRewriting)) return text;
  forEachOperand(binding, range, [&](const OperandSyntax& syntax) {
    if (needsReplacing(binding, syntax.range, !syntax.groups.empty()))
      text.operands.push_back(useInText(binding, bindInText(binding, syntax)));
  });
  return text;
}

Text bindText(Binding& binding, Range range, const std::function<Use(const Value&)>& useOf) {
  Text text{range};
  forEachOperand(binding, range, [&](const OperandSyntax& syntax) {
    Value value = bindInText(binding, syntax);
    const Use how = useOf(value);
    text.operands.push_back(useInText(binding, std::move(value), how));
  });
  return text;
}

}  // namespace coboo
