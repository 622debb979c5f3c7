#include "bind/invocation_rules.hpp"

#include "bind/operand_rules.hpp"
#include "sema/breach.hpp"
#include "sema/exact_conformance.hpp"
#include "sema/model.hpp"

namespace coboo {
namespace {

using Form = Value::Form;

bool holdsActiveClass(const DataItem& group) {
  return std::ranges::any_of(group.children, [](const DataItem* part) {
    return part->type->isActiveClass() || holdsActiveClass(*part);
  });
}

bool hasWord(const DataItem& item, Words words) {
  return item.entryScope->tokens.contains(item.entry->range, words);
}

bool isBitItem(const DataItem& item) {
  return item.type->is(Kind::Boolean) &&
         (hasWord(item, {"BIT"}) || (!item.isRecord() && isBitItem(*item.parent)));
}

/// Where the standard would place a bit item in its byte. coboo itself gives each bit a byte.
std::int64_t bitOffsetOf(const DataItem& item) {
  if (item.isRecord() || !isBitItem(item)) return 0;
  std::int64_t offset = bitOffsetOf(*item.parent);
  for (const DataItem* sibling : item.parent->children) {
    if (!isBitItem(*sibling) || hasWord(*sibling, {"ALIGNED", "SYNC", "SYNCHRONIZED"})) offset = 0;
    if (sibling == &item) break;
    if (isBitItem(*sibling) && sibling->redefines == nullptr)
      offset += std::int64_t{sibling->type->shape.size} * std::max(sibling->occurs, 1);
  }
  return item.redefines != nullptr ? bitOffsetOf(*item.redefines) : offset;
}

bool isInStorageSection(const Value& value) {
  return value.is(Form::Data) && value.item->role != DataItem::Role::IndexName &&
         value.item->role != DataItem::Role::Condition &&
         value.item->role != DataItem::Role::File && value.item->section() <= Section::Linkage;
}

bool hasAnyLengthClause(const Value& value) {
  return value.is(Form::Data) && !value.modifier && value.type.anyLength();
}

class InvocationRules {
 public:
  InvocationRules(Model& model, const Scope& scope, const Invocation& invocation)
      : model_(model),
        scope_(scope),
        tokens_(scope.tokens),
        invocation_(invocation),
        method_(invocation.method),
        mustConform_(method_ != nullptr && !isMethodOfTheTr(*method_)) {}

  void checkArgument(std::size_t position, const ArgumentSyntax& written, bool isInline) {
    const Value& value = invocation_.arguments[position].value;
    const ByPhrase by = ownPhraseOf(tokens_, written);
    checkFormat(written, by, isInline);
    if (value.is(Form::Omitted) || value.is(Form::Opaque)) return;
    if (value.is(Form::Factory))
      return breach(value, "14.9.23.2", "is a class-name, which cannot be an argument");
    if (value.is(Form::Constant) && !value.constant.figurative && value.constant.bytes.empty())
      breach(value, "14.9.23.3 rule 17", "is empty, which an argument cannot be");
    checkHoldsNoActiveClass(value);
    if (isDeclaredUniversal(invocation_.receiver)) {
      if (by == ByPhrase::Content || by == ByPhrase::Value)
        return breach(value, "14.9.23.3 rule 6", "must go BY REFERENCE to a universal reference");
      return checkCanGoByReference(value, by);
    }
    if (by == ByPhrase::Reference) checkCanGoByReference(value, by);
    if (mustConform_) checkAgainstFormal(position, by);
  }

  void checkMethodName(const OperandSyntax& written) {
    if (invocation_.receiver.isNull())
      breach(invocation_.receiver, "14.9.23.3 rule 4", "has no class, and so no method to invoke");
    const Value* item = invocation_.nameItem.get();
    if (item == nullptr) {
      const Token& first = tokens_[written.range.begin];
      if (invocation_.name.empty() || isBooleanLiteral(first))
        breach(written.range, "14.9.23.3 rule 2", "is not the name of a method");
      return;
    }
    if (invocation_.receiver.type.objectType != nullptr) {
      breach(*item, "14.9.23.3 rule 7",
             "is not a literal, so it can name a method only of a universal reference");
    }
    const Type& type = item->type;
    if (type.is(Kind::Boolean) || type.is(Kind::NumericEdited) || type.is(Kind::AlphanumericEdited))
      breach(*item, "14.9.23.3 rule 8", "names a method, so it must be alphanumeric or national");
  }

