#include "preprocess/line_joiner.hpp"

#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;

/// The index of the quote in a floating continuation indicator, `"-`, that ends `text`.
std::size_t floatingIndicatorIn(std::string_view text, char openQuote) {
  text = trimEnd(text);
  if (!text.ends_with('-') && text.find('*') == kNowhere) {
    return kNowhere;
  }
  text = trimEnd(text.substr(0, endingOf(text, openQuote).comment));
  if (!text.ends_with("\"-") && !text.ends_with("'-")) {
    return kNowhere;
  }
  const std::size_t quote = text.size() - 2;
  return endingOf(text.substr(0, quote), openQuote).openQuote == text[quote] ? quote : kNowhere;
}

}  // namespace

LineJoiner::LineJoiner(BufferId buffer, std::string_view text, LineReader reader,
                       TextStorage& storage, Diagnostics& diagnostics)
    : buffer_(buffer), text_(text), reader_(reader), storage_(storage), diagnostics_(diagnostics) {}

std::optional<Line> LineJoiner::next() {
  if (ahead_.empty()) {
    return reader_.next();
  }
  const Line line = ahead_[aheadTaken_++];
  if (aheadTaken_ == ahead_.size()) {
    ahead_.clear();
    aheadTaken_ = 0;
  }
  return line;
}

/// The next line that is not a comment; null at the end of the file.
const Line* LineJoiner::peek() {
  while (ahead_.empty() || ahead_.back().kind == Line::Kind::Comment) {
    const std::optional<Line> line = reader_.next();
    if (!line) {
      return nullptr;
    }
    ahead_.push_back(*line);
  }
  return &ahead_.back();
}

bool LineJoiner::isContinued() {
  const Line* following = format() == ReferenceFormat::Free ? nullptr : peek();
  return following != nullptr && following->kind == Line::Kind::Continuation;
}

Line LineJoiner::takeContinuation() {
  const Line line = ahead_.back();
  comments_.insert(comments_.end(), ahead_.begin() + aheadTaken_, ahead_.end() - 1);
  ahead_.clear();
  aheadTaken_ = 0;
  return line;
}

/// Tabs become spaces inside literals too, as they do in cobc.
void LineJoiner::append(const Line& line, std::string_view text) {
  std::size_t column = line.column;
  for (bool startsLine = true;; startsLine = false) {
    segments_.push_back({joined_.size(), locate(text).offset, startsLine});
    const std::size_t tab = text.find('\t');
    joined_ += text.substr(0, tab);
    if (tab == kNowhere) {
      return;
    }
    column += tab;
    joined_.append(nextTabStop(column) - column, ' ');
    column = nextTabStop(column);
    text.remove_prefix(tab + 1);
  }
}

std::string_view LineJoiner::dropComment(std::string_view text, char openQuote) {
  const std::size_t comment = endingOf(text, openQuote).comment;
  if (comment != kNowhere) {
    comments_.push_back({.kind = Line::Kind::Comment, .text = text.substr(comment + 2)});
  }
  return text.substr(0, comment);
}

void LineJoiner::resumeLiteral(Line& line, char quote) {
  if (line.text.front() == quote) {
    line.text.remove_prefix(1);
    ++line.column;
  } else {
    diagnostics_.report(Diag::InvalidContinuation, {locate(line.text), 1},
                        fmt::format("a literal must be continued after a {}", quote));
  }
}

std::string_view LineJoiner::join(const Line& line) {
  segments_.clear();
  comments_.clear();
  const std::string_view trimmed = trimEnd(line.text);
  if (trimmed.find('\t') == kNowhere && floatingIndicatorIn(trimmed, 0) == kNowhere &&
      !isContinued()) {
    segments_.emplace_back().offset = locate(trimmed).offset;
    return trimmed;
  }
  joined_.clear();
  char quote = 0;
  for (Line current = line;;) {
    const std::size_t floating = floatingIndicatorIn(current.text, quote);
    if (floating != kNowhere && peek() != nullptr &&
        peek()->text.front() == current.text[floating]) {
      dropComment(current.text, quote);
      append(current, current.text.substr(0, floating));
      quote = current.text[floating];
      current = takeContinuation();
      resumeLiteral(current, quote);
      continue;
    }
    if (!isContinued()) {
      append(current, current.text);
      return keep(storage_, joined_);
    }
    const std::string_view text = dropComment(current.text, quote);
    quote = endingOf(text, quote).openQuote;
    const bool reachesMargin = current.padding == 0 && trimEnd(text) == current.text;
    append(current, quote != 0 ? text : trimEnd(text));
    joined_.append(quote != 0 ? current.padding : 0, ' ');
    current = takeContinuation();
    const char first = current.text.front();
    if (quote != 0) {
      resumeLiteral(current, quote);
    } else if (isQuote(first) && joined_.ends_with(first)) {
      // A quote in column 72 may be the first half of a doubled one. Otherwise two literals meet.
      if (reachesMargin && at(current.text, 1) == first) {
        resumeLiteral(current, first);
      } else {
        joined_ += ' ';
      }
    }
  }
}

}  // namespace coboo
