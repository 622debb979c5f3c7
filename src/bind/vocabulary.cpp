#include "bind/vocabulary.hpp"

#include "bind/word_lists.hpp"
#include "coboo/shape.hpp"
#include "sema/scope.hpp"
#include "sema/suggest.hpp"

namespace coboo {
namespace {

NameMap<WordKind> makeTable() {
  NameMap<WordKind> table;
  const auto add = [&](WordKind kind, std::string_view words) {
    while (!words.empty()) table.emplace(abi::takeField(words, ' '), kind);
  };
  add(WordKind::Reserved, kReservedWords);
  add(WordKind::Contextual, kContextualWords);
  add(WordKind::Function, kFunctionsWithArguments);
  return table;
}

std::vector<std::string> splitAtCommas(std::string_view text) {
  std::vector<std::string> words;
  while (!text.empty()) words.emplace_back(abi::takeField(text, ','));
  return words;
}

}  // namespace

WordKind kindOfWord(std::string_view word) {
  static const NameMap<WordKind> kTable = makeTable();
  if (const auto found = kTable.find(word); found != kTable.end()) return found->second;
  return sameName(word.substr(0, 3), "EC-") ? WordKind::Reserved : WordKind::User;
}

std::string closestVerb(std::string_view word) {
  static const std::vector<std::string> kVerbs = splitAtCommas(
      "ACCEPT,ADD,ALLOCATE,ALTER,CALL,CANCEL,CLOSE,COMMIT,COMPUTE,CONTINUE,DELETE,DISPLAY,DIVIDE,"
      "EVALUATE,EXIT,FREE,GENERATE,GO TO,GOBACK,IF,INITIALIZE,INITIATE,INSPECT,INVOKE,MERGE,MOVE,"
      "MULTIPLY,OPEN,PERFORM,RAISE,READ,RELEASE,RESUME,RETURN,REWRITE,ROLLBACK,SEARCH,SET,SORT,"
      "START,STOP,STRING,SUBTRACT,TERMINATE,UNLOCK,UNSTRING,WRITE");
  return closestName(word, kVerbs);
}

std::string closestKeyword(std::string_view word) {
  static const std::vector<std::string> kKeywords = splitAtCommas(
      "ADVANCING,DELIMITED,DEPENDING,ELSE,END-CALL,END-COMPUTE,END-EVALUATE,END-IF,END-INVOKE,"
      "END-PERFORM,END-READ,END-SEARCH,END-STRING,END-WRITE,FROM,FUNCTION,GIVING,INPUT,INTO,METHOD,"
      "NULL,OTHER,OUTPUT,PROGRAM,REPLACING,RETURNING,ROUNDED,RUN,SELF,SPACES,SUPER,TALLYING,THEN,"
      "TIMES,TRUE,UNTIL,USING,VARYING,WHEN,ZERO");
  return closestName(word, kKeywords);
}

}  // namespace coboo