  void checkResult(const Value& result) {
    if (isAny(tokens_[result.range.begin - 1], {"GIVING", "INTO"}))
      breach(Range::of(result.range.begin - 1), "14.9.23.2", "is not in the standard's INVOKE");
    if (result.is(Form::Data) && !isInStorageSection(result))
      return breach(result, "14.9.23.3 rule 11", "is not a data item that can take a result");
    checkStartsAtByte(result);
    checkHoldsNoActiveClass(result);
    if (!mustConform_ || !method_->result) return;
    Type sent = *invocation_.result;
    // An interface does not say which class is active.
    const ObjectType* receiver = invocation_.receiver.type.objectType;
    if (method_->result->type.isActiveClass() && receiver->isInterface) sent = referenceType();
    const bool conforms = sent.is(Kind::Object)
                              ? isValidSet(model_, sent, result.type)
                              : isDescribedAlike(sent, result.type) &&
                                    (sent.anyLength() || !hasAnyLengthClause(result));
    if (conforms) return;
    breach(result, "14.9.23.3 rule 5c and 14.8.3",
           fmt::format("is {}, but '{}' returns {}", describe(result.type), method_->name,
                       describe(sent)));
  }

 private:
  /// `text` goes on from the operand as it is written.
  void breach(Range operand, std::string_view rule, std::string_view text) {
    reportBreach(model_.diagnostics, tokens_.span(operand), rule,
                 fmt::format("'{}' {}", tokens_.spelling(operand), text));
  }
  void breach(const Value& value, std::string_view rule, std::string_view text) {
    breach(value.range, rule, text);
  }

  void checkFormat(const ArgumentSyntax& written, ByPhrase by, bool isInline) {
    if (isInline && by != ByPhrase::None) {
      breach(written.range, "8.4.3.4.2", "has a BY phrase, which an inline invocation lacks");
    } else if (!written.value && (by == ByPhrase::Content || by == ByPhrase::Value)) {
      breach(written.range, "14.9.23.2", "is not allowed; OMITTED goes BY REFERENCE");
    } else if (written.value && tokens_.contains(written.range, {"SIZE"})) {
      breach(written.range, "14.9.23.2", "has a SIZE phrase, which the standard lacks");
    }
  }

  void checkHoldsNoActiveClass(const Value& value) {
    if (value.is(Form::Data) && holdsActiveClass(*value.item))
      breach(value, "14.9.23.3 rule 13", "holds an ACTIVE-CLASS reference, so it cannot be passed");
  }

  void checkStartsAtByte(const Value& value) {
    constexpr int kBits = 8;
    if (!value.is(Form::Data) || !isBitItem(*value.item)) return;
    const std::optional<std::int64_t> start =
        value.modifier ? evaluateInteger(scope_, value.modifier->start.range) : 1;
    bool isFixed = start.has_value();
    for (const Text& subscripts : value.subscripts) {
      for (Index at = subscripts.range.begin; at < subscripts.range.end; ++at) {
        const DataItem* named = scope_.find(tokens_[at].text());
        isFixed &= named == nullptr || named->role == DataItem::Role::Constant;
      }
    }
    std::int64_t offset = bitOffsetOf(*value.item) + start.value_or(1) - 1;
    if (value.item->occurs > 0 && value.subscripts.size() == 1 &&
        !hasWord(*value.item, {"ALIGNED"})) {
      const auto element = evaluateInteger(scope_, value.subscripts.front().range);
      offset += (element.value_or(1) - 1) % kBits * value.wholeType.shape.size;
    }
    if (!isFixed || offset % kBits != 0)
      breach(value, "14.9.23.3 rule 12", "is a bit item that is not known to start a byte");
  }

  void checkCanGoByReference(const Value& value, ByPhrase by) {
    if (value.is(Form::AddressOf)) return;
    if (!isInStorageSection(value)) {
      // With a known method, binding has reported a written BY REFERENCE.
      if (method_ != nullptr && !value.hasAddress()) return;
      breach(value, by == ByPhrase::None ? "14.9.23.3 rules 6 and 9" : "14.9.23.3 rule 9",
             "goes BY REFERENCE here, so it must be a data item");
    } else if (isObjectData(*value.item)) {
      breach(value, "14.9.23.3 rule 10",
             "is data of a factory or an object, which cannot go BY REFERENCE");
    } else {
      checkStartsAtByte(value);
    }
  }

