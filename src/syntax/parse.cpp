// Splits a file into its source elements.

#include "syntax/parse.hpp"

#include "syntax/boundaries.hpp"
#include "syntax/divisions.hpp"
#include "syntax/grammar.hpp"
#include "syntax/managed.hpp"
#include "syntax/nesting.hpp"
#include "syntax/periods.hpp"
#include "syntax/statements.hpp"

namespace coboo {
namespace {

bool isProgram(UnitKind kind) { return kind == UnitKind::Program || kind == UnitKind::Function; }

bool mayContain(UnitKind outer, UnitKind inner) {
  switch (outer) {
    case UnitKind::Program:
      return inner == UnitKind::Program;
    case UnitKind::Class:
      return inner == UnitKind::Factory || inner == UnitKind::Object || inner == UnitKind::Method;
    case UnitKind::Interface:
    case UnitKind::Factory:
    case UnitKind::Object:
      return inner == UnitKind::Method;
    default:
      return false;
  }
}

class UnitParser {
 public:
  UnitParser(Tokens tokens, Diagnostics& diagnostics)
      : tokens_(tokens), grammar_(tokens), diagnostics_(diagnostics), end_(tokens.all().end) {}

  std::vector<SourceUnit> parseFile() {
    std::vector<SourceUnit> units;
    while (at_ < end_) {
      if (const auto start = startAt(at_)) {
        units.push_back(parseUnit(*start));
        checkOutermost(units.back());
      } else {
        skipStrayText();
      }
    }
    if (tooDeep_) units.clear();
    return units;
  }

 private:
  [[nodiscard]] bool isOpen(UnitKind kind) const {
    return std::ranges::find(open_, kind) != open_.end();
  }

  [[nodiscard]] std::optional<UnitStart> startAt(Index at) const {
    const bool afterPeriod = at == 0 || tokens_[at - 1].kind == TokenKind::Period;
    if (!afterPeriod && !tokens_[at].startsLine) return std::nullopt;
    // A period may be missing after an end marker, but OBJECT also ends other sentences.
    const bool mayStartPart = afterPeriod || endMarkerAt(tokens_, at - 2);
    return unitStartAt(tokens_, at, mayStartPart && isOpen(UnitKind::Class));
  }

  [[nodiscard]] bool isBoundary(Index at) const {
    return at >= end_ ||
           (tokens_[at].kind == TokenKind::Word && (endMarkerAt(tokens_, at) || startAt(at)));
  }

  [[nodiscard]] bool isProcedureHeader(Index at) const {
    return tokens_.startsWith(at, {"PROCEDURE", "DIVISION"});
  }

  /// Takes a sentence of a header. If its period is missing, it ends where something else starts.
  Range takeSentence(std::string_view what) {
    const Index begin = at_;
    while (tokens_[at_].kind != TokenKind::Period) {
      if (isBoundary(at_) || startsDeclarations(tokens_, at_) || isProcedureHeader(at_)) {
        diagnostics_.report(Diag::MissingPeriod, tokens_[at_ - 1].span(), what);
        return {begin, at_};
      }
      ++at_;
    }
    return {begin, at_++};
  }

  void skipPeriod() {
    if (tokens_[at_].kind == TokenKind::Period) ++at_;
  }

  void skipStrayText() {
    const Token& token = tokens_[at_];
    if (isAny(token, {"ENUM-ID", "DELEGATE-ID", "VALUETYPE-ID", "PROPERTY-ID", "ITERATOR-ID",
                      "INDEXER-ID", "OPERATOR-ID"})) {
      diagnostics_.report(Diag::ManagedSyntax, token.span(), token.text());
    } else if (token.kind != TokenKind::Period) {
      diagnostics_.report(
          Diag::Misplaced, token.span(),
          fmt::format("'{}'", tokens_.spelling({at_, at_ + (endMarkerAt(tokens_, at_) ? 2U : 1U)})),
          open_.empty() ? "outside a program or class" : "here");
    }
    do {
      ++at_;
    } while (!isBoundary(at_));
  }

  void checkOutermost(const SourceUnit& unit) {
    if (unit.kind != UnitKind::Method || unit.header.name == kNone) return;
    const Span name = tokens_[unit.header.name].span();
    if (unit.header.owner == kNone) {
      diagnostics_.report(Diag::Misplaced, name, "a method", "outside a class or interface");
    } else {
      diagnostics_.report(Diag::VendorSyntax, name, "a method outside its class");
    }
  }

