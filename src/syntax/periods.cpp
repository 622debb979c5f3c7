#include "syntax/periods.hpp"

#include <optional>
#include <unordered_set>

#include "syntax/boundaries.hpp"
#include "syntax/divisions.hpp"
#include "syntax/literal.hpp"
#include "syntax/statements.hpp"

namespace coboo {
namespace {

using NameSet = std::unordered_set<std::string_view, NameHash, NameEqual>;

bool isPeriod(const Token& token) { return token.kind == TokenKind::Period; }
bool isWord(const Token& token) { return token.kind == TokenKind::Word; }
bool mayNameProcedure(const Token& token) {
  return isWord(token) || token.kind == TokenKind::Number;
}

bool isLevelNumber(const Token& token) {
  if (token.kind != TokenKind::Number || token.size > 2 || token.data[0] == '+') return false;
  const std::int64_t level = integerOf(token.text()).value_or(0);
  return (level >= 1 && level <= 49) || level == 66 || level == 77 || level == 78 || level == 88;
}

bool isEnvironmentParagraph(const Token& token) {
  return isAny(token, {"SOURCE-COMPUTER", "OBJECT-COMPUTER", "SPECIAL-NAMES", "REPOSITORY",
                       "CLASS-CONTROL", "FILE-CONTROL", "I-O-CONTROL"});
}

/// In a file or data description entry, a number may be the operand of this word.
bool precedesNumber(const Token& token) {
  if (token.kind == TokenKind::Symbol) return !token.is(")");
  return isAny(token, {"VALUE",   "VALUES",  "IS",     "ARE",    "OCCURS",  "TO",       "THRU",
                       "THROUGH", "FROM",    "AS",     "ALL",    "FALSE",   "CONSTANT", "CONTAINS",
                       "RECORD",  "BLOCK",   "SIZE",   "LINAGE", "FOOTING", "AT",       "TOP",
                       "BOTTOM",  "VARYING", "LIMIT",  "AND",    "OR",      "REPEATED", "STEP",
                       "BY",      "MAXIMUM", "LENGTH", "DYNAMIC"});
}

/// The same for the word after a number, which is then no name of an entry.
bool followsNumber(const Token& token) {
  return figurativeOf(token) ||
         isAny(token, {"TIMES", "TO", "THRU", "THROUGH", "DEPENDING", "CHARACTERS", "RECORDS",
                       "LINES", "WHEN", "FALSE", "INDEXED", "ASCENDING", "DESCENDING", "ALL"});
}

/// The procedure-names of one procedure division.
struct ProcedureNames {
  NameSet defined;  ///< By a header that has its periods.
  NameSet used;     ///< By PERFORM or GO TO.
};

/// Walks the sentences of a file, and finds where one runs into the next.
class GapFinder {
 public:
  GapFinder(Tokens tokens, Diagnostics& diagnostics) : tokens_(tokens), diagnostics_(diagnostics) {}

  /// The tokens that lack a period before them, in order.
  std::vector<Index> find() {
    std::vector<Index> gaps;
    const Index end = tokens_.all().end;
    for (Index at = 0; at < end;) {
      if (isPeriod(tokens_[at])) {
        ++at;
        continue;
      }
      begin(at++);
      if (kind_ == Kind::Exec) continue;
      while (at < end && !isPeriod(tokens_[at]) && !endsBefore(at)) ++at;
      // The last statement of a procedure division is judged with the others.
      const bool lastStatement = kind_ == Kind::Statements && (at == end || leavesUnit(at));
      if (isPeriod(tokens_[at]) || lastStatement || (at == end && kind_ != Kind::EndMarker))
        continue;
      report(at);
      gaps.push_back(at);
    }
    return gaps;
  }

 private:
  enum class Division : std::uint8_t { Identification, Declarations, Procedure };
  enum class Kind : std::uint8_t {
    Header,    ///< Of a known number of words.
    UnitName,  ///< What follows PROGRAM-ID and its like.
    EndMarker,
    Entry,  ///< Of a file or a data item.
    Exec,
    Clauses,  ///< Any other sentence before the procedure division.
    ProcedureHeader,
    Statements,
  };

