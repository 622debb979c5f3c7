#include "emit/breaks.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "source/names.hpp"

namespace coboo {
namespace {

/// The words of the pairs, in any version of cobc.
constexpr std::string_view kFirstWords[] = {
    "AFTER",     "ALTERNATE", "AT",      "END",     "EQUAL",  "EQUALS", "EVENT",
    "EXCEPTION", "FROM",      "GREATER", "INVALID", "LENGTH", "LESS",   "LINE",
    "LINES",     "NEXT",      "NO",      "NOT",     "ON",     "OR",     "READY",
    "RESET",     "SCREEN",    "SIZE",    "THAN",    "THEN",   "UPON",   "WITH"};
constexpr std::string_view kSecondWords[] = {"ADVANCING",
                                             "ARGUMENT-NUMBER",
                                             "AT",
                                             "BOTTOM",
                                             "COMMAND-LINE",
                                             "CONDITION",
                                             "CONSOLE",
                                             "CONTROL",
                                             "CRT",
                                             "DATA",
                                             "EC",
                                             "END",
                                             "END-OF-PAGE",
                                             "ENVIRONMENT-NAME",
                                             "ENVIRONMENT-VALUE",
                                             "EOP",
                                             "EQUAL",
                                             "EQUALS",
                                             "ERROR",
                                             "ESCAPE",
                                             "EXCEPTION",
                                             "FUNCTION",
                                             "GROUP",
                                             "INVALID",
                                             "KEY",
                                             "LIMIT",
                                             "NEXT",
                                             "NO",
                                             "OF",
                                             "ON",
                                             "OR",
                                             "OVERFLOW",
                                             "PAGE",
                                             "PROGRAM",
                                             "REPLACING",
                                             "SIZE",
                                             "STATUS",
                                             "THAN",
                                             "TO",
                                             "TOP",
                                             "TRACE"};
/// After these, cobc takes the marker for the word that it expects (Quirk::NoMarkerAfterFunction).
constexpr std::string_view kExpectantWords[] = {"FUNCTION", "IS", "PIC", "PICTURE"};

bool isOneOf(std::string_view word, std::span<const std::string_view> words) {
  return std::ranges::any_of(words, [&](std::string_view each) { return sameName(word, each); });
}

/// At the start of a line, some versions of cobc take these for directives, even as part of a name
/// (Quirk::NameStartsDirective).
bool startsLikeDirective(std::string_view text) {
  return std::ranges::any_of(
      std::array<std::string_view, 6>{"$", "TITLE", "EJECT", "SKIP", "PROCESS", "CBL"},
      [&](std::string_view word) { return sameName(text.substr(0, word.size()), word); });
}

}  // namespace

std::size_t wordSize(std::string_view text) {
  char quote = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (quote != 0) {
      if (text[i] == quote) quote = 0;
    } else if (text[i] == ' ' && !startsLikeDirective(text.substr(i + 1))) {
      return i;
    } else if (text[i] == '"' || text[i] == '\'') {
      quote = text[i];
    }
  }
  return text.size();
}

std::size_t phraseBreak(std::string_view text, std::size_t fits, std::size_t room) {
  constexpr std::size_t kFarthest = 32;
  for (const std::string_view phrase : {" RETURNING ", " BY "}) {
    const std::size_t at = text.rfind(phrase, fits);
    if (at == std::string_view::npos || fits - at > kFarthest) continue;
    const bool costsLine = text.size() - fits <= room && text.size() - at > room;
    if (!costsLine && text.substr(at, fits - at).find('"') == std::string_view::npos) return at;
  }
  return fits;
}

bool canBeConcatenated(std::string_view word) {
  const std::string_view before = word.substr(0, word.find_first_of("\"'"));
  const std::string_view prefix = before.substr(before.find_last_of("(,&") + 1);
  return before.size() == word.size() || prefix.empty() || sameName(prefix, "X") ||
         sameName(prefix, "Z");
}

bool markerFitsBetween(std::string_view lastWord, std::string_view next) {
  if (isOneOf(lastWord, kExpectantWords)) return false;
  return !isOneOf(lastWord, kFirstWords) ||
         !isOneOf(next.substr(0, next.find_first_of(" .,;")), kSecondWords);
}

}  // namespace coboo
