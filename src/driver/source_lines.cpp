#include "driver/source_lines.hpp"

#include "syntax/statements.hpp"

namespace coboo {
namespace {

std::string comparable(std::string_view text) {
  std::string result = withoutSpaces(text);
  if (result.ends_with('.')) result.pop_back();
  return result;
}

constexpr Index kMostTokens = 40;

/// Adds the rest of the statements or entries that the range starts and ends in, within bounds.
Range widened(Tokens tokens, Range range) {
  Diagnostics unused;
  const StatementScanner scanner(tokens, unused, [](std::string_view /*word*/) { return false; });
  const auto isInside = [&](Index at) {
    const Token& token = tokens[at];
    return at > 0 && at < tokens.all().end && token.kind != TokenKind::Period &&
           tokens[at - 1].kind != TokenKind::Period && !scanner.startsStatement(at) &&
           !sameName(token.text().substr(0, 4), "END-") &&
           !isAny(token, {"ELSE", "WHEN", "END", "ON", "AT", "INVALID"});
  };
  while (range.size() < kMostTokens && isInside(range.begin)) --range.begin;
  while (range.size() <= kMostTokens && isInside(range.end)) ++range.end;
  return range;
}

}  // namespace

std::string withoutSpaces(std::string_view text) {
  std::string result(text);
  std::erase_if(result, [](char c) { return c == ' ' || c == '\t' || c == '\r'; });
  return result;
}

std::string SourceLine::quotation() const {
  Range quoted = widened(tokens, range);
  if (quoted.size() > kMostTokens) {
    return tokens.spelling(quoted.upTo(quoted.begin + kMostTokens)) + " ...";
  }
  if (quoted.size() > 1 && tokens[quoted.end - 1].kind == TokenKind::Period) --quoted.end;
  return tokens.spelling(quoted);
}

bool SourceLine::isDeclaration() const {
  const Index begin = widened(tokens, range).begin;
  const Token& first = tokens[begin];
  return first.kind == TokenKind::Number || upper(first.text()).ends_with("-ID") ||
         isAny(first, {"FD", "SD", "SELECT", "END", "FACTORY", "OBJECT"}) ||
         isAny(tokens[begin + 1], {"DIVISION", "SECTION"});
}

void SourceLines::add(const Unit& unit) {
  if (unit.stream().tokens.empty()) return;
  const Tokens tokens(unit.stream().tokens);
  for (Index at = 0; at < tokens.all().end; ++at) {
    const Location location = tokens[at].location;
    if (!location.valid()) continue;
    // Of a copybook that is read twice, the first reading is kept.
    SourceLine& line = lines_
                           .try_emplace({sources_.path(location.buffer), sources_.line(location)},
                                        SourceLine{tokens, {at, at}})
                           .first->second;
    if (&line.tokens[line.range.end] == &tokens[at]) ++line.range.end;
  }
}

bool SourceLines::hasFile(std::string_view file) const {
  const auto found = lines_.lower_bound({file, 0});
  return found != lines_.end() && found->first.first == file;
}

const SourceLine* SourceLines::at(std::string_view file, std::uint32_t line) const {
  const auto found = lines_.find({file, line});
  return found == lines_.end() ? nullptr : &found->second;
}

const SourceLine* SourceLines::reading(std::string_view text, bool mayGoOn) const {
  const std::string wanted = comparable(text);
  const SourceLine* found = nullptr;
  for (const auto& [place, line] : lines_) {
    if (!wanted.starts_with(line.tokens[line.range.begin].text())) continue;
    if (comparable(line.tokens.spelling(line.range)) != wanted &&
        !(mayGoOn && comparable(line.quotation()) == wanted)) {
      continue;
    }
    if (found != nullptr) return nullptr;
    found = &line;
  }
  return found;
}

}  // namespace coboo
