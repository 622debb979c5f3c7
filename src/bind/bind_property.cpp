#include "bind/binder.hpp"
#include "bind/operand_rules.hpp"
#include "sema/suggest.hpp"

namespace coboo {

Value Binder::bindProperty(Value object, Index name, const Type* wanted) {
  const Token& token = tokens_[name];
  const std::string spelled = model_.nameOf(token);
  const RepositoryEntry* listed = nullptr;
  std::string external = spelled;
  for (const Scope* level = &scope_; level != nullptr && listed == nullptr; level = level->outer) {
    const auto found = level->properties.find(token.text());
    if (found == level->properties.end()) continue;
    listed = found->second;
    if (listed->external != kNone) external = model_.nameOf(level->tokens[listed->external]);
  }

  Value value{.form = Value::Form::Property, .names = {name}};
  const auto accessor = [&](std::string_view prefix) -> std::shared_ptr<Invocation> {
    Invocation invocation{
        .receiver = object, .name = std::string(prefix) + external, .where = token.span()};
    const auto candidates = candidatesFor(object, invocation.name);
    if (candidates.empty() && !isDynamic(object)) return nullptr;
    if (!candidates.empty()) invocation.method = candidates.front();
    return std::make_shared<Invocation>(std::move(invocation));
  };
  const auto getter = accessor(kGetPrefix);
  const auto setter = accessor(kSetPrefix);
  if (getter && getter->method != nullptr) {
    value.type = activeType(getter->method->result->type, object);
  } else if (setter && setter->method != nullptr) {
    value.type = activeType(setter->method->formals.front().type, object);
  } else if (getter) {
    const auto untyped =
        bindUntyped({object, getter->name, token.span(), {}, true, wanted, true}, {});
    if (!untyped) return {};
    value.type = *untyped->result;
    getter->exactResult = untyped->exactResult;
  } else {
    std::vector<std::string> names;
    for (const std::string& method :
         methodNames(*object.type.objectType, object.type.isFactory())) {
      if (method.find('/') != std::string::npos) names.push_back(method.substr(kGetPrefix.size()));
    }
    diagnostics_.report(Diag::UnknownProperty, token.span(), describeReceiver(object), spelled, "")
        .suggestion = closestName(spelled, names);
    return {};
  }
  if (listed == nullptr && !scope_.isDamaged())
    diagnostics_.report(Diag::NotInRepository, token.span(), "property", spelled).rule =
        "8.4.3.9.3 rule 1";
  if (getter) getter->result = value.type;
  value.wholeType = value.type;
  value.invocation = getter;
  value.setter = setter;
  checkPropertyRules(model_, scope_, value);
  return value;
}

bool Binder::checkAccessor(const Value& property, bool set) {
  if (set ? property.setter : property.invocation) return true;
  const Invocation& other = set ? *property.invocation : *property.setter;
  diagnostics_
      .report(Diag::UnknownProperty, other.where, describeReceiver(other.receiver),
              tokens_[property.names.front()].text(),
              set ? " that can be set" : " that can be read")
      .rule = set ? "8.4.3.9.3 rule 4" : "8.4.3.9.3 rule 3";
  return false;
}

}  // namespace coboo
