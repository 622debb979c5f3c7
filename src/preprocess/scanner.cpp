#include "preprocess/scanner.hpp"

#include <algorithm>
#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;
using Kind = TextWord::Kind;
using Place = ScanContext::Place;

constexpr std::string_view kCommentParagraphs =
    "AUTHOR INSTALLATION DATE-WRITTEN DATE-COMPILED DATE-MODIFIED SECURITY REMARKS";
constexpr std::string_view kEndExec = "END-EXEC";
/// The words that track() acts on in plain text.
constexpr KeywordFilter kTrackedWords = {"EXEC",           "EXECUTE",    "COMPUTE",     "ID",
                                         "IDENTIFICATION", "PROGRAM-ID", "FUNCTION-ID", "CLASS-ID",
                                         "INTERFACE-ID",   "METHOD-ID"};

std::uint8_t clampSpaces(std::size_t spaces) {
  return static_cast<std::uint8_t>(std::min<std::size_t>(spaces, UINT8_MAX));
}

/// A number with its sign and any points and commas is one text word, as it is to cobc.
std::size_t numberSize(std::string_view text) {
  const std::size_t sign = text.front() == '+' || text.front() == '-' ? 1 : 0;
  std::size_t size = skipDigits(text, sign);
  while ((at(text, size) == '.' || at(text, size) == ',') && isDigit(at(text, size + 1))) {
    size = skipDigits(text, size + 1);
  }
  return size > sign ? size : 0;
}

/// An SQL comment runs to the end of the line, unless the block ends there.
std::size_t sqlCommentSize(std::string_view rest) {
  std::string_view text = trimEnd(rest);
  const std::size_t whole = text.size();
  text.remove_suffix(text.ends_with('.') ? 1 : 0);
  const std::size_t last = text.rfind(' ');
  const bool endsBlock = last != kNowhere && sameName(text.substr(last + 1), kEndExec);
  return endsBlock ? trimEnd(text.substr(0, last)).size() : whole;
}

/// Whether the next EXEC in `text` is that of an END-EXEC.
bool endExecComesFirst(std::string_view text) {
  constexpr std::string_view kExec = "EXEC";
  for (std::size_t i = 4; i + kExec.size() <= text.size(); ++i) {
    if (upper(text[i]) == 'E' && sameName(text.substr(i, kExec.size()), kExec)) {
      return sameName(text.substr(i - 4, kEndExec.size()), kEndExec);
    }
  }
  return false;
}

/// Whether a line that starts with '*' reads as more of an expression: no two operands meet in it.
bool continuesExpression(std::string_view text) {
  text = withoutComment(text.substr(text.starts_with("**") ? 2 : 1));
  if (!text.starts_with(' ') || trimStart(text).starts_with('*')) {
    return false;
  }
  bool afterOperand = false;
  bool hasOperand = false;
  while (!(text = trimStart(text)).empty()) {
    const std::string_view word = firstWord(text);
    const bool isOperand =
        word.find_first_not_of('-') != kNowhere && !isOneOf(word, "OF IN FUNCTION");
    if (isOperand && afterOperand) {
      return isOneOf(word, "END-COMPUTE ON SIZE NOT");
    }
    afterOperand = isOperand;
    hasOperand = hasOperand || isOperand;
    text.remove_prefix(std::max<std::size_t>(word.size(), 1));
  }
  return hasOperand;
}

/// EJECT, SKIP1 to SKIP3 and TITLE each take a line of their own.
bool isListingStatement(std::string_view text, bool afterPeriod) {
  constexpr KeywordFilter kStatements = {"EJECT", "SKIP1", "TITLE"};
  if (!kStatements.admits(text.substr(0, 5)) || isAsciiWordCharacter(at(text, 5))) {
    return false;
  }
  const std::string_view word = firstWord(text);
  std::string_view rest = trimStart(text.substr(word.size()));
  if (sameName(word, "TITLE") && afterPeriod && isQuote(at(rest, 0))) {
    rest.remove_prefix(std::min(literalSize(rest), rest.size()));
  } else if (!isOneOf(word, "EJECT SKIP1 SKIP2 SKIP3")) {
    return false;
  }
  rest = trimStart(withoutComment(rest));
  return rest.empty() || rest == ".";
}

}  // namespace

