#include "preprocess/token_builder.hpp"

#include <algorithm>
#include <utility>

#include "preprocess/lexical.hpp"

namespace coboo {
namespace {

using namespace lexical;
using Kind = TextWord::Kind;

/// The words that track() acts on.
constexpr KeywordFilter kTrackedWords = {
    "PIC",         "PICTURE",   "COMMA",   "MODE",     "CLASS-ID", "INTERFACE-ID", "PROGRAM-ID",
    "FUNCTION-ID", "METHOD-ID", "PROGRAM", "FUNCTION", "METHOD",   "CLASS",        "INTERFACE"};

/// A period or comma that ends the character-string is a separator.
std::size_t pictureSize(std::string_view text) {
  const std::size_t semicolon = text.find(';');
  if (semicolon != kNowhere) {
    return semicolon;
  }
  return text.size() - (text.ends_with('.') || text.ends_with(',') ? 1 : 0);
}

std::size_t symbolSize(std::string_view text) {
  const std::string_view pair = text.substr(0, 2);
  return pair == "::" || pair == "**" || pair == "<=" || pair == ">=" || pair == "<>" ? 2 : 1;
}

}  // namespace

TokenBuilder::TokenBuilder(TokenStream& stream, const Encoding& encoding, Diagnostics& diagnostics)
    : stream_(stream), encoding_(encoding), diagnostics_(diagnostics) {}

void TokenBuilder::Gathered::add(const TextWord& word) {
  if (text.empty()) {
    first = word;
  } else {
    text.append(word.startsLine ? 1 : 0, '\n').append(word.spaces, ' ');
  }
  text += word.text;
}

/// The common case: a word that is a token as it stands.
bool TokenBuilder::putWholeToken(const TextWord& word) {
  if (!word.isBounded || !run_.empty() || expectsPicture_ || word.embedded || word.debugging ||
      !exec_.text.empty() || !debuggingLine_.text.empty()) {
    return false;
  }
  if (word.kind == Kind::Period) {
    add(TokenKind::Period, word.text, word);
  } else if (word.kind == Kind::Word && isLetter(word.text.front()) && word.text.back() != '-') {
    add(TokenKind::Word, word.text, word);
  } else if (word.kind == Kind::Word && isInteger(word.text)) {
    add(TokenKind::Number, word.text, word);
  } else {
    return false;
  }
  return true;
}

void TokenBuilder::put(const TextWord& word) {
  if (!run_.empty() && !word.isAttached()) {
    endRun();
  }
  if (putWholeToken(word)) {
    return;
  }
  const bool isPlain = word.kind != Kind::Literal && word.kind != Kind::OpenLiteral &&
                       !word.isTrivia() && !word.embedded;
  if (!isPlain) {
    endRun();
  }
  const bool isLeftOut = word.debugging && !element_.isDebugging && !word.isTrivia();
  if (!debuggingLine_.text.empty() && (word.startsLine || !isLeftOut)) {
    endDebuggingLine();
  }
  if (isLeftOut) {
    endRun();
    debuggingLine_.add(word);
  } else if (word.isTrivia()) {
    addTrivia(word.kind == Kind::Comment ? Trivia::Kind::Comment : Trivia::Kind::Directive,
              word.text, word);
  } else if (word.embedded || !exec_.text.empty()) {
    putEmbedded(word);
  } else if (isPlain) {
    run_.push_back(word);
  } else {
    putLiteral(word);
  }
}

void TokenBuilder::finish(Location end) {
  endRun();
  if (!debuggingLine_.text.empty()) {
    endDebuggingLine();
  }
  if (!exec_.text.empty()) {
    diagnostics_.report(Diag::UnterminatedExec, exec_.first.span());
    endExec();
  }
  add(TokenKind::End, "", {.location = end, .startsLine = true});
}

void TokenBuilder::putEmbedded(const TextWord& word) {
  if (exec_.text.empty() && !word.is("EXEC") && !word.is("EXECUTE")) {
    // The EXEC was replaced, or stood on a debugging line.
    TextWord ordinary = word;
    ordinary.embedded = false;
    put(ordinary);
    return;
  }
  exec_.add(word);
  if (word.is("END-EXEC")) {
    endExec();
  }
}

void TokenBuilder::endExec() {
  add(TokenKind::Exec, keep(stream_.storage, std::exchange(exec_.text, {})), exec_.first);
}

void TokenBuilder::putLiteral(const TextWord& word) {
  std::string_view text = word.text;
  if (word.kind == Kind::OpenLiteral) {
    const char quote = text[text.find_first_of("\"'")];
    diagnostics_.report(Diag::UnterminatedLiteral, word.span(), quote);
    text = keep(stream_.storage, std::string(text) + quote);
  }
  add(TokenKind::Literal, text, word);
}

void TokenBuilder::endDebuggingLine() {
  addTrivia(Trivia::Kind::Comment,
            keep(stream_.storage, "D " + std::exchange(debuggingLine_.text, {})),
            debuggingLine_.first);
}

std::string_view TokenBuilder::textOfRun() {
  const auto hasGap = [](const TextWord& a, const TextWord& b) {
    return a.text.end() != b.text.begin();
  };
  if (std::ranges::adjacent_find(run_, hasGap) == run_.end()) {
    return {run_.front().text.begin(), run_.back().text.end()};
  }
  std::string text;
  for (const TextWord& word : run_) {
    text += word.text;
  }
  return keep(stream_.storage, std::move(text));
}

void TokenBuilder::endRun() {
  if (run_.empty()) {
    return;
  }
  const std::string_view text = textOfRun();
  TextWord place = run_.front();
  auto word = run_.begin();
  std::size_t wordStart = 0;
  for (std::size_t i = 0; i < text.size();) {
    for (; i >= wordStart + word->text.size(); ++word) {
      wordStart += word->text.size();
    }
    place.location = word->location;
    place.location.offset += word->replaced ? 0 : i - wordStart;
    const Lexeme lexeme = nextLexeme(text.substr(i), i == 0 ? ' ' : text[i - 1]);
    if (lexeme.kind == TokenKind::Symbol && (text[i] == ',' || text[i] == ';')) {
      separator_ = text[i];
    } else {
      add(lexeme.kind, text.substr(i, lexeme.size), place);
      place.spaces = 0;
      place.startsLine = false;
    }
    i += lexeme.size;
  }
  needsNewLine_ = needsNewLine_ || place.startsLine;
  run_.clear();
}

TokenBuilder::Lexeme TokenBuilder::nextLexeme(std::string_view text, char previous) {
  // CURRENCY SIGN ... WITH PICTURE SYMBOL has no picture.
  if (expectsPicture_ && previous == ' ' && !isOneOf(text, "IS SYMBOL") && pictureSize(text) != 0) {
    return {TokenKind::Picture, pictureSize(text)};
  }
  std::size_t word = text.front() == '-' ? 0 : wordSize(text, encoding_);
  while (word != 0 && text[word - 1] == '-') {
    --word;
  }
  const std::size_t number = isLetter(text.front()) ? 0 : numberSize(text, previous);
  if (word > number) {
    return {TokenKind::Word, word};
  }
  if (number != 0) {
    return {TokenKind::Number, number};
  }
  return {text.front() == '.' ? TokenKind::Period : TokenKind::Symbol, symbolSize(text)};
}

std::size_t TokenBuilder::numberSize(std::string_view text, char previous) const {
  const auto signSize = [&](std::size_t i) {
    return at(text, i) == '+' || at(text, i) == '-' ? 1U : 0U;
  };
  // Directly after an operand, a sign is an operator and a point is a separator.
  const bool afterOperand = isAsciiWordCharacter(previous) || !isAscii(previous) || previous == ')';
  if (afterOperand && !isDigit(text.front())) {
    return 0;
  }
  const std::size_t sign = signSize(0);
  std::size_t size = skipDigits(text, sign);
  const auto exponentEnd = [&](std::size_t from) {
    const std::size_t digits = from + 1 + signSize(from + 1);
    return upper(at(text, from)) == 'E' && isDigit(at(text, digits)) ? skipDigits(text, digits)
                                                                     : from;
  };
  if (at(text, size) == element_.decimalPoint) {
    const std::size_t fractionEnd = skipDigits(text, size + 1);
    const bool hasDigits = size > sign || fractionEnd > size + 1;
    if (const std::size_t end = exponentEnd(fractionEnd); hasDigits && end > size + 1) {
      size = end;
    }
  }
  return size > sign ? size : 0;
}

void TokenBuilder::add(TokenKind kind, std::string_view text, const TextWord& place) {
  std::vector<Token>& tokens = stream_.tokens;
  if (tokens.size() == tokens.capacity()) {
    // Room that is never touched takes no memory, while each move needs twice the tokens' own.
    tokens.reserve(tokens.size() + std::clamp<std::size_t>(tokens.size() * 7, 64, 1U << 24U));
  }
  const bool startsLine = place.startsLine || needsNewLine_;
  const bool needsSpace = separator_ != 0 && !startsLine && place.spaces == 0;
  Token& token = tokens.emplace_back();
  token.data = text.data();
  token.location = place.location;
  token.size = static_cast<std::uint32_t>(text.size());
  token.kind = kind;
  token.spaces = needsSpace ? 1 : place.spaces;
  token.startsLine = startsLine;
  token.separator = separator_;
  separator_ = 0;
  needsNewLine_ = false;
  expectsPicture_ = expectsPicture_ && token.is("IS");
  if (kind == TokenKind::Picture && startsLine && text.front() == '$') {
    attachToLineBefore(token);
  }
  if (kind == TokenKind::Word && kTrackedWords.admits(text)) {
    track(token);
  } else if (kind == TokenKind::Symbol && static_cast<unsigned char>(text.front()) < ' ' &&
             !std::exchange(sawControlCharacter_, true)) {
    diagnostics_.report(Diag::BinaryInput, token.span(), static_cast<int>(text.front()));
  }
}

/// cobc drops a free-format line that starts with '$', taking it for a directive.
void TokenBuilder::attachToLineBefore(Token& token) {
  token.startsLine = false;
  token.spaces = 1;
  const std::size_t index = stream_.tokens.size() - 1;
  for (auto trivia = stream_.trivia.rbegin();
       trivia != stream_.trivia.rend() && trivia->before == index; ++trivia) {
    ++trivia->before;
    needsNewLine_ = true;
  }
}

void TokenBuilder::addTrivia(Trivia::Kind kind, std::string_view text, const TextWord& place) {
  const bool ownLine = place.startsLine || needsNewLine_ || !exec_.text.empty();
  stream_.trivia.push_back({kind, ownLine, place.spaces,
                            static_cast<std::uint32_t>(stream_.tokens.size()), place.location,
                            text});
  needsNewLine_ = true;
}

/// Follows the words that change how later text is read.
void TokenBuilder::track(const Token& word) {
  const auto follows = [&](std::string_view previous, std::size_t distance = 1) {
    return stream_.tokens.size() > distance && (&word - distance)->is(previous);
  };
  if (word.is("PIC") || word.is("PICTURE")) {
    expectsPicture_ = true;
  } else if (word.is("COMMA") && (follows("DECIMAL-POINT") || follows("DECIMAL-POINT", 2))) {
    element_.decimalPoint = ',';
  } else if (word.is("MODE") && follows("DEBUGGING")) {
    element_.isDebugging = true;
  } else if (word.is("CLASS-ID") || word.is("INTERFACE-ID")) {
    element_ = {.depth = 1};
  } else if (word.is("PROGRAM-ID") || word.is("FUNCTION-ID") || word.is("METHOD-ID")) {
    ++element_.depth;
  } else if ((word.is("PROGRAM") || word.is("FUNCTION") || word.is("METHOD")) && follows("END")) {
    element_ = --element_.depth > 0 ? element_ : Element{};
  } else if ((word.is("CLASS") || word.is("INTERFACE")) && follows("END")) {
    element_ = {};
  }
}

}  // namespace coboo
