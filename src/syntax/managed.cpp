#include "syntax/managed.hpp"

#include <optional>
#include <unordered_set>

namespace coboo {
namespace {

using NameSet = std::unordered_set<std::string_view, NameHash, NameEqual>;

/// `declared` is filled when it is first needed, which in most files is never.
bool isDeclared(Tokens tokens, const Token& word, std::optional<NameSet>& declared) {
  if (declared) return declared->contains(word.text());
  declared.emplace();
  for (Index i = 1; i < tokens.all().end; ++i) {
    const bool entry =
        tokens[i - 1].kind == TokenKind::Number && tokens[i - 2].kind == TokenKind::Period;
    const bool paragraph =
        tokens[i - 1].kind == TokenKind::Period && tokens[i + 1].kind == TokenKind::Period;
    if (entry || paragraph) declared->insert(tokens[i].text());
  }
  return declared->contains(word.text());
}

/// `Shop.Basket`
bool isDottedName(Tokens tokens, Index at) {
  const Token& next = tokens[at + 2];
  return tokens[at].kind == TokenKind::Word && tokens[at + 1].text() == "." &&
         tokens[at + 1].spaces == 0 && next.kind == TokenKind::Word && next.spaces == 0 &&
         !next.startsLine;
}

/// How many tokens from `at` show managed syntax; 0 if they do not.
Index managedAt(Tokens tokens, Index at, std::optional<NameSet>& declared) {
  const Token& token = tokens[at];
  const Token& next = tokens[at + 1];
  const Token& third = tokens[at + 2];
  if (token.kind == TokenKind::Number) {
    return tokens[at - 1].kind == TokenKind::Period && next.kind == TokenKind::Word &&
                   third.is("STRING")
               ? 3
               : 0;
  }
  if (token.is("::"))
    return next.kind == TokenKind::Word && !isDeclared(tokens, next, declared) ? 2 : 0;
  // Every word comes here, so most must leave at once.
  const bool mayStart =
      token.kind == TokenKind::Word &&
      std::string_view("CDEIMNTV").find(upper(token.data[0])) != std::string_view::npos;
  if (!mayStart) return 0;
  if (token.is("END-TRY")) return isDeclared(tokens, token, declared) ? 0 : 1;
  if (next.is("TYPE") && isAny(token, {"INVOKE", "NEW", "INHERITS", "IMPLEMENTS"})) return 3;
  if (next.is("NEW") && token.is("TO") && third.kind == TokenKind::Word)
    return isDeclared(tokens, next, declared) ? 0 : 3;
  if (isAny(third, {"AS", "="}) &&
      (token.is("DECLARE") || (token.is("VARYING") && third.is("AS")))) {
    return isDeclared(tokens, token, declared) ? 0 : 3;
  }
  const Index name = at + (next.kind == TokenKind::Period ? 2 : 1);
  if (token.is("METHOD-ID") && tokens[name + 1].is("(")) return name + 2 - at;
  return isAny(token, {"CLASS-ID", "INTERFACE-ID", "TYPE"}) && isDottedName(tokens, name)
             ? name + 3 - at
             : 0;
}

}  // namespace

bool reportManagedSyntax(Tokens tokens, Diagnostics& diagnostics) {
  std::optional<NameSet> declared;
  for (Index at = 0; at < tokens.all().end; ++at) {
    const Index size = managedAt(tokens, at, declared);
    if (size == 0) continue;
    const Range range = {at, std::min(at + size, tokens.all().end)};
    diagnostics.report(Diag::ManagedSyntax, tokens.span(range),
                       fmt::format("'{}'", tokens.spelling(range)));
    return true;
  }
  return false;
}

}  // namespace coboo
