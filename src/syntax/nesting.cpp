#include "syntax/nesting.hpp"

#include <vector>

namespace coboo {
namespace {

/// LENGTH and ADDRESS apply to the operand after them, which may be another of their kind.
bool isPrefix(const Token& token) { return isAny(token, {"LENGTH", "ADDRESS"}); }

/// A word whose OF belongs to it, and is no qualifier.
bool takesOf(const Token& token) { return isPrefix(token) || isAny(token, {"FACTORY", "CLASS"}); }

bool isLink(const Token& token) { return isAny(token, {"::", "OF", "IN", "AS"}); }

/// Whether the token is a further part of the operand before it.
bool continuesOperand(const Token& previous, const Token& token) {
  return isLink(token) || isLink(previous) || takesOf(previous) || token.is("ONLY");
}

std::string_view nameOfChain(const Token& link) {
  if (isPrefix(link)) return "LENGTH OF and ADDRESS OF phrases";
  if (link.is("AS")) return "object views";
  return link.is("::") ? "invocations" : "qualifiers and properties";
}

}  // namespace

bool reportExcessiveNesting(Tokens tokens, Diagnostics& diagnostics) {
  const auto refuse = [&](const Token& token, std::string_view what) {
    diagnostics.report(Diag::NestingLimit, token.span(), what, kMaxNesting);
    return true;
  };
  int links = 0;
  // For each open parenthesis, the links so far of the operand that it interrupts.
  std::vector<int> outer;
  for (Index at = 0; at < tokens.all().end; ++at) {
    const Token& token = tokens[at];
    const Token& previous = tokens[at - 1];
    if (token.kind == TokenKind::Period) {
      outer.clear();
      links = 0;
    } else if (token.is("(")) {
      if (std::ssize(outer) == kMaxNesting) return refuse(token, "parentheses");
      outer.push_back(std::exchange(links, 0));
    } else if (token.is(")") && !outer.empty()) {
      links = outer.back();
      outer.pop_back();
    } else {
      if (links > 0 && !continuesOperand(previous, token)) links = 0;
      const bool counts =
          isPrefix(token) || (isLink(token) && !(token.is("OF") && takesOf(previous)));
      if (counts && ++links > kMaxNesting) return refuse(token, nameOfChain(token));
    }
  }
  return false;
}

}  // namespace coboo
