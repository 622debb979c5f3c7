#include "preprocess/line_reader.hpp"

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;

void skipBlanks(Line& line) {
  for (; !line.text.empty() && isBlank(line.text.front()); line.text.remove_prefix(1)) {
    line.column = line.text.front() == '\t' ? nextTabStop(line.column) : line.column + 1;
  }
}

void skip(Line& line, std::uint32_t size) {
  line.text.remove_prefix(size);
  line.column += size;
}

/// Classifies program text that starts at `column`, in an area that starts at `margin`.
Line readText(std::string_view text, std::uint32_t column, std::uint32_t margin) {
  Line line{.text = text, .column = column};
  skipBlanks(line);
  line.indent = line.column - std::min(margin, line.column);
  if (line.text.starts_with("*>")) {
    line.kind = Line::Kind::Comment;
    skip(line, 2);
  } else if (startsDirective(line.text)) {
    const std::string_view name = firstWord(line.text.substr(2));
    if (line.text.front() == '>' && sameName(name, "D")) {
      skip(line, name.end() - line.text.begin());
      skipBlanks(line);
      line.debugging = true;
    } else {
      line.kind = Line::Kind::Directive;
    }
  }
  return line;
}

Line comment(std::string_view text) {
  return {.kind = Line::Kind::Comment, .text = text.substr(text.starts_with('>') ? 1 : 0)};
}

}  // namespace

std::optional<Line> LineReader::next() {
  while (!rest_.empty()) {
    const std::string_view text = takeLine(rest_);
    Line line;
    if (text.starts_with("#line ")) {
      line = comment(text);
    } else {
      line = format_ == ReferenceFormat::Free ? readText(text, 0, 0) : readCard(text);
    }
    if (!line.text.empty() || line.kind == Line::Kind::Comment) {
      isAtStart_ = isAtStart_ && line.kind != Line::Kind::Code;
      return line;
    }
  }
  return std::nullopt;
}

Line LineReader::readCard(std::string_view line) {
  const Card card = cutter_.cut(line);
  const bool isFixed = format_ == ReferenceFormat::Fixed;
  const std::string_view text = isFixed ? card.text : card.textAndTail();
  const std::string_view whole(line.begin(), text.end());

  // These may start anywhere before the program text area too.
  const std::string_view start = trimStart(whole);
  if (start.begin() < text.begin()) {
    if (start.starts_with("*>")) {
      return readText(line, 0, kAreaA);
    }
    if (startsDirective(start) || (isAtStart_ && startsCompilerOptions(start))) {
      Line early = readText(start.begin() < card.sequence.end() ? line : whole, 0, kAreaA);
      early.kind = early.debugging ? Line::Kind::Code : Line::Kind::Directive;
      return early;
    }
  }
  const std::string_view fromIndicator = whole.substr(card.sequence.size());
  if (card.indicator == '$' || fromIndicator.starts_with(">>")) {
    Line directive = readText(fromIndicator, kIndicatorColumn, kAreaA);
    directive.kind = directive.debugging ? Line::Kind::Code : Line::Kind::Directive;
    return directive;
  }
  if (card.indicator == '*' || card.indicator == '/') {
    // Prose may overrun the margin; only what is laid out as an identification area is dropped.
    const bool isTagged = card.width == kCardWidth || card.tailStandsApart();
    return comment(isTagged ? text : card.textAndTail());
  }
  if (line.starts_with('*')) {
    Line starred = comment(whole.substr(1));
    starred.hidesCode =
        card.indicator == ' ' && trim(card.sequence).find(' ') == kNowhere && startsLikeCode(text);
    return starred;
  }

  Line result = readText(text, card.textColumn, kAreaA);
  result.padding = kRightMargin - std::min(card.width, kRightMargin);
  if (upper(card.indicator) == 'D') {
    result.debugging = true;
    result.kind = result.kind == Line::Kind::Directive ? Line::Kind::Comment : result.kind;
  } else if (result.kind != Line::Kind::Comment && card.indicator == '-') {
    result.kind = Line::Kind::Continuation;
  } else if (card.indicator != ' ' && card.indicator != '-') {
    result.invalidIndicator = card.indicator;
  }
  return result;
}

}  // namespace coboo
