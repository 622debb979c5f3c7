#include "bind/needs.hpp"

#include "syntax/literal.hpp"

namespace coboo {
namespace {

using Role = DataItem::Role;

constexpr Needs kInvocation = kStatements | kActivation;

class NeedsFinder {
 public:
  NeedsFinder(Model& model, const BoundElement& element)
      : model_(model), element_(element), scope_(*element.scope), tokens_(scope_.tokens) {}

  /// `item` gets the nearest item that a word names.
  Needs ofToken(Index at, const DataItem*& item) {
    const Token& token = tokens_[at];
    if (token.kind == TokenKind::Word) return ofWord(at, item);
    if (token.kind == TokenKind::Symbol) return token.is("::") ? kInvocation : 0;
    if (isBooleanLiteral(token)) return kBooleanLiteral;
    return isNationalLiteral(token) && !model_.hostNational ? kStatements : 0;
  }

 private:
  [[nodiscard]] Needs ofItem(const DataItem& item) const {
    const auto isNational = [](const DataItem* record) { return record->type->is(Kind::National); };
    const bool converted =
        item.type->isConverted() ||
        (item.role == Role::File && std::ranges::any_of(item.children, isNational)) ||
        (item.role == Role::Constant && !model_.hostNational &&
         isNationalLiteral(item.scope->tokens[valueOfConstant(item).begin]));
    Needs needs = converted || isTypedReference(item) ? kStatements : 0;
    if (item.holdsReferences) needs |= kReference;
    if (item.holdsConverted) needs |= kConverted;
    if (!element_.isMethod()) return needs;
    if (item.type->anyLength()) needs |= kAnyLength;
    if (element_.sharedBaseOf(item) != nullptr) needs |= kStatements;
    if ((item.role == Role::File || item.file() != nullptr) && element_.shares(item))
      needs |= kSharedFile;
    return needs;
  }

  Needs ofOtherWord(Index at) {
    const Token& word = tokens_[at];
    if (isQualified(at) && scope_.listsProperty(word.text())) return kInvocation;
    if (scope_.isFunctionName(word.text())) {
      const Type* result = model_.functionResult(scope_.file, word.text());
      const bool special =
          result != nullptr && (result->is(Kind::National) || result->is(Kind::Object));
      return special ? kInvocation : 0;
    }
    if (word.is("SELF")) return kStatements | kReference;
    if (isAny(word, {"SUPER", "SELFCLASS", "EXCEPTION-OBJECT"}) || isClassName(scope_, word.text()))
      return kInvocation | kReference;
    if (word.is("EXCEPTION-STATUS")) return kExceptionStatus;
    const bool rewritten = (isAny(word, {"OMITTED", "EXCEPTION-FILE"}) && element_.isMethod()) ||
                           (word.is("LINAGE-COUNTER") && !element_.sharedFiles.empty()) ||
                           isAny(word, {"NATIONAL-OF", "DISPLAY-OF", "CHAR-NATIONAL",
                                        "EXCEPTION-FILE-N", "EXCEPTION-LOCATION-N"});
    return rewritten ? kStatements : 0;
  }

  Needs ofWord(Index at, const DataItem*& nearest) {
    const std::string_view word = tokens_[at].text();
    for (const Scope* level : scope_.chain()) {
      Needs needs = 0;
      for (const DataItem* item : level->declared(word)) {
        if (!scope_.sees(*item)) continue;
        if (nearest == nullptr) nearest = item;
        needs |= ofItem(*item);
        if (item->type->is(Kind::Object) && isQualifier(at)) needs |= kInvocation;
      }
      if (nearest == nullptr) continue;
      if (!isQualified(at)) return needs;
      // A qualifier may lead past the nearest item of the name, so all of them count.
      for (const Scope* other : scope_.chain()) {
        for (const DataItem* item : other->declared(word)) needs |= ofItem(*item);
      }
      return needs;
    }
    const Needs needs = ofOtherWord(at);
    return (needs & kReference) != 0 && isQualifier(at) ? needs | kInvocation : needs;
  }

  [[nodiscard]] bool isQualified(Index at) const { return isAny(tokens_[at + 1], {"OF", "IN"}); }

  /// No data item is part of a reference, so one that qualifies a name makes that a property.
  [[nodiscard]] bool isQualifier(Index at) const {
    return isAny(tokens_[at - 1], {"OF", "IN"}) && !isAny(tokens_[at - 2], {"ADDRESS", "LENGTH"});
  }

  Model& model_;
  const BoundElement& element_;
  const Scope& scope_;
  Tokens tokens_;
};

}  // namespace

TokenNeeds::TokenNeeds(Model& model, const BoundElement& element)
    : tokens_(element.scope->tokens), body_(element.scope->unit.body), items_(body_.size()) {
  NeedsFinder finder(model, element);
  needs_.reserve(body_.size());
  for (Index at = body_.begin; at < body_.end; ++at)
    needs_.push_back(static_cast<std::uint8_t>(finder.ofToken(at, items_[at - body_.begin])));
}

Needs TokenNeeds::of(Range range) const {
  Needs needs = 0;
  for (Index at = std::max(range.begin, body_.begin); at < std::min(range.end, body_.end); ++at) {
    needs |= needs_[at - body_.begin];
    const bool isView = (needs & kReference) != 0 && tokens_[at].is("AS");
    if (isView) needs |= kStatements;
  }
  return needs;
}

Index TokenNeeds::lastActivation(Range range) const {
  for (Index at = range.end; at > range.begin; --at) {
    if ((of(Range::of(at - 1)) & kActivation) != 0) return at - 1;
  }
  return 0;
}

}  // namespace coboo