  void checkAgainstFormal(std::size_t position, ByPhrase by) {
    const Argument& argument = invocation_.arguments[position];
    const Value& value = argument.value;
    const Formal& formal = method_->formals[position];
    const bool takesValue = formal.passing == abi::Passing::Value;
    if (by != ByPhrase::None && (by == ByPhrase::Value) != takesValue) {
      return breach(value, takesValue ? "14.9.23.3 rule 5a" : "14.9.23.3 rule 5b",
                    fmt::format("has a BY phrase that does not fit: '{}' takes it BY {}",
                                method_->name, takesValue ? "VALUE" : "REFERENCE"));
    }
    const bool isZero = value.constant.figurative == Figurative::Zero;
    if (takesValue && value.type.known() && !isZero &&
        (value.type.isText() || value.type.isIndex)) {
      return breach(value, value.is(Form::Constant) ? "14.9.23.3 rule 16" : "14.9.23.3 rule 15",
                    "goes BY VALUE, so it must be a number, a reference or a pointer");
    }
    const bool byReference = !takesValue && by != ByPhrase::Content && isInStorageSection(value) &&
                             !isObjectData(*value.item);
    const std::string_view rule =
        byReference ? "14.9.23.3 rule 5c and 14.8.2.3.2" : "14.9.23.3 rule 5c and 14.8.2.3.3";
    const Type& receiver = invocation_.receiver.type;
    if (formal.type.isActiveClass() && !receiver.isActiveClass() && !receiver.isOnly()) {
      return breach(value, rule,
                    "is for an ACTIVE-CLASS argument, so the method must be invoked on SELF, a "
                    "class-name, or a reference with ONLY or ACTIVE-CLASS");
    }
    if (byReference && by == ByPhrase::None) checkStartsAtByte(value);
    if (byReference ? fitsByReference(value, argument.formal) : fitsAsCopy(value, argument.formal))
      return;
    const bool hasGroup = value.type.is(Kind::Group) || argument.formal.is(Kind::Group);
    breach(
        value, hasGroup ? "14.9.23.3 rule 5c and 14.8.2.2" : rule,
        fmt::format(byReference ? fmt::runtime("is not described as '{}' takes it by reference: {}")
                                : fmt::runtime("cannot be converted to what '{}' takes: {}"),
                    method_->name, describe(argument.formal)));
  }

  static bool fitsByReference(const Value& value, Type formal) {
    // A group may be longer than what receives it.
    if ((value.type.is(Kind::Group) || formal.is(Kind::Group)) && !formal.anyLength())
      formal.shape.size = std::max(formal.shape.size, value.type.shape.size);
    return isDescribedAlike(value.type, formal) &&
           (formal.anyLength() || formal.is(Kind::Group) || !hasAnyLengthClause(value));
  }

  bool fitsAsCopy(const Value& value, const Type& formal) {
    const Type& given = value.type;
    if (!given.known() || !formal.known() || formal.is(Kind::Pointer)) return true;
    if (formal.is(Kind::Object)) return isValidSetFrom(model_, value, formal);
    if (formal.isIndex || given.isIndex) return formal.isIndex == given.isIndex;
    // ZERO takes the class of its receiver, and a function may be an integer.
    if (value.constant.figurative) return true;
    if (formal.is(Kind::Numeric)) return given.is(Kind::Numeric) || given.is(Kind::Group);
    if (value.is(Form::Function) && given.is(Kind::Numeric)) return !formal.is(Kind::Boolean);
    return !value.is(Form::Expression) && isValidMove(given, formal);
  }

  Model& model_;
  const Scope& scope_;
  Tokens tokens_;
  const Invocation& invocation_;
  const Method* method_;
  bool mustConform_;
};

}  // namespace

ByPhrase ownPhraseOf(Tokens tokens, const ArgumentSyntax& argument) {
  const bool hasPhrase =
      isAny(tokens[argument.range.begin], {"BY", "REFERENCE", "CONTENT", "VALUE"});
  return hasPhrase ? argument.by : ByPhrase::None;
}

bool isObjectData(const DataItem& item) {
  const UnitKind home = item.scope->unit.kind;
  return (home == UnitKind::Factory || home == UnitKind::Object) &&
         item.section() <= Section::WorkingStorage;
}

void checkArgumentRules(Model& model, const Scope& scope, const Invocation& invocation,
                        std::span<const ArgumentSyntax> written, bool isInline) {
  if (!model.diagnostics.policy().strict) return;
  InvocationRules rules(model, scope, invocation);
  for (std::size_t i = 0; i < written.size(); ++i) rules.checkArgument(i, written[i], isInline);
}

void checkInvokeRules(Model& model, const Scope& scope, const InvokeSyntax& syntax,
                      const Invocation& invocation, const Value* result) {
  if (!model.diagnostics.policy().strict) return;
  InvocationRules rules(model, scope, invocation);
  rules.checkMethodName(syntax.method);
  if (result != nullptr) rules.checkResult(*result);
}

}  // namespace coboo
