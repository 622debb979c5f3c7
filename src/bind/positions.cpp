#include "bind/positions.hpp"

#include "bind/vocabulary.hpp"

namespace coboo {
namespace {

bool isName(const Token& token) {
  return token.kind == TokenKind::Number ||
         (token.kind == TokenKind::Word && kindOfWord(token.text()) != WordKind::Reserved);
}

class HeadMarker {
 public:
  HeadMarker(Tokens tokens, Range head) : tokens_(tokens), head_(head), wanted_(head.size()) {}

  /// Marks names from `at` on, up to the first other token that is not one of `between`.
  void markList(Index at, Wanted wanted, Words between) {
    for (; at < head_.end; ++at) {
      if (isAny(tokens_[at], between)) continue;
      if (!isName(tokens_[at])) return;
      mark(at, wanted);
    }
  }

  /// Marks `first [THRU last]`.
  void markProcedures(Index at) {
    if (tokens_[at].is("IS")) ++at;
    mark(at, Wanted::Procedure);
    at = qualifiedNameAt(tokens_, head_.from(at)).end;
    if (isAny(tokens_[at], {"THRU", "THROUGH"})) mark(at + 1, Wanted::Procedure);
  }

  void mark(Index at, Wanted wanted) {
    if (at < head_.end) wanted_[at - head_.begin] = wanted;
  }

  std::vector<Wanted> take() { return std::move(wanted_); }