Scanner::Scanner(LineJoiner lines, std::string_view text, const Encoding& encoding,
                 ScanContext& context, Diagnostics& diagnostics)
    : lines_(std::move(lines)),
      text_(text),
      encoding_(encoding),
      context_(context),
      diagnostics_(diagnostics) {}

void Scanner::scanLine() {
  words_.clear();
  taken_ = 0;
  const std::optional<Line> line = lines_.next();
  if (!line) {
    words_.push_back({.location = lines_.locate(text_.substr(text_.size())), .startsLine = true});
  } else if (line->kind == Line::Kind::Directive) {
    isSkipping_ = false;
    addWholeLine(Kind::Directive, *line);
  } else if (!isSkipping_ && !scanAsComment(*line)) {
    scanCode(*line);
  }
}

void Scanner::addWholeLine(Kind kind, const Line& line) {
  words_.push_back(
      {trimEnd(line.text), lines_.locate(line.text), kind, clampSpaces(line.indent), true});
}

/// Takes the line if it is not program text.
bool Scanner::scanAsComment(Line line) {
  const Span start{lines_.locate(line.text), 1};
  if (line.hidesCode) {
    diagnostics_.report(Diag::AmbiguousAsterisk, start,
                        "the start of a comment, not as part of a sequence area");
  }
  if (line.kind == Line::Kind::Comment || continuesCommentEntry(line)) {
    addWholeLine(Kind::Comment, line);
    return true;
  }
  if (line.invalidIndicator != 0) {
    diagnostics_.report(Diag::InvalidIndicator, start,
                        isGraphic(line.invalidIndicator) ? line.invalidIndicator : '?');
    return false;
  }
  if (!context_.hasCode && startsCompilerOptions(line.text)) {
    addWholeLine(Kind::Directive, line);
    return true;
  }
  if (isStarredComment(line)) {
    diagnostics_.report(Diag::VendorSourceText, start, "a comment that does not start with '*>'");
    line.text.remove_prefix(1);
  } else if (!context_.inExec && isListingStatement(line.text, context_.afterPeriod)) {
    diagnostics_.report(Diag::VendorSourceText, start, upper(firstWord(line.text)));
  } else {
    return false;
  }
  addWholeLine(Kind::Comment, line);
  return true;
}

/// In fixed format an entry goes on in area B. Free format has no areas, so there it goes on while
/// the lines are indented and do not look like code.
bool Scanner::continuesCommentEntry(const Line& line) {
  if (!commentEntry_) {
    return false;
  }
  constexpr std::uint32_t kAreaBIndent = kAreaB - kAreaA;
  const bool isIndented = line.indent > commentEntry_->indent;
  bool continues = line.kind == Line::Kind::Continuation;
  if (format() != ReferenceFormat::Free && commentEntry_->indent < kAreaBIndent) {
    continues = continues || line.indent >= kAreaBIndent;
  } else if (!startsLikeCode(line.text) && !isOneOf(firstWord(line.text), kCommentParagraphs)) {
    continues = continues || isIndented || commentEntry_->isEmpty;
  }
  commentEntry_->isEmpty = false;
  if (!continues) {
    commentEntry_.reset();
  }
  return continues;
}