  SourceUnit parseUnit(UnitStart start) {
    SourceUnit unit{.kind = start.kind, .range = {at_, at_}};
    open_.push_back(start.kind);
    at_ = start.keyword + 1;
    const auto earlier = std::ssize(diagnostics_.all());
    parseHeader(unit);
    parseIdentificationRest(unit);

    const Index declarations = at_;
    while (!isBoundary(at_) && !isProcedureHeader(at_) && !startsBareStatement(unit)) ++at_;
    microFocus_ = microFocus_ || tokens_.contains({declarations, at_}, {"CLASS-CONTROL"});
    parseDeclarations(tokens_, {declarations, at_}, unit, microFocus_, diagnostics_);
    if (isProcedureHeader(at_)) {
      parseProcedure(unit);
    } else if (!isBoundary(at_)) {
      diagnostics_.report(Diag::MissingHeader, tokens_[at_].span(),
                          "the PROCEDURE DIVISION header");
      unit.procedure = {.range = {at_, at_}};
      takeBody(unit);
    }

    unit.damaged =
        std::any_of(diagnostics_.all().begin() + earlier, diagnostics_.all().end(),
                    [](const Diagnostic& diagnostic) { return diagnostic.id == Diag::Syntax; });

    parseChildren(unit);
    open_.pop_back();
    if (!tooDeep_) parseEnd(unit, start);
    unit.range.end = at_;
    return unit;
  }

  void parseHeader(SourceUnit& unit) {
    const Token& keyword = tokens_[at_ - 1];
    if (keyword.is("CLASS-OBJECT")) {
      diagnostics_.report(Diag::VendorSyntax, keyword.span(), "CLASS-OBJECT");
    }
    skipPeriod();
    if (unit.kind == UnitKind::Factory || unit.kind == UnitKind::Object) {
      if (!tokens_[at_].is("IMPLEMENTS")) return;
      auto names = grammar_.implementsClause(takeSentence("the IMPLEMENTS clause"));
      if (!names) return grammar_.report(diagnostics_, "the IMPLEMENTS clause");
      unit.interfaces = std::move(*names);
      return;
    }
    const std::string paragraph = fmt::format("the {}-ID paragraph", keywordOf(unit.kind));
    const Range range = takeSentence(paragraph);
    if (!range.empty()) unit.header.name = range.begin;
    if (isProgram(unit.kind) && !range.empty()) return;
    auto header =
        unit.kind == UnitKind::Method ? grammar_.methodHeader(range) : grammar_.typeHeader(range);
    if (!header) return grammar_.report(diagnostics_, paragraph);
    unit.header = std::move(*header);
    if (const Token& name = tokens_[unit.header.name]; name.kind == TokenKind::Literal) {
      diagnostics_.report(Diag::VendorSyntax, name.span(), "a name in quotes");
    }
    if (const Index word = unit.header.vendorWord; word != kNone) {
      diagnostics_.report(Diag::VendorSyntax, tokens_[word].span(),
                          fmt::format("{} in {}", tokens_[word].text(), paragraph));
    }
  }

  void parseIdentificationRest(SourceUnit& unit) {
    if (tokens_[at_].is("OPTIONS")) {
      unit.options.begin = at_;
      while (!isBoundary(at_) && !startsDeclarations(tokens_, at_) && !isProcedureHeader(at_)) {
        ++at_;
      }
      unit.options.end = at_;
    }
    unit.identification = {unit.range.begin, at_};
  }

  void parseProcedure(SourceUnit& unit) {
    at_ += 2;
    const Range range = takeSentence("the procedure division header");
    // A program's header may hold the compiler's own extensions, and needs parsing only for these.
    if (unit.kind == UnitKind::Method) {
      unit.procedure = grammar_.procedureHeader(range);
    } else {
      const Index first = tokens_.find(range, {"RETURNING", "RAISING"});
      const bool omitted = tokens_[first + 1].is("OMITTED");
      unit.procedure = grammar_.procedureHeader(range.from(omitted ? first + 2 : first));
    }
    if (!unit.procedure) {
      grammar_.report(diagnostics_, "the procedure division header");
      unit.procedure.emplace();
    }
    unit.procedure->range = range;
    takeBody(unit);
  }

  [[nodiscard]] bool startsBareStatement(const SourceUnit& unit) const {
    return unit.kind == UnitKind::Method && tokens_[at_ - 1].kind == TokenKind::Period &&
           tokens_[at_].kind == TokenKind::Word && scanner_.startsStatement(at_);
  }

  void takeBody(SourceUnit& unit) {
    unit.body.begin = at_;
    while (!isBoundary(at_)) ++at_;
    unit.body.end = at_;
  }

