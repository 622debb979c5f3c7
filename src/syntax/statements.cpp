#include "syntax/statements.hpp"

#include <unordered_map>

#include "syntax/grammar.hpp"

namespace coboo {
namespace {

// The families of conditional phrases.
constexpr unsigned kAtEnd = 1U << 0U;
constexpr unsigned kInvalidKey = 1U << 1U;
constexpr unsigned kSizeError = 1U << 2U;
constexpr unsigned kException = 1U << 3U;
constexpr unsigned kOverflow = 1U << 4U;
constexpr unsigned kEndOfPage = 1U << 5U;
constexpr unsigned kData = 1U << 6U;

constexpr std::string_view kEndPrefix = "END-";

}  // namespace

struct StatementScanner::VerbInfo {
  Verb verb = Verb::Other;
  unsigned phrases = 0;
  bool mayBeName = false;
};

StatementScanner::StatementScanner(Tokens tokens, Diagnostics& diagnostics,
                                   std::function<bool(std::string_view)> isName)
    : tokens_(tokens), diagnostics_(diagnostics), isName_(std::move(isName)) {}

const StatementScanner::VerbInfo* StatementScanner::verbAt(Index at) const {
  static constexpr VerbInfo kExec{Verb::Exec};
  static constexpr VerbInfo kPlain{};
  static constexpr VerbInfo kNewer{Verb::Other, 0, true};
  static const std::unordered_map<std::string_view, VerbInfo, NameHash, NameEqual> kVerbs = {
      {"ACCEPT", {Verb::Accept, kException}},
      {"ADD", {Verb::Add, kSizeError}},
      {"ALLOCATE", {Verb::Allocate, 0, true}},
      {"ALTER", kPlain},
      {"CALL", {Verb::Call, kException | kOverflow}},
      {"CANCEL", kPlain},
      {"CLOSE", {Verb::Close}},
      {"COMMIT", kNewer},
      {"COMPUTE", {Verb::Compute, kSizeError}},
      {"CONTINUE", kPlain},
      {"DELETE", {Verb::Delete, kInvalidKey}},
      {"DESTROY", kNewer},
      {"DISABLE", kPlain},
      {"DISPLAY", {Verb::Display, kException}},
      {"DIVIDE", {Verb::Divide, kSizeError}},
      {"ENABLE", kPlain},
      {"ENTRY", {Verb::Entry, 0, true}},
      {"EVALUATE", {Verb::Evaluate}},
      {"EXHIBIT", kNewer},
      {"EXIT", {Verb::Exit}},
      {"FREE", {Verb::Free, 0, true}},
      {"GENERATE", kPlain},
      {"GO", {Verb::Go}},
      {"GOBACK", {Verb::Goback}},
      {"IF", {Verb::If}},
      {"INITIALISE", {Verb::Initialize}},
      {"INITIALIZE", {Verb::Initialize}},
      {"INITIATE", kPlain},
      {"INQUIRE", kNewer},
      {"INSPECT", {Verb::Inspect}},
      {"INVOKE", {Verb::Invoke, kException}},
      {"JSON", {Verb::Other, kException, true}},
      {"MERGE", {Verb::Sort}},
      {"MODIFY", kNewer},
      {"MOVE", {Verb::Move}},
      {"MULTIPLY", {Verb::Multiply, kSizeError}},
      {"OPEN", {Verb::Open}},
      {"PERFORM", {Verb::Perform}},
      {"PURGE", kPlain},
      {"RAISE", {Verb::Raise, 0, true}},
      {"READ", {Verb::Read, kAtEnd | kInvalidKey}},
      {"RECEIVE", {Verb::Other, kData}},
      {"RELEASE", {Verb::Release}},
      {"RESUME", {Verb::Resume, 0, true}},
      {"RETURN", {Verb::Return, kAtEnd}},
      {"REWRITE", {Verb::Rewrite, kInvalidKey}},
      {"ROLLBACK", kNewer},
      {"SEARCH", {Verb::Search, kAtEnd}},
      {"SEND", kPlain},
      {"SET", {Verb::Set}},
      {"SORT", {Verb::Sort}},
      {"START", {Verb::Start, kInvalidKey}},
      {"STOP", kPlain},
      {"STRING", {Verb::String, kOverflow}},
      {"SUBTRACT", {Verb::Subtract, kSizeError}},
      {"SUPPRESS", kPlain},
      {"TERMINATE", kPlain},
      {"TRANSFORM", kNewer},
      {"UNLOCK", {Verb::Unlock, 0, true}},
      {"UNSTRING", {Verb::Unstring, kOverflow}},
      {"USE", {Verb::Use}},
      {"VALIDATE", kNewer},
      {"WRITE", {Verb::Write, kInvalidKey | kEndOfPage}},
      {"XML", {Verb::Other, kException, true}},
  };
  const Token& token = tokens_[at];
  if (token.kind == TokenKind::Exec) return &kExec;
  if (token.kind != TokenKind::Word) return nullptr;
  const auto found = kVerbs.find(token.text());
  if (found == kVerbs.end()) {
    const bool twoWords = tokens_.startsWith(at, {"NEXT", "SENTENCE"}) ||
                          (isAny(token, {"READY", "RESET"}) && tokens_[at + 1].is("TRACE"));
    return twoWords ? &kPlain : nullptr;
  }
  const VerbInfo& verb = found->second;
  if (verb.mayBeName && isName_(token.text())) return nullptr;
  if (verb.verb == Verb::Entry && isAny(tokens_[at - 1], {"TO", "GO"})) return nullptr;
  if (verb.verb == Verb::Exit && tokens_[at - 1].is("UNTIL")) return nullptr;
  if (verb.verb == Verb::Read && isAny(tokens_[at - 1], {"SHARING", "WITH"})) return nullptr;
  return &verb;
}

bool StatementScanner::isTerminator(Index at) const {
  const std::string_view word = tokens_[at].text();
  if (!sameName(word.substr(0, kEndPrefix.size()), kEndPrefix)) return false;
  Token verb = tokens_[at];
  verb.data += kEndPrefix.size();
  verb.size -= kEndPrefix.size();
  return isAny(verb, {"IF",       "PERFORM", "EVALUATE", "INVOKE",   "CALL",     "READ",
                      "WRITE",    "REWRITE", "DELETE",   "START",    "RETURN",   "SEARCH",
                      "ADD",      "COMPUTE", "DIVIDE",   "MULTIPLY", "SUBTRACT", "STRING",
                      "UNSTRING", "ACCEPT",  "DISPLAY",  "RECEIVE",  "XML",      "JSON"});
}

bool StatementScanner::terminates(Index at, const Statement& statement) const {
  return at < end_ && isTerminator(at) &&
         tokens_[statement.head.begin].is(tokens_[at].text().substr(kEndPrefix.size()));
}

StatementScanner::Phrase StatementScanner::phraseAt(Index at) const {
  if (at >= end_) return {};
  if (tokens_[at + 1].is("DATA") && isAny(tokens_[at], {"NO", "WITH"})) {
    return {kData, tokens_[at].is("WITH"), at + 2};
  }
  const bool negated = tokens_[at].is("NOT");
  Index word = negated ? at + 1 : at;
  if (isAny(tokens_[word], {"ON", "AT"})) ++word;
  const Token& token = tokens_[word];
  const bool erases =
      tokens_[word - 1].is("ERASE") || tokens_.startsWith(word - 2, {"ERASE", "TO"});
  if (token.is("END") && !erases) return {kAtEnd, negated, word + 1};
  if (token.is("OVERFLOW")) return {kOverflow, negated, word + 1};
  if (isAny(token, {"END-OF-PAGE", "EOP"})) return {kEndOfPage, negated, word + 1};
  if (token.is("INVALID"))
    return {kInvalidKey, negated, word + (tokens_[word + 1].is("KEY") ? 2 : 1)};
  if (token.is("SIZE") && tokens_[word + 1].is("ERROR")) return {kSizeError, negated, word + 2};
  if (isAny(token, {"EXCEPTION", "ESCAPE"}) &&
      !isAny(tokens_[word - 1], {"FROM", "LAST", "RAISE", "RAISING"})) {
    return {kException, negated, word + 1};
  }
  return {};
}

Sentence StatementScanner::takeSentence(Range& rest) const {
  Range range = rest.upTo(tokens_.findPeriod(rest));
  const Token& first = tokens_[range.begin];
  // Fujitsu's compiler lets the period after a USE be left out.
  for (Index at = range.begin + 1; first.is("USE") && at < range.end; ++at) {
    if (tokens_[at].startsLine && verbAt(at) != nullptr) range.end = at;
  }
  rest = rest.from(range.end).skip(tokens_[range.end].kind == TokenKind::Period ? 1 : 0);
  const bool name = first.kind == TokenKind::Word || first.kind == TokenKind::Number;
  Sentence::Kind kind = Sentence::Kind::Statements;
  if (range.size() == 1 && first.is("DECLARATIVES")) {
    kind = Sentence::Kind::Declaratives;
  } else if (tokens_.startsWith(range.begin, {"END", "DECLARATIVES"})) {
    kind = Sentence::Kind::EndDeclaratives;
  } else if (name && range.size() <= 3 && verbAt(range.begin) == nullptr) {
    if (range.size() == 1 && !isTerminator(range.begin)) kind = Sentence::Kind::Paragraph;
    if (range.size() > 1 && tokens_[range.begin + 1].is("SECTION")) kind = Sentence::Kind::Section;
  }
  return {kind, range};
}

/// Moves to the end of a head. `keepWhen` is for XML and JSON, which have verbs and WHEN inside.
void StatementScanner::skipOperands(bool keepWhen) {
  for (; at_ < end_; ++at_) {
    const Token& token = tokens_[at_];
    if (token.kind == TokenKind::Exec) return;
    if (token.kind != TokenKind::Word) continue;
    if (keepWhen &&
        (isAny(token, {"GENERATE", "SUPPRESS"}) ||
         (token.is("WHEN") &&
          tokens_.contains({enclosing_.back().statement->head.begin, at_}, {"SUPPRESS"})))) {
      continue;
    }
    if (verbAt(at_) != nullptr || isAny(token, {"ELSE", "WHEN"}) || isTerminator(at_) ||
        phraseAt(at_).family != 0) {
      return;
    }
  }
}

std::vector<Statement> StatementScanner::scan(Range sentence) {
  at_ = sentence.begin;
  end_ = sentence.end;
  std::vector<Statement> statements = scanList();
  while (at_ < end_) {
    const Index begin = at_++;
    skipOperands();
    statements.push_back({Verb::Stray, {begin, at_}, {begin, at_}});
    std::ranges::move(scanList(), std::back_inserter(statements));
  }
  return statements;
}

std::vector<Statement> StatementScanner::scanList() {
  std::vector<Statement> statements;
  while (at_ < end_) {
    const VerbInfo* verb = verbAt(at_);
    if (verb == nullptr) break;
    if (enclosing_.size() >= kMaxNesting) {
      diagnostics_.report(Diag::NestingLimit, tokens_[at_].span(), "statements", kMaxNesting);
      at_ = end_;
      break;
    }
    statements.push_back(scanStatement(*verb));
  }
  return statements;
}

Statement StatementScanner::scanStatement(const VerbInfo& verb) {
  Statement statement{.verb = verb.verb, .head = {at_, at_}};
  enclosing_.push_back({&verb, &statement});
  const Token& first = tokens_[at_++];
  if (verb.verb == Verb::Use) {
    at_ = end_;
  } else if (verb.verb != Verb::Exec) {
    if (verb.verb == Verb::Exit && tokens_[at_].is("PERFORM")) ++at_;
    skipOperands(isAny(first, {"XML", "JSON"}));
  }
  statement.head.end = at_;
  scanBranches(verb, statement);
  enclosing_.pop_back();
  const bool outOfLine = verb.verb == Verb::Perform && statement.branches.empty();
  statement.terminated = !outOfLine && terminates(at_, statement);
  if (statement.terminated) ++at_;
  statement.range = {statement.head.begin, at_};
  return statement;
}

void StatementScanner::addBranch(Statement& statement, Branch::Kind kind, Index headBegin) {
  statement.branches.push_back({kind, {headBegin, at_}, {}});
  std::vector<Statement> body = scanList();
  statement.branches.back().body = std::move(body);
}

void StatementScanner::scanBranches(const VerbInfo& verb, Statement& statement) {
  const auto at = [&](std::string_view word) { return at_ < end_ && tokens_[at_].is(word); };
  if (verb.verb == Verb::If || (verb.verb == Verb::Perform && isInlinePerform(statement.head))) {
    addBranch(statement, Branch::Kind::Body, at_);
  }
  if (verb.verb == Verb::If && at("ELSE")) addBranch(statement, Branch::Kind::Else, at_++);
  for (Phrase phrase = phraseAt(at_);
       takes(verb, statement, phrase) && !yieldsToEnclosing(statement, phrase);
       phrase = phraseAt(at_)) {
    const Index begin = std::exchange(at_, phrase.end);
    addBranch(statement, phrase.negated ? Branch::Kind::NotOn : Branch::Kind::On, begin);
  }
  while ((verb.verb == Verb::Evaluate || verb.verb == Verb::Search) && at("WHEN")) {
    const Index begin = at_++;
    skipOperands();
    addBranch(statement, Branch::Kind::When, begin);
    const bool searchAll = verb.verb == Verb::Search && tokens_[statement.head.begin + 1].is("ALL");
    if (searchAll || tokens_[begin + 1].is("OTHER")) break;
  }
}

bool StatementScanner::takes(const VerbInfo& verb, const Statement& statement,
                             Phrase phrase) const {
  if ((verb.phrases & phrase.family) == 0) return false;
  if (verb.verb == Verb::Search && phrase.negated) return false;
  return std::ranges::none_of(statement.branches, [&](const Branch& branch) {
    const Phrase earlier = phraseAt(branch.head.begin);
    return branch.kind == Branch::Kind::When ||
           (earlier.family == phrase.family && earlier.negated == phrase.negated);
  });
}

/// The compiler gives a phrase to the nearest statement that can take it. But a statement in a
/// phrase must be imperative, so in `INVOKE ... ON EXCEPTION DISPLAY "a" NOT ON EXCEPTION ...` the
/// second phrase is the INVOKE's, unless an END-DISPLAY says otherwise.
bool StatementScanner::yieldsToEnclosing(const Statement& statement, Phrase phrase) const {
  if (enclosing_.size() < 2 || !statement.branches.empty()) return false;
  const auto [verb, outer] = enclosing_[enclosing_.size() - 2];
  if (statement.verb != Verb::Invoke && outer->verb != Verb::Invoke) return false;
  if (!takes(*verb, *outer, phrase)) return false;
  int closes = 0;
  for (Index i = at_; i < end_; ++i) {
    if (terminates(i, statement)) ++closes;
    if (terminates(i, *outer) && statement.verb != outer->verb) break;
    if (tokens_[i].is("INVOKE") && statement.verb == outer->verb) break;
  }
  return closes <= (statement.verb == outer->verb ? 1 : 0);
}

bool StatementScanner::isInlinePerform(Range head) const {
  const Range rest = head.skip(1);
  if (rest.empty() || isAny(tokens_[rest.begin], {"UNTIL", "VARYING", "WITH", "TEST", "FOREVER"})) {
    return true;
  }
  if (!tokens_[rest.end - 1].is("TIMES")) return false;
  if (rest.size() == 2) return true;
  const auto count = Grammar(tokens_).operandAt(rest.upTo(rest.end - 1));
  return count && count->range.end == rest.end - 1;
}

}  // namespace coboo