 private:
  Tokens tokens_;
  Range head_;
  std::vector<Wanted> wanted_;
};

bool touchesPrevious(const Token& token) {
  return token.spaces == 0 && !token.startsLine && token.separator == 0;
}

}  // namespace

std::vector<Wanted> wantedInHead(Tokens tokens, const Statement& statement) {
  const Range head = statement.head;
  const Index first = head.begin + 1;
  HeadMarker marker(tokens, head);
  switch (statement.verb) {
    case Verb::Stray:
      marker.mark(head.begin, Wanted::Verb);
      break;
    case Verb::Perform:
      // A misspelt verb after the count makes an inline PERFORM look like the other kind.
      if (statement.branches.empty() && !tokens[first + 1].is("TIMES")) {
        marker.markProcedures(first);
      }
      break;
    case Verb::Go:
      marker.markList(first, Wanted::Procedure, {"TO", "OF", "IN"});
      break;
    case Verb::Resume:
      marker.markList(first, Wanted::Procedure, {"AT", "OF", "IN"});
      break;
    case Verb::Open:
    case Verb::Close:
      marker.markList(first, Wanted::File,
                      {"INPUT", "OUTPUT", "I-O", "EXTEND", "WITH", "NO", "REWIND", "LOCK"});
      break;
    case Verb::Read:
    case Verb::Start:
    case Verb::Delete:
    case Verb::Return:
      marker.mark(first, Wanted::File);
      break;
    default:
      if (tokens[head.begin].is("ALTER")) {
        marker.markList(first, Wanted::Procedure, {"TO", "PROCEED", "OF", "IN"});
      } else if (isAny(tokens[head.begin], {"SORT", "MERGE", "XML"})) {
        for (Index at = first; at < head.end; ++at) {
          if (tokens[at].is("PROCEDURE")) marker.markProcedures(at + 1);
        }
      }
  }
  return marker.take();
}

bool namesProcedure(Tokens tokens, const Statement& statement, Index at) {
  const Verb verb = statement.verb;
  const bool hasProcedures = verb == Verb::Perform || verb == Verb::Go || verb == Verb::Resume ||
                             verb == Verb::Sort || verb == Verb::Other;
  if (!hasProcedures || at >= statement.head.end) return false;
  if (at >= statement.head.begin + 2 && isAny(tokens[at - 1], {"OF", "IN"})) at -= 2;
  return wantedInHead(tokens, statement)[at - statement.head.begin] == Wanted::Procedure;
}

bool takesOnlyReservedWords(Tokens tokens, const Statement& statement) {
  const Token& verb = tokens[statement.head.begin];
  if (verb.is("DISPLAY")) {
    // The phrases for screens and windows come with a reserved word.
    for (Index at = statement.head.begin + 1; at < statement.head.end; ++at) {
      if (tokens[at].kind == TokenKind::Word && !isName(tokens[at])) return false;
    }
    return true;
  }
  return isAny(verb, {"ADD", "COMPUTE", "DIVIDE", "EVALUATE", "IF", "INVOKE", "MOVE", "MULTIPLY",
                      "STRING", "SUBTRACT", "UNSTRING"});
}

bool isNameInPlaceOfKeyword(Tokens tokens, Range head, Index at) {
  const Token& word = tokens[at];
  if (!isAny(tokens[head.begin], {"ADD", "COMPUTE", "DIVIDE", "MOVE", "MULTIPLY", "SUBTRACT"}) ||
      (at != head.begin + 1 && !isAny(tokens[at - 1], {"TO", "FROM", "BY", "INTO", "GIVING"}))) {
    return false;
  }
  // These are the forms of figurative constants, registers, functions and phrases like LENGTH OF.
  return word.text().find('-') == std::string_view::npos &&
         !isAny(tokens[at + 1], {"(", "OF", "IN"}) &&
         !isAny(
             word,
             {"ADDRESS",   "ALL",        "COL",      "CORR",      "CORRESPONDING", "DATE",   "DAY",
              "E",         "FALSE",      "FUNCTION", "JNIENVPTR", "LENGTH",        "LIN",    "NULL",
              "NULLS",     "OOSTACKPTR", "PI",       "QUOTE",     "QUOTES",        "RANDOM", "SELF",
              "SELFCLASS", "SPACE",      "SPACES",   "SUPER",     "TALLY",         "TIME",   "TRUE",
              "ZERO",      "ZEROES",     "ZEROS"});
}

bool mayStartStatement(Tokens tokens, Index at) {
  const Token& before = tokens[at - 1];
  if (before.kind == TokenKind::Symbol) return before.is(")");
  return !isAny(before,
                {"ACCEPT",   "ADD",        "AND",      "BY",      "CALL",    "CLOSE",  "COMPUTE",
                 "DISPLAY",  "DIVIDE",     "EVALUATE", "FROM",    "GIVING",  "GO",     "IF",
                 "IN",       "INITIALIZE", "INPUT",    "INSPECT", "INTO",    "INVOKE", "MOVE",
                 "MULTIPLY", "NOT",        "OF",       "OR",      "OUTPUT",  "READ",   "RETURNING",
                 "SET",      "STRING",     "SUBTRACT", "THAN",    "THROUGH", "THRU",   "TO",
                 "UNSTRING", "UNTIL",      "USING",    "VARYING", "WHEN",    "WRITE"});
}

bool isNoOperand(Tokens tokens, Index at) {
  const Token& word = tokens[at];
  const Token& next = tokens[at + 1];
  if (isAny(tokens[at - 1], {"FUNCTION", "AS"}) || tokens.startsWith(at - 2, {"AS", "FACTORY"}) ||
      tokens.startsWith(at - 3, {"AS", "FACTORY", "OF"})) {
    return true;
  }
  // CICS replaces DFHRESP(NORMAL) and DFHVALUE(ENABLED) with numbers.
  if (tokens[at - 1].is("(") && isAny(tokens[at - 2], {"DFHRESP", "DFHVALUE"})) return true;
  const bool isPrefix = word.size <= 2 && (next.kind == TokenKind::Literal || next.is("#"));
  return (isPrefix && touchesPrevious(next)) || tokens[at - 1].is("#") ||
         word.text().find('#') != std::string_view::npos;
}

Range qualifiedNameAt(Tokens tokens, Range rest) {
  Index end = rest.begin + 1;
  while (end + 1 < rest.end && isAny(tokens[end], {"OF", "IN"}) &&
         (tokens[end + 1].kind == TokenKind::Word || tokens[end + 1].kind == TokenKind::Number) &&
         end - rest.begin < 2 * kMaxNesting) {
    end += 2;
  }
  return rest.upTo(end);
}

}  // namespace coboo
