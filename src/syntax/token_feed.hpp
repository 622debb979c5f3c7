#pragma once

// Presents a range of coboo's tokens to ANTLR. Only the grammar's own sources include this.

#include <deque>
#include <string>
#include <type_traits>
#include <unordered_map>

#include "ObjectCobol.h"
#include "syntax/grammar.hpp"

namespace coboo {

using Parser = coboo_grammar::ObjectCobol;

class TokenFeed final : public antlr4::TokenStream {
 public:
  /// Starts on a construct of the given rule. The word at `nameAt` is never a keyword.
  void start(Tokens tokens, Range range, const std::vector<bool>& keywords, Index nameAt);
  [[nodiscard]] Index position() const { return range_.begin + static_cast<Index>(next_); }

  antlr4::Token* LT(ssize_t k) override;
  size_t LA(ssize_t k) override { return LT(k)->getType(); }
  void consume() override { ++next_; }
  size_t index() override { return next_; }
  void seek(size_t index) override { next_ = index; }
  size_t size() override { return range_.size() + 1; }
  antlr4::Token* get(size_t index) const override { return &fed_[index]; }

  // The range is all in memory, and ANTLR's own messages are never shown.
  ssize_t mark() override { return 0; }
  void release(ssize_t /*marker*/) override {}
  antlr4::TokenSource* getTokenSource() const override { return nullptr; }
  std::string getSourceName() const override { return {}; }
  std::string getText() override { return {}; }
  std::string getText(const antlr4::misc::Interval& /*interval*/) override { return {}; }
  std::string getText(antlr4::RuleContext* /*context*/) override { return {}; }
  std::string getText(antlr4::Token* /*start*/, antlr4::Token* /*stop*/) override { return {}; }

  struct FedToken final : antlr4::Token {
    size_t type = 0;
    Index at = 0;

    size_t getType() const override { return type; }
    size_t getTokenIndex() const override { return at; }
    size_t getChannel() const override { return DEFAULT_CHANNEL; }
    size_t getLine() const override { return 0; }
    size_t getCharPositionInLine() const override { return 0; }
    size_t getStartIndex() const override { return 0; }
    size_t getStopIndex() const override { return 0; }
    antlr4::TokenSource* getTokenSource() const override { return nullptr; }
    antlr4::CharStream* getInputStream() const override { return nullptr; }
    std::string getText() const override { return {}; }
    std::string toString() const override { return {}; }
  };

  /// The type of each token in the range, which is all that the parser sees of them.
  [[nodiscard]] std::u16string types() const;
  /// Gives up the tokens fed so far, which a parse tree points to.
  std::deque<FedToken> takeTokens();

 private:
  [[nodiscard]] size_t typeOf(Index at) const;

  Tokens tokens_;
  Range range_;
  const std::vector<bool>* keywords_ = nullptr;
  Index nameAt_ = kNone;
  mutable std::deque<FedToken> fed_;
  size_t fedCount_ = 0;
  size_t next_ = 0;
};

/// A thread's parser, which is costly to make and so is used again for each construct.
///
/// A program has thousands of entries and statements, but few sequences of token types. So the
/// tree of each short sequence is kept, and serves for every construct that has it.
class ParserSession {
 public:
  static ParserSession& current();
  ~ParserSession();

  /// Starts on a construct. Gives its tree, if one with the same types of token has been kept.
  antlr4::ParserRuleContext* start(Tokens tokens, Range range, size_t rule, Index nameAt);
  /// The parser, at the first token of the construct.
  Parser& parser(bool fullContext);
  /// For the tree that the parser has just made. It may be dropped all the same.
  void keep(antlr4::ParserRuleContext* tree);
  [[nodiscard]] Index position() const { return feed_.position(); }

 private:
  struct KeptTree {
    antlr4::ParserRuleContext* root = nullptr;
    antlr4::tree::ParseTreeTracker nodes;
    std::deque<TokenFeed::FedToken> tokens;
  };

  ParserSession();

  TokenFeed feed_;
  Parser parser_{&feed_};
  std::vector<std::vector<bool>> keywordsOfRule_;
  std::unordered_map<std::u16string, KeptTree> trees_;
  std::u16string key_;  ///< Of the current construct; empty if it is too long to keep.
};

inline Index indexOf(const antlr4::Token* token) {
  return token == nullptr ? kNone : static_cast<Index>(token->getTokenIndex());
}

inline std::vector<Index> indexesOf(const std::vector<antlr4::Token*>& tokens) {
  std::vector<Index> result(tokens.size());
  std::ranges::transform(tokens, result.begin(), indexOf);
  return result;
}

/// Empty for a part that is left out.
inline Range rangeOf(const antlr4::ParserRuleContext* context) {
  if (context == nullptr) return {};
  return {indexOf(context->start), indexOf(context->stop) + 1};
}

TypeSyntax typeSyntaxOf(Tokens tokens, const Parser::ObjectTypeContext* context);
OperandSyntax operandOf(Tokens tokens, const Parser::OperandContext* context);
MaybeOperand maybeOperandOf(Tokens tokens, const Parser::OperandContext* context);

/// The recursion is bounded, because parseFile has measured the nesting of the whole file.
template <typename Rule, typename Build>
auto Grammar::parse(Range range, std::size_t ruleIndex, Rule rule, Build build, Index nameAt) {
  using Tree = std::invoke_result_t<Rule, Parser&>;
  using Result = std::invoke_result_t<Build, Tree>;
  ParserSession& session = ParserSession::current();
  if (auto* tree = session.start(tokens_, range, ruleIndex, nameAt))
    return std::optional<Result>(build(static_cast<Tree>(tree)));
  // The quick prediction mode can reject what the full one accepts, never the reverse.
  for (const bool fullContext : {false, true}) {
    try {
      const Tree tree = (session.parser(fullContext).*rule)();
      std::optional<Result> result(build(tree));
      session.keep(tree);
      return result;
    } catch (const antlr4::ParseCancellationException&) {
      endedEarly_ = session.position() >= range.end;
      failedAt_ = endedEarly_ ? range.end - 1 : session.position();
    }
  }
  return std::optional<Result>();
}

}  // namespace coboo