  /// Works out what the sentence at `at` is.
  void begin(Index at) {
    start_ = at;
    const Token& first = tokens_[at];
    if (std::exchange(awaitsName_, false)) {
      kind_ = Kind::UnitName;
    } else if (const auto closed = endMarkerAt(tokens_, at)) {
      kind_ = Kind::EndMarker;
      division_ = Division::Identification;
      if (*closed == UnitKind::Class) inClass_ = false;
    } else if (const auto unit = unitStartAt(tokens_, at, inClass_)) {
      beginUnit(*unit);
    } else if (inClass_ && isAny(first, {"FACTORY", "OBJECT", "CLASS-OBJECT"}) &&
               startsHeader(at + 1)) {
      beginUnit({UnitKind::Object, at});
    } else if (tokens_.startsWith(at, {"PROCEDURE", "DIVISION"})) {
      beginProcedure(Kind::ProcedureHeader);
    } else if (division_ == Division::Procedure) {
      beginInProcedure();
    } else {
      beginInDeclarations();
    }
  }

  void beginHeader(Index words) {
    kind_ = Kind::Header;
    headerEnd_ = start_ + words;
  }

  void beginUnit(UnitStart unit) {
    division_ = Division::Identification;
    if (unit.keyword != start_) return beginHeader(2);
    beginHeader(1);
    unit_ = unit.kind;
    inClass_ = inClass_ || unit.kind == UnitKind::Class;
    awaitsName_ = unit.kind != UnitKind::Factory && unit.kind != UnitKind::Object;
  }

  void beginProcedure(Kind kind) {
    kind_ = kind;
    division_ = Division::Procedure;
    procedure_ = start_;
    names_.reset();
  }

  void beginInProcedure() {
    kind_ = Kind::Statements;
    if (tokens_.startsWith(start_, {"END", "DECLARATIVES"})) {
      beginHeader(2);
    } else if (startsSection(start_)) {
      const bool segment =
          tokens_[start_ + 2].kind == TokenKind::Number && !tokens_[start_ + 2].startsLine;
      beginHeader(segment ? 3 : 2);
    } else if (tokens_[start_].is("DECLARATIVES") || isParagraphName(start_)) {
      beginHeader(1);
    }
  }

  void beginInDeclarations() {
    const Token& first = tokens_[start_];
    const Token& second = tokens_[start_ + 1];
    kind_ = Kind::Clauses;
    if (isAny(first, {"IDENTIFICATION", "ID"}) && second.is("DIVISION")) {
      beginHeader(2);
    } else if (startsDeclarations(tokens_, start_) || isEnvironmentParagraph(first)) {
      beginHeader(isEnvironmentParagraph(first) ? 1 : 2);
      division_ = Division::Declarations;
      describesLayout_ = isAny(first, {"REPORT", "SCREEN", "COMMUNICATION"});
    } else if (first.is("OPTIONS") && division_ == Division::Identification) {
      beginHeader(1);
    } else if (first.kind == TokenKind::Exec) {
      kind_ = Kind::Exec;
    } else if (isLevelNumber(first) || isAny(first, {"FD", "SD", "RD"})) {
      kind_ = Kind::Entry;
      dataNames_.insert(second.text());
      if (first.text() == "78" || tokens_[start_ + 2].is("CONSTANT"))
        constants_.insert(second.text());
    } else if (unit_ == UnitKind::Method && scanner_.startsStatement(start_)) {
      beginProcedure(Kind::Statements);
    }
  }

  /// Whether the current sentence cannot go on with the token at `at`.
  bool endsBefore(Index at) {
    switch (kind_) {
      case Kind::Header:
        return at == headerEnd_;
      case Kind::UnitName:
        return startsHeader(at) || startsEntry(at) || startsBareStatement(at);
      case Kind::EndMarker:
        return at > start_ + 1 && startsHeader(at);
      case Kind::Entry:
        return startsHeader(at) || startsEntry(at) || tokens_[at].kind == TokenKind::Exec;
      case Kind::ProcedureHeader:
        return at > start_ + 1 && (leavesUnit(at) || scanner_.startsStatement(at) ||
                                   startsProcedure(at) || startsFirstParagraph(at));
      case Kind::Statements:
        return leavesUnit(at) || (tokens_[at].startsLine && startsProcedure(at));
      default:
        return startsHeader(at) || tokens_[at].is("SELECT");
    }
  }

  [[nodiscard]] bool leavesUnit(Index at) const {
    return endMarkerAt(tokens_, at) || (tokens_[at].startsLine && unitStartAt(tokens_, at, false));
  }

