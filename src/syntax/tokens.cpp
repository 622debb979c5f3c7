#include "syntax/tokens.hpp"

namespace coboo {

bool Tokens::startsWith(Index at, Words words) const {
  return std::ranges::all_of(words, [&](std::string_view word) { return (*this)[at++].is(word); });
}

Index Tokens::find(Range range, Words words) const {
  for (Index i = range.begin; i < range.end; ++i) {
    if (isAny((*this)[i], words)) return i;
    if ((*this)[i].is("(")) i = closing(range.from(i));
  }
  return range.end;
}

std::vector<Range> Tokens::split(Range range, std::string_view word) const {
  std::vector<Range> pieces;
  for (;;) {
    const Index at = find(range, {word});
    pieces.push_back(range.upTo(at));
    if (at == range.end) return pieces;
    range.begin = at + 1;
  }
}

Index Tokens::findPeriod(Range range) const {
  for (Index i = range.begin; i < range.end; ++i) {
    if ((*this)[i].kind == TokenKind::Period) return i;
  }
  return range.end;
}

Index Tokens::closing(Range range) const {
  int depth = 0;
  for (Index i = range.begin; i < range.end; ++i) {
    if ((*this)[i].is("(")) ++depth;
    if ((*this)[i].is(")") && --depth == 0) return i;
  }
  return range.end;
}

std::string Tokens::spelling(Range range) const {
  std::string text;
  for (Index i = range.begin; i < range.end; ++i) {
    const Token& token = (*this)[i];
    if (i > range.begin) {
      if (token.separator != 0) text += token.separator;
      if (token.spaces > 0 || token.startsLine || token.separator != 0) text += ' ';
    }
    text += token.text();
  }
  return text;
}

Span Tokens::span(Range range) const {
  Span result = (*this)[range.begin].span();
  for (Index i = range.begin + 1; i < range.end; ++i) {
    const Token& token = (*this)[i];
    if (token.startsLine || token.location.buffer != result.start.buffer ||
        token.location.offset < result.start.offset) {
      break;
    }
    result.length = token.location.offset + token.size - result.start.offset;
  }
  return result;
}

}  // namespace coboo
