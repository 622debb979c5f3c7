#include "emit/writer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "emit/breaks.hpp"
#include "source/names.hpp"

namespace coboo {
namespace {

/// Columns 8 to 72.
constexpr std::size_t kFixedWidth = 65;
constexpr std::size_t kFreeWidth = 100;
/// Well inside the 255 bytes that the standard allows; cobc cuts a line at 512.
constexpr std::size_t kLongestFreeLine = 200;
constexpr std::size_t kContinuationIndent = 4;
constexpr std::size_t kPieceSize = 1 << 20;
/// A gap of up to this many lines is kept as blank lines, which read better than a marker.
constexpr std::uint32_t kLargestGap = 2;

/// cobc copies a marker's path into C strings and comments without escaping it.
std::string markerPath(std::string_view path) {
  constexpr std::size_t kLongestPath = 400;
  std::string safe(path.substr(path.size() - std::min(path.size(), kLongestPath)));
  for (char& c : safe) {
    if (static_cast<unsigned char>(c) < ' ' || c == '"' || c == '\\' || c == '*') c = '_';
  }
  return safe;
}

/// Where a `#` at the start of a line is the compiler's own mark of area A, the marker follows a
/// statement that the compiler's preprocessor removes. Generated text has no REPLACE to turn off.
std::string lineMarker(const Target& target, std::uint32_t line, std::string_view path) {
  return fmt::format("{}#line {} \"{}\"\n", target.has(Quirk::HashMarksAreaA) ? "REPLACE OFF." : "",
                     line, markerPath(path));
}

std::string_view trimmed(std::string_view text) {
  return text.substr(std::min(text.find_first_not_of(' '), text.size()));
}

}  // namespace

std::string alphanumericLiteral(std::string_view bytes, bool asHex) {
  if (bytes.empty()) return "\" \"";
  if (!asHex && std::ranges::all_of(bytes, [](char c) { return c >= ' ' && c <= '~' && c != '"'; }))
    return fmt::format("\"{}\"", bytes);
  std::string literal = "X\"";
  for (const char c : bytes) literal += fmt::format("{:02X}", static_cast<unsigned char>(c));
  return literal + '"';
}

std::size_t Writer::width() const {
  if (fixed()) return kFixedWidth;
  return words_ == Words::Foreign ? kLongestFreeLine : kFreeWidth;
}

void Writer::beginFile() {
  // Indented so that a compiler which starts in fixed format reads it too.
  if (!fixed()) directive("       >>SOURCE FORMAT FREE");
}

void Writer::line(int indent, std::string_view text, Location origin, Words words) {
  endLine();
  moveTo(origin, text);
  words_ = words;
  lineHasOrigin_ = origin.valid();
  indent_ = std::min<std::size_t>(indent, width() / 2);
  pending_ = text;
  open_ = true;
}

void Writer::foreignLines(int indent, std::string_view text, Location origin) {
  std::size_t end = std::min(text.find('\n'), text.size());
  line(indent, text.substr(0, end), origin, Words::Foreign);
  while (end + 1 < text.size()) {
    text.remove_prefix(end + 1);
    end = std::min(text.find('\n'), text.size());
    const std::string_view words = trimmed(text.substr(0, end));
    line(std::max(static_cast<int>(end - words.size()), kAreaB), words, {}, Words::Foreign);
  }
}

void Writer::add(std::string_view text, int spaces) {
  if (!open_) return line(kAreaB, text);
  pending_.append(spaces, ' ').append(text);
}

void Writer::endLine() {
  if (!std::exchange(open_, false)) return;
  wrap(indent_, pending_);
  noteLastWord(pending_);
  words_ = Words::Users;
}

void Writer::blankLine() {
  endLine();
  if (!text_.ends_with("\n\n")) physicalLine(' ', 0, "");
}

void Writer::moveTo(Location origin, std::optional<std::string_view> next) {
  if (!origin.valid()) return;
  if (origin != std::exchange(origin_, origin)) {
    originLine_ = sources_->line(origin);
    marker_.clear();
  }
  const std::uint32_t line = originLine_;
  if (origin.buffer == buffer_ && line >= nextLine_ && line - nextLine_ <= kLargestGap) {
    while (nextLine_ < line) physicalLine(' ', 0, "");
    return;
  }
  if (!next || !markerFitsBetween(lastWord_, *next)) return;
  if (options_->marksLines()) {
    if (marker_.empty()) marker_ = lineMarker(target(), line, sources_->path(origin.buffer));
    text_ += marker_;
  }
  buffer_ = origin.buffer;
  nextLine_ = line;
}

void Writer::physicalLine(char indicator, std::size_t indent, std::string_view text) {
  constexpr std::size_t kSequenceArea = 6;
  if (text_.size() > kPieceSize) {
    pieces_.push_back(std::exchange(text_, {}));
    text_.reserve(2 * kPieceSize);
  }
  if (fixed() && (!text.empty() || indicator != ' ')) text_.append(kSequenceArea, ' ') += indicator;
  // Even in free format, cobc drops a line whose first character from column 7 on is `$`
  // (Quirk::DollarStartsDirective).
  const std::size_t hidden = std::min(kSequenceArea - std::min(indent, kSequenceArea), text.size());
  if (!fixed() && !text.starts_with('$') && trimmed(text.substr(hidden)).starts_with('$'))
    indent = kSequenceArea;
  if (!text.empty()) text_.append(indent, ' ').append(text);
  text_ += '\n';
  ++nextLine_;
}

void Writer::wrap(std::size_t indent, std::string_view text) {
  const std::size_t continued = indent + kContinuationIndent;
  while (indent + text.size() > width()) {
    std::size_t fits = wordSize(text);
    for (std::size_t end = fits; indent + end <= width();) {
      fits = end;
      end = text.size() - trimmed(text.substr(end)).size();
      end += wordSize(text.substr(end));
    }
    if (words_ == Words::Generated) fits = phraseBreak(text, fits, width() - continued);
    const std::string_view part = text.substr(0, fits);
    if (indent + fits <= width()) {
      physicalLine(' ', indent, part);
    } else if (!fixed() && kAreaB + fits > width() && kAreaB + fits <= kLongestFreeLine &&
               !canBeConcatenated(part)) {
      physicalLine(' ', kAreaB, part);
    } else if (kAreaB + fits > width() && part.find_first_of("\"'") < part.find_last_of("\"'")) {
      splitLiteral(indent, part);
    } else if (const std::size_t open = part.substr(0, width() - kAreaB).rfind('(');
               kAreaB + fits > width() && open != std::string_view::npos && open > 0) {
      fits = open;
      physicalLine(' ', kAreaB, part.substr(0, fits));
    } else if (const std::size_t colon = part.substr(0, width() - kAreaB).rfind(':');
               kAreaB + fits > width() && colon != std::string_view::npos) {
      fits = colon + 1;
      physicalLine(' ', kAreaB, part.substr(0, fits));
    } else {
      physicalLine(' ', width() - std::min(fits, width()), part);
    }
    text = trimmed(text.substr(fits));
    if (text.empty()) return;
    noteLastWord(part);
    if (part.size() == fits && words_ == Words::Users && lineHasOrigin_) moveTo(origin_, text);
    indent = continued;
  }
  physicalLine(' ', indent, text);
}

void Writer::noteLastWord(std::string_view text) {
  constexpr std::size_t kLongestKeyword = 10;
  const std::string_view end = text.substr(text.size() - std::min(text.size(), kLongestKeyword));
  lastWord_ = end.substr(end.find_last_of(" (:") + 1);
}

std::size_t Writer::wholeCharacters(std::string_view text, std::size_t limit) const {
  std::size_t size = 0;
  while (size < text.size()) {
    const std::size_t next = size + encoding_->characterSize(text.substr(size));
    if (next > limit) break;
    size = next;
  }
  return std::max<std::size_t>(size, 1);
}

/// Free format joins the pieces with `&`. Fixed format, which is for compilers that may lack it,
/// uses continuation lines: there each piece must end in the last column.
void Writer::splitLiteral(std::size_t indent, std::string_view word) {
  const std::size_t open = word.find_first_of("\"'");
  const char quote = word[open];
  std::size_t close = open + 1;
  while (close < word.size() &&
         (word[close] != quote || word.substr(close + 1).starts_with(quote))) {
    close += word[close] == quote ? 2 : 1;
  }
  close = std::min(close, word.size());
  const std::size_t prefixAt = word.substr(0, open).find_last_of("(,&") + 1;
  if (prefixAt > 0) physicalLine(' ', kAreaB, word.substr(0, prefixAt));
  const std::string_view prefix = word.substr(prefixAt, open - prefixAt);
  const bool endsWithZero = sameName(prefix, "Z");
  std::string_view content = word.substr(open + 1, close - open - 1);
  constexpr std::size_t kFixedPiece = 56;
  constexpr std::size_t kFreePiece = 80;
  constexpr std::size_t kFreeIndent = 12;

  for (bool first = true;; first = false) {
    std::size_t size = wholeCharacters(content, fixed() ? kFixedPiece : kFreePiece);
    const bool last = size >= content.size();
    if (const std::size_t space = content.rfind(' ', size - 1);
        !last && !fixed() && space != std::string_view::npos && space > size / 2) {
      size = space + 1;
    }
    // A doubled quote stays whole, and a quote in the last column would read as the closing one.
    const std::size_t beforeQuotes = content.substr(0, size).find_last_not_of(quote) + 1;
    if (!last) size = beforeQuotes > 0 ? beforeQuotes : size - size % 2;
    const bool prefixed = fixed() ? first : last || !endsWithZero;
    std::string piece =
        fmt::format("{}{}{}", prefixed ? prefix : "", quote, content.substr(0, size));
    if (last || !fixed()) piece += quote;
    if (!last && !fixed()) piece += " &";
    const std::string_view rest = last ? word.substr(std::min(close + 1, word.size())) : "";
    const bool restFits = rest.size() <= 2;
    if (restFits) piece += rest;
    const std::size_t fixedIndent = last ? kAreaB : width() - std::min(piece.size(), width());
    physicalLine(fixed() && !first ? '-' : ' ',
                 fixed() ? fixedIndent : std::min(indent, kFreeIndent), piece);
    if (!restFits) wrap(indent, rest);
    if (last) return;
    content.remove_prefix(size);
  }
}

void Writer::comment(int indent, std::string_view text, Location origin) {
  endLine();
  moveTo(origin, std::nullopt);
  const std::size_t margin = std::min<std::size_t>(indent, width() / 2);
  const std::size_t room = width() - margin - 2;
  do {
    std::size_t size = text.size() <= room ? text.size() : wholeCharacters(text, room);
    if (const std::size_t space = text.rfind(' ', size);
        size < text.size() && space != std::string_view::npos && space > room / 2) {
      size = space;
    }
    std::string part(text.substr(0, size));
    std::ranges::replace_if(
        part, [](char c) { return c == '\n' || c == '\r' || c == '\t' || c == 0; }, ' ');
    physicalLine(fixed() ? '*' : ' ', margin, fixed() ? part : "*>" + part);
    text.remove_prefix(size);
  } while (!text.empty());
}

void Writer::trailingComment(std::string_view text) {
  if (!open_ || fixed() || indent_ + pending_.size() + text.size() + 3 > width()) {
    return comment(static_cast<int>(indent_), text);
  }
  noteLastWord(pending_);
  physicalLine(' ', indent_, pending_.append(" *>").append(text));
  open_ = false;
}

void Writer::directive(std::string_view text) {
  endLine();
  if (fixed() && text.starts_with('$')) return physicalLine('$', 0, text.substr(1));
  physicalLine(' ', 0, text);
}

void Writer::append(Writer&& other) {
  endLine();
  other.endLine();
  if (!other.pieces_.empty()) {
    pieces_.push_back(std::exchange(text_, {}));
    for (std::string& piece : std::exchange(other.pieces_, {})) pieces_.push_back(std::move(piece));
  }
  text_ += other.text_;
  lastWord_ = other.lastWord_;
  nextLine_ = other.buffer_ != 0 ? other.nextLine_ : nextLine_ + other.nextLine_;
  if (other.buffer_ != 0) buffer_ = other.buffer_;
  other.text_ = std::string();
}

std::string Writer::take() {
  endLine();
  pieces_.push_back(std::exchange(text_, {}));
  std::size_t size = 0;
  for (const std::string& piece : pieces_) size += piece.size();
  std::string whole;
  whole.reserve(size);
  for (; !pieces_.empty(); pieces_.erase(pieces_.begin()))
    whole += std::string(std::move(pieces_.front()));
  return whole;
}

}  // namespace coboo
