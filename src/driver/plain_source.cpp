#include "driver/plain_source.hpp"

#include <algorithm>

#include "emit/writer.hpp"
#include "lower/data/copy.hpp"

namespace coboo {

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

std::string flatten(const TokenStream& stream, const SourceManager& sources,
                    const OutputOptions& options) {
  Writer out(sources, options, stream.encoding);
  out.beginFile();
  auto trivia = stream.trivia.begin();
  for (std::size_t index = 0; index < stream.tokens.size(); ++index) {
    for (; trivia != stream.trivia.end() && trivia->before == index; ++trivia) {
      if (trivia->kind == Trivia::Kind::Directive) out.directive(trivia->text);
    }
    const Token& token = stream.tokens[index];
    if (token.kind == TokenKind::End) break;
    if (token.separator != 0 && out.lineIsOpen()) out.add({&token.separator, 1}, 0);
    if (token.kind == TokenKind::Exec) {
      out.foreignLines(token.spaces, token.text(), token.location);
    } else if (!out.lineIsOpen() || (token.startsLine && mayStartLine(stream.tokens, index))) {
      out.line(token.spaces, token.text(), token.location);
    } else {
      out.add(token.text(), token.spaces > 0 || token.startsLine || token.separator != 0 ? 1 : 0);
    }
  }
  return out.take();
}

}  // namespace coboo