  /// For a place before the procedure division.
  [[nodiscard]] bool startsHeader(Index at) const {
    const Token& token = tokens_[at];
    if (!isWord(token)) return false;
    if (leavesUnit(at) || tokens_.startsWith(at, {"PROCEDURE", "DIVISION"})) return true;
    // Some of the one-word headers may also be names, which only end a sentence.
    const bool oneWord = isPeriod(tokens_[at + 1]);
    if (oneWord && (!token.startsLine || kind_ == Kind::Entry) && !isPart(at)) return false;
    return startsDeclarations(tokens_, at) || isPart(at) ||
           (oneWord && token.is("OPTIONS") && kind_ == Kind::UnitName);
  }

  /// Whether a factory or an object starts here.
  [[nodiscard]] bool isPart(Index at) const {
    return inClass_ && tokens_[at].startsLine && unitStartAt(tokens_, at, true) &&
           !isAny(tokens_[at - 1], {"END", "USAGE", "IS", "REFERENCE"});
  }

  [[nodiscard]] bool startsEntry(Index at) const {
    const Token& token = tokens_[at];
    const Token& previous = tokens_[at - 1];
    const Token& next = tokens_[at + 1];
    if ((!token.startsLine && previous.kind != TokenKind::Picture) || !isWord(next)) return false;
    if (isAny(token, {"FD", "SD", "RD"})) return at > start_ + 1 && !precedesNumber(previous);
    if (!isLevelNumber(token) || precedesNumber(previous) || followsNumber(next)) return false;
    if (describesLayout_ && isWord(previous)) return endsLayoutEntry(previous);
    // A condition's values may be a number and then a constant.
    return !constants_.contains(next.text());
  }

  /// Many words of reports and screens take a number, so only names and a few others are trusted
  /// to be the last of an entry. The word after a level number counts as a name, but may be none.
  [[nodiscard]] bool endsLayoutEntry(const Token& word) const {
    if (isAny(word, {"LINE", "LINES", "COL", "COLS", "COLUMN", "COLUMNS", "POS", "POSITION",
                     "COLOR", "SOURCE", "SUM"}) ||
        upper(word.text()).find("GROUND-COLO") != std::string::npos) {
      return false;
    }
    return dataNames_.contains(word.text()) ||
           isAny(word, {"SCREEN", "AUTO", "SECURE", "REQUIRED", "BELL", "BLINK", "HIGHLIGHT",
                        "LOWLIGHT", "REVERSE-VIDEO", "UNDERLINE"});
  }

  /// A method may leave out its PROCEDURE DIVISION header.
  [[nodiscard]] bool startsBareStatement(Index at) const {
    return unit_ == UnitKind::Method && tokens_[at].startsLine && scanner_.startsStatement(at) &&
           !isAny(tokens_[at - 1], {"PROPERTY", "OF"});
  }

  [[nodiscard]] bool startsSection(Index at) const {
    return mayNameProcedure(tokens_[at]) && tokens_[at + 1].is("SECTION") &&
           !tokens_[at].is("EXIT");
  }

  /// For a place in the middle of a sentence. There a name before a period is normally an operand.
  bool startsProcedure(Index at) {
    if (startsSection(at) || tokens_.startsWith(at, {"END", "DECLARATIVES"})) return true;
    if (tokens_[at].is("DECLARATIVES")) return true;
    return mayNameProcedure(tokens_[at]) && isPeriod(tokens_[at + 1]) &&
           !isAny(tokens_[at - 1], {"PERFORM", "GO", "TO", "THRU", "THROUGH", "OF", "IN", "IS",
                                    "PROCEDURE", "ON", "AT", "RESUME"}) &&
           lacksHeader(tokens_[at]);
  }

  /// Whether a word after the procedure division header names a paragraph, and no formal. One that
  /// is indented may be a misspelt formal.
  [[nodiscard]] bool startsFirstParagraph(Index at) const {
    const Token& token = tokens_[at];
    if (!mayNameProcedure(token) || !isPeriod(tokens_[at + 1])) return false;
    if (at == start_ + 2) return true;
    return token.startsLine && token.spaces <= tokens_[start_].spaces &&
           !dataNames_.contains(token.text()) && dataNames_.contains(tokens_[at - 1].text());
  }

  /// Whether the first word of a sentence is a paragraph's name without its period. It could also
  /// be a misspelt verb, so either a statement must name it, or it must stand out to the left.
  bool isParagraphName(Index at) {
    const Token& name = tokens_[at];
    const Token& next = tokens_[at + 1];
    if (!mayNameProcedure(name) || isPeriod(next) || scanner_.startsStatement(at)) return false;
    if (lacksHeader(name)) return true;
    return name.startsLine && next.startsLine && name.spaces < next.spaces &&
           scanner_.startsStatement(at + 1) && !isAny(name, {"ELSE", "THEN"}) &&
           !sameName(name.text().substr(0, 4), "END-");
  }

