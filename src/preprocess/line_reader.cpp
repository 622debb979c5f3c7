#include "preprocess/line_reader.hpp"

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;

void skipBlanks(Line& line) {
  std::string_view text = line.text;
  std::size_t column = line.column;
  for (; !text.empty() && isBlank(text.front()); text.remove_prefix(1)) {
    column = text.front() == '\t' ? nextTabStop(column) : column + 1;
  }
  line.text = text;
  line.column = column;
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

Line readDirective(std::string_view text, std::uint32_t column) {
  Line line = readText(text, column, kAreaA);
  line.kind = line.debugging ? Line::Kind::Code : Line::Kind::Directive;
  return line;
}

Line comment(std::string_view text) {
  return {.kind = Line::Kind::Comment, .text = text.substr(text.starts_with('>') ? 1 : 0)};
}

}  // namespace

std::optional<Line> LineReader::next() {
  while (!rest_.empty()) {
    const std::string_view text = takeLine(rest_);
    // Line markers, in both of the forms that coboo writes.
    if (text.starts_with("#line ") || text.starts_with("REPLACE OFF.#line ")) {
      return comment(text);
    }
    const Line line = format_ == ReferenceFormat::Free ? readText(text, 0, 0) : readCard(text);
    if (!line.text.empty() || line.kind == Line::Kind::Comment) {
      isAtStart_ = isAtStart_ && line.kind != Line::Kind::Code;
      return line;
    }
  }
  return std::nullopt;
}

/// Nothing for a line of program text, or one that is a comment or directive from area A on.
std::optional<Line> LineReader::readMargin(std::string_view line, const Card& card) const {
  const std::string_view whole(line.begin(), overrunningText(card).end());
  const std::string_view start = trimStart(whole);
  if (start.begin() < card.text.begin()) {
    if (start.starts_with("*>")) {
      return readText(whole, 0, kAreaA);
    }
    if (startsDirective(start) || (isAtStart_ && startsCompilerOptions(start))) {
      return readDirective(whole, 0);
    }
  }
  const std::string_view fromIndicator = whole.substr(card.sequence.size());
  if (card.indicator == '$' || fromIndicator.starts_with(">>")) {
    return readDirective(fromIndicator, kIndicatorColumn);
  }
  if (card.indicator == '*' || card.indicator == '/') {
    return comment(overrunningText(card));
  }
  if (line.starts_with('*')) {
    Line starred = comment(whole.substr(1));
    starred.hidesCode = card.indicator == ' ' && trim(card.sequence).find(' ') == kNowhere &&
                        startsLikeCode(card.text);
    return starred;
  }
  return std::nullopt;
}

/// Prose and options may overrun the margin: only what is laid out as an identification area goes.
std::string_view LineReader::overrunningText(const Card& card) const {
  const bool isTagged =
      format_ == ReferenceFormat::Fixed && (card.width == kCardWidth || card.tailStandsApart());
  return isTagged ? card.text : card.textAndTail();
}

Line LineReader::readCard(std::string_view line) {
  const Card card = cutter_.cut(line);
  const bool isPlain =
      card.indicator == ' ' && (card.sequence == "      " || isInteger(card.sequence));
  if (const std::optional<Line> special = isPlain ? std::nullopt : readMargin(line, card)) {
    return *special;
  }
  std::string_view text = format_ == ReferenceFormat::Fixed ? card.text : card.textAndTail();
  if (!card.tail.empty() && card.width != kCardWidth &&
      (startsDirective(trimStart(text)) || endingOf(text).comment != kNowhere)) {
    text = overrunningText(card);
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
