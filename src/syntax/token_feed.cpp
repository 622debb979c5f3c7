#include "syntax/token_feed.hpp"

#include <unordered_map>

#include "syntax/literal.hpp"
#include "syntax/usage.hpp"

namespace coboo {
namespace {

using KeywordTable = std::unordered_map<std::string_view, size_t, NameHash, NameEqual>;

/// The grammar's K_ tokens by their spelling, and the words that it knows only by their class.
KeywordTable makeKeywords(const antlr4::dfa::Vocabulary& vocabulary) {
  static std::deque<std::string> spellings;
  KeywordTable table;
  for (size_t type = 1; type <= vocabulary.getMaxTokenType(); ++type) {
    const std::string name = vocabulary.getSymbolicName(type);
    if (!name.starts_with("K_")) continue;
    std::string& spelling = spellings.emplace_back(name.substr(2));
    std::ranges::replace(spelling, '_', '-');
    table.emplace(spelling, type);
  }
  for (const char* word : {"ASCENDING", "DESCENDING", "KEY", "SIGN", "VOLATILE", "ALIGNED"}) {
    table.emplace(word, Parser::CLAUSE_WORD);
  }
  for (const char* word :
       {"ALPHABETIC", "ALPHANUMERIC", "ALPHANUMERIC-EDITED", "BOOLEAN", "DATA-POINTER", "NATIONAL",
        "NATIONAL-EDITED", "NUMERIC", "NUMERIC-EDITED", "OBJECT-REFERENCE", "PROGRAM-POINTER"}) {
    table.emplace(word, Parser::CATEGORY);
  }
  return table;
}

const KeywordTable& keywordTable(const Parser* parser = nullptr) {
  static const KeywordTable kTable = makeKeywords(parser->getVocabulary());
  return kTable;
}

/// Marks the token types that a rule, or a rule that it calls, mentions by name.
std::vector<bool> tokensReachedFrom(const antlr4::atn::ATN& atn, size_t rule) {
  using antlr4::atn::Transition;
  std::vector<bool> reached(atn.maxTokenType + 1);
  std::vector<bool> seen(atn.states.size());
  std::vector<const antlr4::atn::ATNState*> pending{atn.ruleToStartState[rule]};
  while (!pending.empty()) {
    const antlr4::atn::ATNState* state = pending.back();
    pending.pop_back();
    if (seen[state->stateNumber] || state == atn.ruleToStopState[state->ruleIndex]) continue;
    seen[state->stateNumber] = true;
    for (const Transition* transition : state->transitions) {
      pending.push_back(transition->target);
      const auto kind = transition->getSerializationType();
      if (kind == Transition::RULE) {
        pending.push_back(static_cast<const antlr4::atn::RuleTransition*>(transition)->followState);
      } else if (kind == Transition::ATOM || kind == Transition::SET || kind == Transition::RANGE) {
        for (const ssize_t type : transition->label().toList()) {
          if (type > 0) reached[type] = true;
        }
      }
    }
  }
  return reached;
}

size_t typeOfSymbol(const Token& token) {
  const bool separated = token.separator != 0;
  if (token.is("(")) return separated ? Parser::SEPARATED_LPAREN : Parser::LPAREN;
  if (token.is(")")) return Parser::RPAREN;
  if (token.is("::")) return Parser::COLONCOLON;
  if (token.is("&")) return Parser::AMPERSAND;
  if (isAny(token, {"+", "-"})) {
    return separated ? Parser::SEPARATED_PLUS_MINUS : Parser::PLUS_MINUS;
  }
  return isAny(token, {"*", "/", "**", "^"}) ? Parser::OPERATOR : Parser::SYMBOL;
}

size_t typeOfWord(const Token& token, const std::vector<bool>& keywords) {
  const auto found = keywordTable().find(token.text());
  if (found != keywordTable().end() && keywords[found->second]) return found->second;
  if (keywords[Parser::FIGURATIVE] && figurativeOf(token)) return Parser::FIGURATIVE;
  if (keywords[Parser::USAGE_WORD] && findUsage(token.text()) != nullptr) return Parser::USAGE_WORD;
  return Parser::WORD;
}

}  // namespace

void TokenFeed::start(Tokens tokens, Range range, const std::vector<bool>& keywords, Index nameAt) {
  tokens_ = tokens;
  range_ = range;
  keywords_ = &keywords;
  nameAt_ = nameAt;
  fedCount_ = 0;
  next_ = 0;
}

antlr4::Token* TokenFeed::LT(ssize_t k) {
  const ssize_t wanted = static_cast<ssize_t>(next_) + (k > 0 ? k - 1 : k);
  if (wanted < 0) return nullptr;
  const size_t offset = std::min<size_t>(wanted, range_.size());
  for (; fedCount_ <= offset; ++fedCount_) {
    if (fedCount_ == fed_.size()) fed_.emplace_back();
    FedToken& token = fed_[fedCount_];
    token.at = range_.begin + static_cast<Index>(fedCount_);
    token.type = typeOf(token.at);
  }
  return &fed_[offset];
}

std::u16string TokenFeed::types() const {
  std::u16string types(range_.size(), 0);
  for (Index i = 0; i < range_.size(); ++i)
    types[i] = static_cast<char16_t>(typeOf(range_.begin + i));
  return types;
}

std::deque<TokenFeed::FedToken> TokenFeed::takeTokens() {
  fed_.resize(std::exchange(fedCount_, 0));
  return std::exchange(fed_, {});
}

size_t TokenFeed::typeOf(Index at) const {
  if (at >= range_.end) return antlr4::Token::EOF;
  const Token& token = tokens_[at];
  switch (token.kind) {
    case TokenKind::Word:
      return at == nameAt_ ? size_t{Parser::WORD} : typeOfWord(token, *keywords_);
    case TokenKind::Number:
      return Parser::NUMBER;
    case TokenKind::Literal:
      return Parser::LITERAL;
    case TokenKind::Picture:
      return Parser::PICTURE_STRING;
    default:
      return typeOfSymbol(token);
  }
}

ParserSession::ParserSession() : keywordsOfRule_(parser_.getRuleNames().size()) {
  parser_.removeErrorListeners();
  parser_.setErrorHandler(std::make_shared<antlr4::BailErrorStrategy>());
  keywordTable(&parser_);
}

ParserSession& ParserSession::current() {
  thread_local ParserSession session;
  return session;
}

ParserSession::~ParserSession() {
  for (auto& [key, tree] : trees_) tree.nodes.reset();
}

antlr4::ParserRuleContext* ParserSession::start(Tokens tokens, Range range, size_t rule,
                                                Index nameAt) {
  constexpr Index kLongestKept = 32;
  std::vector<bool>& keywords = keywordsOfRule_[rule];
  if (keywords.empty()) keywords = tokensReachedFrom(parser_.getATN(), rule);
  feed_.start(tokens, range, keywords, nameAt);
  key_.clear();
  if (range.size() > kLongestKept) return nullptr;
  key_ = feed_.types();
  key_ += static_cast<char16_t>(rule);
  const auto found = trees_.find(key_);
  if (found == trees_.end()) return nullptr;
  Index at = range.begin;
  for (TokenFeed::FedToken& token : found->second.tokens) token.at = at++;
  return found->second.root;
}

void ParserSession::keep(antlr4::ParserRuleContext* tree) {
  constexpr std::size_t kMostKept = 1000;
  if (key_.empty() || trees_.size() == kMostKept) return;
  trees_[key_] = {tree, std::exchange(parser_.getTreeTracker(), {}), feed_.takeTokens()};
}

Parser& ParserSession::parser(bool fullContext) {
  using antlr4::atn::PredictionMode;
  feed_.seek(0);
  parser_.reset();
  parser_.getInterpreter<antlr4::atn::ParserATNSimulator>()->setPredictionMode(
      fullContext ? PredictionMode::LL : PredictionMode::SLL);
  return parser_;
}

void Grammar::report(Diagnostics& diagnostics, std::string_view construct) const {
  const Token& token = tokens_[failedAt_];
  if (endedEarly_) {
    diagnostics.report(Diag::Syntax, token.span(), fmt::format("end after '{}'", token.text()),
                       construct);
  } else if (isAny(token, {"STATIC", "PARTIAL", "ATTRIBUTE", "CUSTOM-ATTRIBUTE"})) {
    diagnostics.report(Diag::ManagedSyntax, token.span(),
                       fmt::format("'{}' in {}", token.text(), construct));
  } else if (isAny(token, {"%", "#"}) && tokens_[failedAt_ + 1].spaces == 0 &&
             !tokens_[failedAt_ + 1].startsLine &&
             tokens_[failedAt_ + 1].kind != TokenKind::Period) {
    diagnostics.report(Diag::Unsupported, token.span(),
                       fmt::format("a literal written with '{}', in {},", token.text(), construct));
  } else if (isAny(token, {"METACLASS", "EXTERNAL"})) {
    diagnostics.report(Diag::Unsupported, token.span(),
                       fmt::format("{} in {}", upper(token.text()), construct));
  } else {
    diagnostics.report(Diag::Syntax, token.span(), fmt::format("'{}'", token.text()), construct);
  }
}

}  // namespace coboo
