#include "driver/plain_source.hpp"

#include <algorithm>

namespace coboo {
namespace {

/// cobc cuts a line at 512 bytes. A line is ended once it is this long, and no piece of a literal
/// is much longer.
constexpr std::size_t kLongLine = 200;

/// A marker has no escapes, and cobc copies its name into the comments and strings of C.
std::string markerName(std::string_view path) {
  std::string name(path);
  std::ranges::replace_if(
      name, [](unsigned char c) { return c < ' ' || c == '"' || c == '\\' || c == '*'; }, '_');
  return name;
}

class Flattener {
 public:
  explicit Flattener(const SourceManager& sources) : sources_(sources) {}

  void directive(const Trivia& trivia) {
    startLine(trivia.location);
    text_ += trivia.text;
    column_ = kLongLine;
  }

  void token(const Token& token) {
    if (token.separator != 0 && column_ < kLongLine) append({&token.separator, 1});
    const bool spaced = token.spaces > 0 || token.startsLine;
    if (token.startsLine || (spaced && column_ >= kLongLine)) startLine(token.location);
    if (spaced) append(" ");
    if (token.kind == TokenKind::Literal && token.size > kLongLine) return longLiteral(token);
    append(token.text());
  }

  std::string take() { return std::move(text_) + "\n"; }

 private:
  void append(std::string_view text) {
    text_ += text;
    column_ += text.size();
  }

  void startLine(Location location) {
    text_ += '\n';
    column_ = 0;
    ++line_;
    if (!location.valid() || (location.buffer == buffer_ && sources_.line(location) == line_)) {
      return;
    }
    buffer_ = location.buffer;
    line_ = sources_.line(location);
    text_ += fmt::format("#line {} \"{}\"\n", line_, markerName(sources_.path(buffer_)));
  }

  /// Joins pieces with &. They hold an even count of characters, which keeps hexadecimal whole.
  void longLiteral(const Token& token) {
    const std::string_view text = token.text();
    const char quote = text.back();
    const std::string_view opening = text.substr(0, text.find(quote) + 1);
    const Encoding& encoding = sources_.encoding(token.location.buffer);
    std::size_t start = 0;
    for (std::size_t at = opening.size(), count = 0; at + 1 < text.size(); ++count) {
      if (at - start >= kLongLine && count % 4 == 0) {
        append(fmt::format("{}{} &", text.substr(start, at - start), quote));
        startLine(token.location);
        append(fmt::format(" {}", opening));
        start = at;
      }
      at += text[at] == quote ? 2 : encoding.characterSize(text.substr(at));
    }
    append(text.substr(start));
  }

  const SourceManager& sources_;
  std::string text_ = "       >>SOURCE FORMAT FREE";
  BufferId buffer_ = 0;
  std::uint32_t line_ = 0;
  std::size_t column_ = kLongLine;
};

}  // namespace

std::optional<ReferenceFormat> formatThatGives(const TokenStream& stream,
                                               const SourceManager& sources,
                                               PreprocessOptions options) {
  if (options.format != ReferenceFormat::Auto) return options.format;
  SourceManager scratch;
  const BufferId buffer = scratch.add(std::string(sources.path(stream.buffer)),
                                      std::string(sources.bytes(stream.buffer)), options.encoding);
  for (const ReferenceFormat format :
       {ReferenceFormat::Fixed, ReferenceFormat::Free, ReferenceFormat::Variable}) {
    options.format = format;
    Diagnostics diagnostics;
    const TokenStream other = preprocess(scratch, buffer, options, diagnostics);
    const bool misread =
        std::ranges::count(diagnostics.all(), Diag::InvalidIndicator, &Diagnostic::id) > 0;
    if (!misread && std::ranges::equal(other.tokens, stream.tokens, {}, &Token::text, &Token::text))
      return format;
  }
  return std::nullopt;
}

std::string flatten(const TokenStream& stream, const SourceManager& sources) {
  Flattener flattener(sources);
  auto trivia = stream.trivia.begin();
  for (std::size_t index = 0; index < stream.tokens.size(); ++index) {
    for (; trivia != stream.trivia.end() && trivia->before == index; ++trivia) {
      if (trivia->kind == Trivia::Kind::Directive) flattener.directive(*trivia);
    }
    if (stream.tokens[index].kind != TokenKind::End) flattener.token(stream.tokens[index]);
  }
  return flattener.take();
}

}  // namespace coboo