/// After a period, '*' and '/' cannot be operators. In column 1 a '*' is one only in the midst of a
/// COMPUTE or an SQL SELECT.
bool Scanner::isStarredComment(const Line& line) {
  const char first = line.text.front();
  if (first != '*' || line.column != 0) {
    return (first == '*' || first == '/') && context_.afterPeriod && !context_.inExec &&
           !context_.inPseudoText;
  }
  if (context_.inExec) {
    const std::string_view rest = trim(line.text.substr(1));
    return !rest.empty() && !isOneOf(firstWord(rest), "FROM INTO");
  }
  if (context_.inCompute && continuesExpression(line.text)) {
    diagnostics_.report(Diag::AmbiguousAsterisk, {lines_.locate(line.text), 1},
                        "an operator, not as the start of a comment");
    return false;
  }
  return true;
}

void Scanner::scanCode(const Line& line) {
  if (line.kind == Line::Kind::Continuation) {
    diagnostics_.report(Diag::InvalidContinuation, {lines_.locate(line.text), 1},
                        "there is no line of program text to continue");
  }
  context_.hasCode = true;
  const std::string_view text = lines_.join(line);
  const Location start = lines_.locate(line.text);
  auto segment = lines_.segments().begin();
  const auto lastSegment = lines_.segments().end() - 1;
  for (std::size_t i = 0, spaces = skipSpaces(text, i); i < text.size();
       spaces = skipSpaces(text, i)) {
    // Each word is built where it stays: copying one just written stalls the processor.
    TextWord& word = words_.emplace_back();
    word.debugging = line.debugging;
    word.startsLine = words_.size() == 1;
    spaces += word.startsLine ? line.indent : 0;
    while (segment != lastSegment && segment[1].start <= i) {
      ++segment;
      if (segment->startsLine && spaces != 0) {
        word.startsLine = true;
        spaces = std::max<std::size_t>(line.indent, kAreaB - kAreaA);
      }
    }
    word.location = {start.buffer,
                     static_cast<std::uint32_t>(segment->offset + i - segment->start)};
    word.spaces = clampSpaces(spaces);
    const std::string_view rest(text.data() + i, text.size() - i);
    classify(word, rest);
    if (context_.place >= Place::AfterName && startsCommentEntry(word, rest)) {
      commentEntry_ = {line.indent, trim(afterFirstWord(rest)) == "."};
      word.kind = Kind::Comment;
      word.text = trimEnd(rest);
    }
    if (word.kind == Kind::Comment) {
      break;
    }
    i += word.text.size();
    word.isBounded = at(text, i) == ' ' || (text[i] == '.' && at(text, i + 1) == ' ');
    if (word.kind == Kind::Word && context_.isPlain() && !kTrackedWords.admits(word.text)) {
      context_.afterPeriod = false;
    } else {
      track(word, text.substr(i));
    }
  }
  for (const Line& comment : lines_.comments()) {
    addWholeLine(Kind::Comment, comment);
  }
}

/// Returns how many there were.
std::size_t Scanner::skipSpaces(std::string_view text, std::size_t& index) const {
  std::size_t count = 0;
  for (; index < text.size() && !isGraphic(text[index]); ++count) {
    const std::size_t size = isBlank(text[index]) ? 1 : encoding_.spaceSize(text.substr(index));
    if (size == 0) {
      break;
    }
    index += size;
  }
  return count;
}

/// Sets the kind and text of the word that starts `rest`.
void Scanner::classify(TextWord& word, std::string_view rest) const {
  const auto take = [&](Kind kind, std::size_t size) {
    word.kind = kind;
    word.text = {rest.data(), size};
  };
  const char first = rest.front();
  const char second = at(rest, 1);
  if (context_.inExec && first == '-' && second == '-') {
    return take(Kind::Other, sqlCommentSize(rest));
  }
  const std::size_t size =
      std::max(wordSize(rest, encoding_), isLetter(first) ? 0 : numberSize(rest));
  if (isQuote(at(rest, size)) && (size == 0 || isLiteralPrefix(rest.substr(0, size)))) {
    classifyLiteral(word, rest, size);
  } else if (size != 0) {
    take(Kind::Word, size);
  } else if (first == '.') {
    const bool endsSentence = isBlank(second) || rest.starts_with(".==") ||
                              rest.starts_with(".*>") || encoding_.spaceSize(rest.substr(1)) != 0;
    take(endsSentence ? Kind::Period : Kind::Other, 1);
  } else if (first == ',' || first == ';') {
    take(Kind::Separator, 1);
  } else if (first == '=' && second == '=') {
    take(Kind::PseudoTextDelimiter, 2);
  } else if (first == '*' && second == '>') {
    word.kind = Kind::Comment;
    word.text = trimEnd(rest.substr(2));
  } else {
    take(Kind::Other, 1);
  }
}

