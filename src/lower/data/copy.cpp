#include "lower/data/copy.hpp"

namespace coboo {

bool mayStartLine(std::span<const Token> tokens, std::size_t at) {
  return tokens[at].kind != TokenKind::Picture && (at == 0 || !tokens[at - 1].is("FUNCTION")) &&
         !(tokens[at].is("IS") && tokens[at + 1].kind == TokenKind::Picture);
}

void copyTokens(Output& output, Writer& out, const SourceFile& file, Range range, CopyStyle style,
                std::span<const Edit> edits) {
  Index trivia = output.nextTrivia(file, range);
  bool needsLine = style.startsInAreaA || style.startsLine;
  bool needsSpace = true;
  for (Index i = range.begin; i < range.end;) {
    const Token& token = file.tokens[i];
    if (token.separator != 0 && i > range.begin && out.lineIsOpen())
      out.add({&token.separator, 1}, 0);
    const bool joins = token.startsLine && !mayStartLine(file.stream.tokens, i);
    if (trivia <= i && !joins) {
      output.writeTrailingComment(out, file, i);
      output.writeTrivia(out, file, {trivia, i + 1});
      trivia = output.nextTrivia(file, range.from(i + 1));
    }
    const bool edited = !edits.empty() && edits.front().range.begin <= i;
    const std::string_view text = edited ? edits.front().text : token.text();
    const bool areaA = style.startsInAreaA && i == range.begin;
    const int indent =
        areaA ? kAreaA : std::max<int>(token.startsLine ? token.spaces : 0, style.leastIndent);
    needsLine |= (token.startsLine && !joins) || !out.lineIsOpen();
    needsSpace |= token.startsLine;
    if (text.empty()) {
      needsSpace = true;
    } else if (token.kind == TokenKind::Exec) {
      out.foreignLines(indent, text, token.location);
    } else if (std::exchange(needsLine, false)) {
      out.line(indent, text, token.location);
    } else {
      const bool spaced = token.kind != TokenKind::Period && (needsSpace || token.separator != 0);
      out.add(text, std::max<int>(token.startsLine ? 0 : token.spaces, spaced ? 1 : 0));
    }
    if (!text.empty()) needsSpace = edited && edits.front().range.empty();
    i = edited ? std::max(edits.front().range.end, i) : i + 1;
    if (edited) edits = edits.subspan(1);
  }
  for (const Edit& edit : edits) out.add(edit.text, 1);
}

void writePeriod(Output& output, Writer& out, const SourceFile& file, Index at) {
  out.add(".", 0);
  if (file.tokens[at].kind == TokenKind::Period) {
    output.writeTrivia(out, file, Range::of(at));
    output.writeTrailingComment(out, file, at + 1);
  }
}

void showTokens(Output& output, Writer& out, const SourceFile& file, Range range, int indent) {
  output.writeTrailingComment(out, file, range.begin);
  output.writeTrivia(out, file, range);
  for (Index begin = range.begin; begin < range.end;) {
    Index end = begin + 1;
    while (end < range.end && !file.tokens[end].startsLine) ++end;
    out.comment(indent,
                (begin == range.begin ? " " : "     ") + file.tokens.spelling({begin, end}));
    begin = end;
  }
}

}  // namespace coboo
