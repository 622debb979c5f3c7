#include "lower/needs.hpp"

#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

constexpr Needs kInvocation = kLowering | kActivation;

Needs needsOfItem(const Context& context, const DataItem& item) {
  Needs needs = context.names.isRenamed(item) ? kRespelling : 0;
  if (item.type->is(Kind::National) || item.type->is(Kind::Boolean)) needs |= kLowering;
  if (item.type->anyLength() && context.inMethod()) needs |= kRespelling;
  if (item.holdsReferences) needs |= kReference;
  if (isTypedReference(item)) needs |= kLowering;
  if (item.holdsConverted) needs |= kConverted;
  if (item.role == Role::Constant && !context.model.hostNational &&
      isNationalLiteral(item.scope->tokens[valueOfConstant(item).begin])) {
    needs |= kLowering;
  }
  if (item.role == Role::File && std::ranges::any_of(item.children, [](const DataItem* record) {
        return record->type->is(Kind::National);
      })) {
    needs |= kLowering;
  }
  if (context.role == Context::Role::Program) return needs;
  if (context.sharedBaseOf(item) != nullptr) needs |= kLowering;
  if ((item.role == Role::File || item.file() != nullptr) && context.shares(item))
    needs |= kSharedFile;
  if (item.has(Clause::IndexedBy) && context.isRelocated(item)) needs |= kRelocatedIndex;
  return needs;
}

Needs needsOfOtherWord(const Context& context, Index at) {
  const Token& word = context.tokens[at];
  if (isAny(context.tokens[at + 1], {"OF", "IN"}) && context.scope.listsProperty(word.text()))
    return kInvocation;
  if (context.scope.isFunctionName(word.text())) {
    const Type* result = context.model.functionResult(context.scope.file, word.text());
    return result != nullptr && (result->is(Kind::National) || result->is(Kind::Object))
               ? kInvocation
               : 0;
  }
  if (word.is("SELF")) return kLowering | kReference;
  if (isAny(word, {"SUPER", "SELFCLASS", "EXCEPTION-OBJECT"}) || context.binder.isClassName(word)) {
    return kInvocation | kReference;
  }
  const bool lowered = (word.is("OMITTED") && context.inMethod()) ||
                       (word.is("EXCEPTION-STATUS") && context.inHandler) ||
                       (word.is("LINAGE-COUNTER") && !context.sharedFiles.empty()) ||
                       isAny(word, {"NATIONAL-OF", "DISPLAY-OF", "CHAR-NATIONAL",
                                    "EXCEPTION-FILE-N", "EXCEPTION-LOCATION-N"});
  return lowered ? kLowering : 0;
}

/// `name OF reference`. No data item is part of a reference, so that can only be a property.
bool followsPropertyName(Tokens tokens, Index at) {
  return isAny(tokens[at - 1], {"OF", "IN"}) && !isAny(tokens[at - 2], {"ADDRESS", "LENGTH"});
}

Needs needsOfWord(const Context& context, Index at) {
  const std::string_view word = context.tokens[at].text();
  for (const Scope* level : context.scope.chain()) {
    // A qualifier may lead past the nearest item of the name, so all of them count.
    Needs needs = 0;
    bool declared = false;
    for (const DataItem* item : level->declared(word)) {
      if (!context.scope.sees(*item)) continue;
      declared = true;
      needs |= needsOfItem(context, *item);
      if (item->type->is(Kind::Object) && followsPropertyName(context.tokens, at))
        needs |= kInvocation;
    }
    if (!declared) continue;
    if (isAny(context.tokens[at + 1], {"OF", "IN"})) {
      for (const Scope* other : context.scope.chain()) {
        for (const DataItem* item : other->declared(word)) needs |= needsOfItem(context, *item);
      }
    }
    return needs;
  }
  const Needs needs = needsOfOtherWord(context, at);
  const bool property = (needs & kReference) != 0 && followsPropertyName(context.tokens, at);
  return property ? needs | kInvocation : needs;
}

}  // namespace

bool isTypedReference(const DataItem& item) {
  return item.type->is(Kind::Object) && (isPartOfTypedItem(item) || item.has(Clause::LikeType) ||
                                         item.has(Clause::LikeItem) || bareTypeOf(item) != nullptr);
}

Needs needsOf(const Context& context, Range range) {
  Needs needs = 0;
  for (Index i = range.begin; i < range.end; ++i) {
    const Token& token = context.tokens[i];
    if (token.kind == TokenKind::Word) {
      needs |= needsOfWord(context, i);
      if (token.is("AS") && (needs & kReference) != 0) needs |= kLowering;
    } else if (token.kind == TokenKind::Symbol && token.is("::")) {
      needs |= kInvocation;
    } else if (isBooleanLiteral(token)) {
      needs |= kBooleanLiteral;
    } else if (isNationalLiteral(token) && !context.model.hostNational) {
      needs |= kLowering;
    }
  }
  return needs;
}

Index lastActivation(const Context& context, Range range) {
  for (Index at = range.end; at > range.begin; --at) {
    if ((needsOf(context, Range::of(at - 1)) & kActivation) != 0) return at - 1;
  }
  return 0;
}

bool activates(const Context& context, Range body) {
  for (Index i = body.begin; i < body.end; ++i) {
    const Token& token = context.tokens[i];
    if (isAny(token, {"INVOKE", "CALL", "RAISE", "LAST"}) ||
        (token.kind == TokenKind::Word && context.scope.isFunctionName(token.text()))) {
      return true;
    }
  }
  return (needsOf(context, body) & kActivation) != 0;
}

}  // namespace coboo