void Scanner::classifyLiteral(TextWord& word, std::string_view rest, std::size_t quote) const {
  const std::size_t size = literalSize(rest.substr(quote));
  if (size != kNowhere) {
    word.kind = Kind::Literal;
    word.text = rest.substr(0, quote + size);
  } else if (context_.inExec) {
    // The other language has its own comments, and its own literals of several lines.
    word.kind = Kind::Other;
    word.text = rest.substr(0, quote + 1);
  } else {
    word.kind = Kind::OpenLiteral;
    word.text = trimEnd(rest);
  }
}

bool Scanner::startsCommentEntry(const TextWord& word, std::string_view rest) const {
  if (word.kind != Kind::Word || context_.inPseudoText) {
    return false;
  }
  const bool startsParagraph =
      context_.afterPeriod || (word.startsLine && context_.place == Place::AfterName);
  return startsParagraph && isOneOf(word.text, kCommentParagraphs) &&
         (word.startsLine || trimStart(afterFirstWord(rest)).starts_with('.'));
}

void Scanner::track(TextWord& word, std::string_view rest) {
  if (word.kind == Kind::PseudoTextDelimiter && (context_.inPseudoText || !context_.inExec)) {
    context_.inPseudoText = !context_.inPseudoText;
    context_.inExec = false;
  }
  context_.inExec = context_.inExec || startsExec(word, rest);
  word.embedded = context_.inExec;
  if (context_.inExec) {
    context_.inExec = !word.is(kEndExec);
  } else if (word.is("COMPUTE")) {
    context_.inCompute = true;
  } else if (context_.inCompute) {
    context_.inCompute = word.kind != Kind::Period && !word.is("END-COMPUTE") &&
                         !(word.startsLine && startsLikeCode(word.text));
  } else if (word.kind == Kind::Word || word.kind == Kind::Literal) {
    trackPlace(word);
  }
  context_.afterPeriod = word.kind == Kind::Period;
}

/// Comment entries exist only in an identification division. Elsewhere REMARKS is a name.
void Scanner::trackPlace(const TextWord& word) {
  if (context_.place == Place::BeforeName) {
    context_.place = Place::AfterName;
  } else if (word.is("PROGRAM-ID") || word.is("FUNCTION-ID") || word.is("CLASS-ID") ||
             word.is("INTERFACE-ID") || word.is("METHOD-ID")) {
    context_.place = Place::BeforeName;
  } else if (word.is("IDENTIFICATION") || (context_.afterPeriod && word.is("ID"))) {
    context_.place = Place::InIdentification;
  } else if (context_.place != Place::Elsewhere) {
    const bool leaves = context_.afterPeriod && !isOneOf(word.text, "FACTORY OBJECT COPY REPLACE");
    context_.place = leaves ? Place::Elsewhere : Place::InIdentification;
  }
}

/// EXEC is not a reserved word, so it may also be the name of a data item or paragraph.
bool Scanner::startsExec(const TextWord& word, std::string_view rest) {
  if (!word.is("EXEC") && !word.is("EXECUTE")) {
    return false;
  }
  if (isOneOf(firstWord(rest), "SQL SQLIMS CICS DLI HTML ORACLE ADO")) {
    return true;
  }
  return isBlank(at(rest, 0)) && !startsLikeCode(rest) &&
         endExecComesFirst(text_.substr(std::min<std::size_t>(word.location.offset, text_.size())));
}

}  // namespace coboo