  void parseChildren(SourceUnit& unit) {
    while (at_ < end_) {
      if (const auto closed = endMarkerAt(tokens_, at_)) {
        if (isOpen(*closed)) return;
        skipStrayText();
      } else if (const auto start = startAt(at_)) {
        if (!mayContain(unit.kind, start->kind)) return;
        if (open_.size() >= kMaxNesting) {
          diagnostics_.report(Diag::NestingLimit, tokens_[at_].span(), "programs", kMaxNesting);
          at_ = end_;
          tooDeep_ = true;
          return;
        }
        unit.children.push_back(parseUnit(*start));
      } else {
        skipStrayText();
      }
    }
  }

  void parseEnd(SourceUnit& unit, UnitStart start) {
    const std::string_view keyword = keywordOf(unit.kind);
    if (endMarkerAt(tokens_, at_) != unit.kind) return reportMissingEnd(unit, start);
    const Index begin = at_;
    at_ += 2;
    while (tokens_[at_].kind != TokenKind::Period && !isBoundary(at_)) ++at_;
    unit.endMarker = {begin, at_};
    if (tokens_[at_].kind != TokenKind::Period) {
      diagnostics_.report(Diag::MissingPeriod, tokens_.span(unit.endMarker),
                          fmt::format("END {}", keyword));
    }
    skipPeriod();
    if (unit.endMarker.size() > 2 && unit.header.name != kNone && !isProgram(unit.kind)) {
      const Token& written = tokens_[unit.endMarker.end - 1];
      const std::string name = nameText(tokens_[unit.header.name]);
      if (!sameName(nameText(written), name) && unit.header.owner == kNone) {
        diagnostics_.report(Diag::EndName, written.span(), nameText(written), name);
      }
    }
  }

  void reportMissingEnd(const SourceUnit& unit, UnitStart start) {
    const std::string_view keyword = keywordOf(unit.kind);
    const Span where = tokens_[start.keyword].span();
    if (unit.kind == UnitKind::Factory || unit.kind == UnitKind::Object) {
      diagnostics_.report(Diag::MissingHeader, where, fmt::format("END {}", keyword));
    } else if (unit.kind != UnitKind::Program || !open_.empty() || !unit.children.empty()) {
      // Without its end marker a class could be a truncated one, with methods lost.
      diagnostics_.report(Diag::MissingEnd, where,
                          fmt::format("'{}'", nameText(tokens_[unit.header.name])), keyword);
    }
  }

  Tokens tokens_;
  Grammar grammar_;
  Diagnostics& diagnostics_;
  StatementScanner scanner_{tokens_, diagnostics_, [](std::string_view /*word*/) { return false; }};
  Index at_ = 0;
  Index end_;
  bool microFocus_ = false;
  bool tooDeep_ = false;
  std::vector<UnitKind> open_;
};

/// Makes every word UTF-8. A Shift-JIS name can hold bytes that look like ASCII, which cobc and a
/// comparison that ignores case would both misread. A program's name must go on matching literals.
void convertWords(TokenStream& stream) {
  constexpr std::size_t kLongestWord = 63;
  constexpr std::size_t kKeptOfLongWord = 14;
  const Tokens tokens(stream.tokens);
  for (Index i = 0; i < tokens.all().end; ++i) {
    Token& token = stream.tokens[i];
    if (token.kind != TokenKind::Word ||
        std::ranges::all_of(token.text(), [](char c) { return (c & 0x80) == 0; }) ||
        isAny(tokens[i - 1], {"PROGRAM", "PROGRAM-ID"}) || tokens[i - 2].is("PROGRAM-ID")) {
      continue;
    }
    std::string word = stream.encoding.toUtf8(token.text());
    if (word.size() > kLongestWord && !tokens[i - 2].is("METHOD-ID") &&
        !tokens[i - 1].is("METHOD")) {
      std::size_t kept = 0;
      for (std::size_t n = 0; n < kKeptOfLongWord; ++n)
        kept += Encoding().characterSize(std::string_view(word).substr(kept));
      word = fmt::format("{}-{:x}", word.substr(0, kept), NameHash()(word));
    }
    token.size = static_cast<std::uint32_t>(word.size());
    token.data = stream.storage.emplace_back(std::move(word)).data();
  }
}

}  // namespace

std::shared_ptr<const SourceFile> parseFile(TokenStream stream, Diagnostics& diagnostics) {
  auto file = std::make_shared<SourceFile>();
  file->stream = std::move(stream);
  if (!file->stream.encoding.isUtf8()) convertWords(file->stream);
  file->tokens = Tokens(file->stream.tokens);
  if (reportExcessiveNesting(file->tokens, diagnostics)) return file;
  if (reportManagedSyntax(file->tokens, diagnostics)) return file;
  supplyMissingPeriods(file->stream, diagnostics);
  file->tokens = Tokens(file->stream.tokens);
  file->units = UnitParser(file->tokens, diagnostics).parseFile();
  return file;
}

const TokenStream& streamOf(const SourceFile& file) { return file.stream; }

}  // namespace coboo
