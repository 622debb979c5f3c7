#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "preprocess/text_word.hpp"
#include "preprocess/token_stream.hpp"

namespace coboo {

/// Forms tokens from text words, once all replacement is done.
class TokenBuilder final : public WordSink {
 public:
  TokenBuilder(TokenStream& stream, const Encoding& encoding, Diagnostics& diagnostics);

  void put(const TextWord& word) override;
  void finish(Location end);

  /// Whether debugging lines are program text here.
  [[nodiscard]] bool isDebugging() const { return element_.isDebugging; }
  [[nodiscard]] char decimalPoint() const { return element_.decimalPoint; }

 private:
  /// What an outermost source element sets for itself and for those it contains.
  struct Element {
    int depth = 0;
    bool isDebugging = false;
    char decimalPoint = '.';
  };

  /// Words being gathered into one text: an EXEC block, or a debugging line that is a comment.
  struct Gathered {
    TextWord first;
    std::string text;

    void add(const TextWord& word);
  };

  struct Lexeme {
    TokenKind kind = TokenKind::Symbol;
    std::size_t size = 1;
  };

  bool putWholeToken(const TextWord& word);
  void putEmbedded(const TextWord& word);
  void putLiteral(const TextWord& word);
  void endExec();
  void endDebuggingLine();
  void endRun();
  std::string_view textOfRun();
  Lexeme nextLexeme(std::string_view text, char previous);
  [[nodiscard]] std::size_t numberSize(std::string_view text, char previous) const;
  void add(TokenKind kind, std::string_view text, const TextWord& place);
  void attachToLineBefore(Token& token);
  void addTrivia(Trivia::Kind kind, std::string_view text, const TextWord& place);
  void track(const Token& word);

  TokenStream& stream_;
  const Encoding& encoding_;
  Diagnostics& diagnostics_;
  std::vector<TextWord> run_;  ///< Words with no space between them.
  Gathered exec_;
  Gathered debuggingLine_;
  Element element_;
  char separator_ = 0;
  bool needsNewLine_ = true;
  bool expectsPicture_ = false;
  bool sawControlCharacter_ = false;
};

}  // namespace coboo
