#include "syntax/boundaries.hpp"

#include <array>

namespace coboo {
namespace {

constexpr std::array<std::string_view, 7> kKeywords = {"PROGRAM", "FUNCTION", "CLASS", "INTERFACE",
                                                       "FACTORY", "OBJECT",   "METHOD"};

std::optional<UnitKind> kindNamed(std::string_view word) {
  // Micro Focus's name for a factory.
  if (sameName(word, "CLASS-OBJECT")) return UnitKind::Factory;
  for (std::size_t i = 0; i < kKeywords.size(); ++i) {
    if (sameName(word, kKeywords[i])) return static_cast<UnitKind>(i);
  }
  return std::nullopt;
}

bool isPart(UnitKind kind) { return kind == UnitKind::Factory || kind == UnitKind::Object; }

}  // namespace

std::string_view keywordOf(UnitKind kind) { return kKeywords[static_cast<std::size_t>(kind)]; }

std::optional<UnitStart> unitStartAt(Tokens tokens, Index at, bool inClass) {
  if (tokens[at].kind != TokenKind::Word) return std::nullopt;
  if (isAny(tokens[at], {"IDENTIFICATION", "ID"}) && tokens[at + 1].is("DIVISION")) {
    at += tokens[at + 2].kind == TokenKind::Period ? 3 : 2;
  }
  const std::string_view word = tokens[at].text();
  constexpr std::string_view kSuffix = "-ID";
  if (word.size() > kSuffix.size() &&
      sameName(word.substr(word.size() - kSuffix.size()), kSuffix)) {
    const auto kind = kindNamed(word.substr(0, word.size() - kSuffix.size()));
    if (kind && !isPart(*kind)) return UnitStart{*kind, at};
  } else if (inClass &&
             (tokens[at + 1].kind == TokenKind::Period || tokens[at + 1].is("IMPLEMENTS"))) {
    if (const auto kind = kindNamed(word); kind && isPart(*kind)) return UnitStart{*kind, at};
  }
  return std::nullopt;
}

std::optional<UnitKind> endMarkerAt(Tokens tokens, Index at) {
  if (!tokens[at].is("END") || tokens[at + 1].kind != TokenKind::Word) return std::nullopt;
  return kindNamed(tokens[at + 1].text());
}

}  // namespace coboo
