#include "preprocess/lexical.hpp"

#include <algorithm>
#include <unordered_set>

#include "source/names.hpp"

namespace coboo::lexical {
namespace {

constexpr std::string_view kOpeningWords =
    "IDENTIFICATION ID PROGRAM-ID FUNCTION-ID CLASS-ID INTERFACE-ID METHOD-ID FACTORY OBJECT "
    "CLASS-OBJECT CLASS-CONTROL OPTIONS ENVIRONMENT CONFIGURATION SOURCE-COMPUTER OBJECT-COMPUTER "
    "SPECIAL-NAMES REPOSITORY CLASS INTERFACE PROPERTY INPUT-OUTPUT FILE-CONTROL SELECT DATA FILE "
    "FD SD RD WORKING-STORAGE LOCAL-STORAGE OBJECT-STORAGE LINKAGE SCREEN PROCEDURE DECLARATIVES "
    "END COPY REPLACE EXEC PIC PICTURE VALUE VALUES USAGE OCCURS REDEFINES ACCEPT ADD ALLOCATE "
    "CALL CANCEL CLOSE COMPUTE CONTINUE DELETE DISPLAY DIVIDE ELSE EVALUATE EXIT FREE GO GOBACK IF "
    "INITIALIZE INSPECT INVOKE MERGE MOVE MULTIPLY OPEN PERFORM RAISE READ RELEASE RESUME RETURN "
    "REWRITE SEARCH SET SORT START STOP STRING SUBTRACT UNSTRING USE WHEN WRITE END-IF END-PERFORM "
    "END-EVALUATE END-READ END-CALL END-COMPUTE END-INVOKE END-EXEC";

bool isOpeningWord(std::string_view word) {
  static const auto kWords = [] {
    std::unordered_set<std::string_view> words;
    for (std::string_view rest = kOpeningWords; !rest.empty(); rest = afterFirstWord(rest)) {
      words.insert(firstWord(rest));
    }
    return words;
  }();
  return kWords.contains(upper(word));
}

}  // namespace

std::size_t literalSize(std::string_view text) {
  const char quote = text.front();
  std::size_t close = text.find(quote, 1);
  while (close != kNowhere && at(text, close + 1) == quote) {
    close = text.find(quote, close + 2);
  }
  return close == kNowhere ? kNowhere : close + 1;
}

std::string unquote(std::string_view literal) {
  std::string result;
  for (std::size_t i = 1; i + 1 < literal.size(); i += literal[i] == literal.front() ? 2 : 1) {
    result += literal[i];
  }
  return result;
}

bool isLiteralPrefix(std::string_view word) {
  return word.size() <= 2 && isOneOf(word, "X N Z B H L G U NX NC ND NA NK NH NN BX GX UX");
}

LineEnding endingOf(std::string_view text, char openQuote) {
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (openQuote != 0) {
      openQuote = text[i] == openQuote ? '\0' : openQuote;
    } else if (isQuote(text[i])) {
      openQuote = text[i];
    } else if (text[i] == '*' && at(text, i + 1) == '>') {
      return {i, 0};
    }
  }
  return {kNowhere, openQuote};
}

std::string_view withoutComment(std::string_view text) {
  return trimEnd(text.find('*') == kNowhere ? text : text.substr(0, endingOf(text).comment));
}

std::string_view firstWord(std::string_view text) {
  text = trimStart(text);
  return {text.begin(), std::ranges::find_if_not(text, isAsciiWordCharacter)};
}

std::string_view afterFirstWord(std::string_view text) {
  text = trimStart(text);
  return text.substr(firstWord(text).size());
}

bool isOneOf(std::string_view word, std::string_view list) {
  while (!list.empty()) {
    const std::string_view candidate = list.substr(0, list.find(' '));
    if (sameName(word, candidate)) {
      return true;
    }
    list.remove_prefix(std::min(candidate.size() + 1, list.size()));
  }
  return false;
}

bool startsLikeCode(std::string_view text) {
  const std::string_view word = firstWord(text);
  if (isInteger(word)) {
    const std::string_view rest = afterFirstWord(text);
    return word.size() <= 2 && isBlank(at(rest, 0)) && !trimStart(rest).empty();
  }
  return isOpeningWord(word);
}

bool startsDirective(std::string_view text) {
  // A picture may start with a currency sign too.
  return text.starts_with(">>") ||
         (text.starts_with('@') && sameName(firstWord(text.substr(1)), "OPTIONS")) ||
         (text.starts_with('$') &&
          isOneOf(firstWord(text.substr(1)),
                  "SET IF ELIF ELSE-IF ELSE END END-IF DISPLAY REGION END-REGION XFD"));
}

bool startsCompilerOptions(std::string_view text) {
  return isOneOf(firstWord(text), "CBL PROCESS") && at(afterFirstWord(text), 0) == ' ' &&
         !firstWord(afterFirstWord(text)).empty() && !trimEnd(text).ends_with('.');
}

}  // namespace coboo::lexical
