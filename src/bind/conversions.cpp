#include "bind/conversions.hpp"

#include "sema/intrinsics.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

/// The CURRENCY clause, if its sign is not the symbol that pictures use; or empty.
std::string pictureSymbolPhrase(const Scope& scope) {
  const Range clause = scope.unit.environment.specialNames.pictureSymbolClause;
  if (clause.empty()) return scope.outer != nullptr ? pictureSymbolPhrase(*scope.outer) : "";
  return upper(scope.tokens.spelling(clause));
}

}  // namespace

void checkAsNational(Binding& binding, const Value& value) {
  if (value.is(Form::Constant))
    nationalBytes(binding.model, value.constant, binding.tokens.span(value.range));
}

void checkStore(Binding& binding, const Value& value, const Type& type) {
  if (type.is(Kind::National)) checkAsNational(binding, value);
  if (type.is(Kind::Boolean) && value.is(Form::Constant) &&
      value.constant.bytes.find_first_not_of("01") != std::string::npos) {
    binding.fail(Diag::BadLiteral, value.range, "is not boolean, but is stored in a boolean item");
  }
}

void checkComparison(Binding& binding, const Value& left, const Value& right) {
  if (left.type.is(Kind::National)) checkAsNational(binding, right);
  if (right.type.is(Kind::National)) checkAsNational(binding, left);
}

void checkFunction(Binding& binding, const Value& function) {
  const Token& name = binding.tokens[function.names.front()];
  const std::vector<Value>& arguments = function.operands;
  if (arguments.empty() || !findIntrinsic(name.text())) return;
  const bool national = std::ranges::any_of(
      arguments, [](const Value& argument) { return argument.type.is(Kind::National); });
  if (name.is("CHAR-NATIONAL") || (national && name.is("ORD"))) {
    checkTarget(binding.diagnostics, binding.target, Quirk::NoNativeBinary, name.span(),
                fmt::format("FUNCTION {} for national text", upper(name.text())));
  }
  const bool convertsAll =
      name.is("NATIONAL-OF")
          ? function.wholeType.is(Kind::National)
          : national && isAny(name, {"MAX", "MIN", "ORD-MAX", "ORD-MIN", "CONCAT", "CONCATENATE"});
  for (const Value& argument : convertsAll ? arguments : std::span<const Value>())
    checkAsNational(binding, argument);
  if (!national) return;
  const bool trimsCharacters =
      name.is("TRIM") && arguments.size() > 1 &&
      !isAny(binding.tokens[arguments[1].range.begin], {"LEADING", "TRAILING"});
  // These count or match bytes, which in a multi-byte encoding are not the national characters.
  if (trimsCharacters ||
      isAny(name, {"SUBSTITUTE-CASE", "STANDARD-COMPARE", "CONTENT-LENGTH", "CONTENT-OF"})) {
    binding.unsupported(
        Range::of(function.names.front()),
        fmt::format("this use of FUNCTION {} on national text", upper(name.text())));
  }
}

void checkArgument(Binding& binding, const Method& method, const Argument& argument) {
  const Value& value = argument.value;
  const Type& formal = argument.formal;
  if (argument.passing == abi::Passing::Reference || value.is(Form::Omitted)) return;
  if (!formal.anyLength() || formal.is(Kind::National)) checkStore(binding, value, formal);
  const bool isEditedAlready = (value.is(Form::Invocation) || value.is(Form::Property)) &&
                               sameRepresentation(value.type, formal);
  if (formal.is(Kind::NumericEdited) && !isEditedAlready && method.scope != nullptr &&
      pictureSymbolPhrase(*method.scope) != pictureSymbolPhrase(binding.scope)) {
    binding.unsupported(
        value.range,
        "editing an argument for a class with another CURRENCY SIGN WITH PICTURE SYMBOL");
  }
}

bool needsClassCheck(Binding& binding, const Value& value, const Type& type) {
  const bool checked = value.type.is(Kind::Object) && type.is(Kind::Object) &&
                       !value.is(Form::Constant) &&
                       conformance(binding.model, value.type, type) != Conformance::Yes;
  binding.mayRaise |= checked;
  return checked;
}

}  // namespace coboo
