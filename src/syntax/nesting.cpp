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

/// What has been seen at one level of parentheses.
struct Layer {
  /// How deep the current operand is: each link holds the ones before it, and their arguments.
  int depth = 0;
  int deepest = 0;  ///< Of all the operands so far.
  /// The pairs of parentheses in a row after a name or a literal; -1 after anything else.
  int groups = -1;
};

}  // namespace

bool reportExcessiveNesting(Tokens tokens, Diagnostics& diagnostics) {
  const auto refuse = [&](const Token& token, std::string_view what) {
    diagnostics.report(Diag::NestingLimit, token.span(), what, kMaxNesting);
    return true;
  };
  Layer layer;
  std::vector<Layer> outer;
  for (Index at = 0; at < tokens.all().end; ++at) {
    const Token& token = tokens[at];
    if (token.kind == TokenKind::Period) {
      outer.clear();
      layer = {};
    } else if (token.is("(")) {
      if (std::ssize(outer) == kMaxNesting) return refuse(token, "parentheses");
      if (token.separator != 0) layer.groups = -1;
      if (layer.groups >= 0 && ++layer.groups > kMaxNesting) return refuse(token, "subscripts");
      outer.push_back(std::exchange(layer, {}));
    } else if (token.is(")") && !outer.empty()) {
      const int inner = std::exchange(layer, outer.back()).deepest;
      outer.pop_back();
      layer.depth = std::max(layer.depth, inner + (layer.depth > 0 ? 1 : 0));
      if (layer.depth > kMaxNesting) return refuse(token, "invocations");
    } else {
      const Token& previous = tokens[at - 1];
      if (layer.depth > 0 && !continuesOperand(previous, token)) layer.depth = 0;
      layer.groups = token.kind == TokenKind::Word || token.kind == TokenKind::Literal ? 0 : -1;
      const bool counts =
          isPrefix(token) || (isLink(token) && !(token.is("OF") && takesOf(previous)));
      if (counts && ++layer.depth > kMaxNesting) return refuse(token, nameOfChain(token));
    }
    layer.deepest = std::max(layer.deepest, layer.depth);
  }
  return false;
}

}  // namespace coboo