  /// Whether control is passed to this name, though no well-formed header defines it.
  bool lacksHeader(const Token& name) {
    if (!names_) names_ = procedureNames();
    return names_->used.contains(name.text()) && !names_->defined.contains(name.text()) &&
           !dataNames_.contains(name.text());
  }

  [[nodiscard]] ProcedureNames procedureNames() const {
    ProcedureNames names;
    for (Index at = procedure_ + 1; at < tokens_.all().end && !leavesUnit(at); ++at) {
      const Token& token = tokens_[at];
      const Token& previous = tokens_[at - 1];
      const Token& next = tokens_[at + 1];
      if (!mayNameProcedure(token)) continue;
      if (next.is("SECTION") || (isPeriod(previous) && isPeriod(next))) {
        names.defined.insert(token.text());
      } else if (followsTransfer(at) && !isAny(next, {"TIMES", "::"}) &&
                 !isAny(token, {"UNTIL", "VARYING", "WITH", "TEST", "FOREVER", "CYCLE", "TO",
                                "FUNCTION", "LENGTH", "END-PERFORM"}) &&
                 !scanner_.startsStatement(at)) {
        names.used.insert(token.text());
      }
    }
    return names;
  }

  [[nodiscard]] bool followsTransfer(Index at) const {
    const Token& previous = tokens_[at - 1];
    if (previous.is("PERFORM")) return !tokens_[at - 2].is("EXIT");
    if (isAny(previous, {"THRU", "THROUGH"})) return tokens_[at - 3].is("PERFORM");
    return previous.is("GO") || (previous.is("TO") && tokens_[at - 2].is("GO"));
  }

  void report(Index end) {
    const bool whole = kind_ == Kind::Header || kind_ == Kind::EndMarker;
    const Span where = whole ? tokens_.span({start_, end}) : tokens_[end - 1].span();
    diagnostics_.report(Diag::MissingPeriod, where, describe(end));
  }

  [[nodiscard]] std::string describe(Index end) const {
    switch (kind_) {
      case Kind::Header:
        return tokens_.spelling({start_, end});
      case Kind::UnitName:
        return fmt::format("the {}-ID paragraph", keywordOf(unit_));
      case Kind::EndMarker:
        return "END " + upper(tokens_[start_ + 1].text());
      case Kind::ProcedureHeader:
        return "the procedure division header";
      case Kind::Statements:
        return "this statement";
      default:
        return tokens_[start_].is("IMPLEMENTS") ? "the IMPLEMENTS clause" : "this entry";
    }
  }

  Tokens tokens_;
  Diagnostics& diagnostics_;
  StatementScanner scanner_{tokens_, diagnostics_,
                            [this](std::string_view word) { return dataNames_.contains(word); }};

  Index start_ = 0;  ///< Of the current sentence.
  Kind kind_ = Kind::Clauses;
  Index headerEnd_ = 0;

  UnitKind unit_ = UnitKind::Program;  ///< The source element that was begun last.
  bool awaitsName_ = false;
  bool inClass_ = false;
  Division division_ = Division::Identification;
  bool describesLayout_ = false;         ///< In a report, screen or communication section.
  Index procedure_ = 0;                  ///< Where the current procedure division starts.
  std::optional<ProcedureNames> names_;  ///< Its names, gathered when first needed.
  NameSet dataNames_;                    ///< Of the whole file so far.
  NameSet constants_;
};

}  // namespace

void supplyMissingPeriods(TokenStream& stream, Diagnostics& diagnostics) {
  const std::vector<Index> gaps = GapFinder(Tokens(stream.tokens), diagnostics).find();
  if (gaps.empty()) return;
  std::vector<Token> tokens;
  tokens.reserve(stream.tokens.size() + gaps.size());
  auto gap = gaps.begin();
  for (Index at = 0; at < stream.tokens.size(); ++at) {
    if (gap != gaps.end() && *gap == at) {
      tokens.push_back(
          {.data = ".", .location = tokens.back().location, .size = 1, .kind = TokenKind::Period});
      ++gap;
    }
    tokens.push_back(stream.tokens[at]);
  }
  stream.tokens = std::move(tokens);
  // A comment in a gap comes after the new period.
  for (Trivia& trivia : stream.trivia) {
    trivia.before +=
        static_cast<Index>(std::ranges::upper_bound(gaps, trivia.before) - gaps.begin());
  }
}

}  // namespace coboo
