#include "random_statements.hpp"

#include <fmt/core.h>

#include <map>
#include <random>
#include <set>
#include <string_view>

namespace coboo::e2e {
namespace {

using Choices = std::vector<std::string_view>;

// NOLINTBEGIN(bugprone-suspicious-missing-comma)
/// In a form, `@x` stands for an item or for one of `kPhrases`. The items are: n, a number; e, an
/// edited number; t, text; k, a subscript; p, a position. A capital makes it a receiving item.
const Choices kForms = {
    "MOVE @n TO @N @E @N",
    "MOVE @t TO @T @T",
    "MOVE @e TO @T @N",
    "MOVE @f TO @T",
    "MOVE @t (@d:2) TO @T (2:@d)",
    "MOVE @d TO @K MOVE @n TO bin ({k}) MOVE bin (@d) TO @N",
    "ADD @n @l TO @N @r @z END-ADD",
    "ADD @n TO @N @r @N @z END-ADD",
    "ADD @n TO @n GIVING @N @r @E @z END-ADD",
    "SUBTRACT @n FROM @N @N @r @z END-SUBTRACT",
    "SUBTRACT @n @l FROM @n GIVING @N @r @z END-SUBTRACT",
    "MULTIPLY @n BY @N @r @N @z END-MULTIPLY",
    "MULTIPLY @n BY @l GIVING @E @r @z END-MULTIPLY",
    "DIVIDE @n INTO @N @r @z END-DIVIDE",
    "DIVIDE @n BY @l GIVING @N @r @N @z END-DIVIDE",
    "DIVIDE @n INTO @n GIVING @N REMAINDER @N @z END-DIVIDE",
    "COMPUTE @N @r = @n @o @n @o @l @z END-COMPUTE",
    "COMPUTE @N @E @r @N = (@n @o @l) @o @n @z END-COMPUTE",
    "COMPUTE @N @N @r = FUNCTION @g (@n, @n) @o @l @z END-COMPUTE",
    "MOVE 1 TO @K COMPUTE [k] bin ({k}) = FUNCTION MOD (FUNCTION INTEGER (@n), 5) + 1",
    "IF (@n @q @n OR @l) AND NOT (@t @q @t) DISPLAY 'yes' ELSE DISPLAY 'no' END-IF",
    "IF @n @s DISPLAY 'is' END-IF",
    "IF (@t IS ALPHABETIC) OR (@t = @f OR 'cab 1') DISPLAY 'yes' ELSE DISPLAY 'no' "
    "END-IF",
    "EVALUATE @n @o @n WHEN @l THRU 500 DISPLAY 'a' WHEN @n DISPLAY 'b' WHEN OTHER DISPLAY 'c' "
    "END-EVALUATE",
    "EVALUATE FUNCTION @g (@n, @l) ALSO @t WHEN @n ALSO ANY DISPLAY 'a' "
    "WHEN NOT 0 ALSO 'A' THRU 'z' DISPLAY 'b' END-EVALUATE",
    "MOVE 0 TO passes PERFORM @w VARYING @N FROM @d BY @d UNTIL {last} > @n OR passes > 40 "
    "ADD 1 TO passes END-PERFORM",
    "MOVE 0 TO passes MOVE @d TO @K PERFORM {k} TIMES ADD 1 TO passes END-PERFORM",
    "SET place TO @d SEARCH bin AT END DISPLAY 'none' WHEN bin (place) @q @n "
    "SET passes TO place END-SEARCH",
    "MOVE @d TO @P STRING @t DELIMITED @c @t DELIMITED SIZE INTO @T POINTER [p] @v END-STRING",
    "MOVE @d TO @P UNSTRING @t DELIMITED @c OR ALL SPACE INTO @T COUNT @K @T POINTER [p] @v "
    "END-UNSTRING",
    "MOVE 0 TO @P INSPECT @t TALLYING [p] FOR @a @c",
    "INSPECT @T REPLACING @a @c BY @c AFTER @c",
    "INSPECT @T CONVERTING 'abc' TO 'CAB'",
    "INITIALIZE @N @T @E",
    "MOVE FUNCTION REVERSE (@t) TO @T MOVE FUNCTION LENGTH (FUNCTION TRIM (@t)) TO @N",
    "DISPLAY @n '/' @t '/' @e",
    "MOVE @d TO slot WRITE posting FROM @t INVALID KEY DISPLAY 'taken' END-WRITE",
    "MOVE @d TO slot REWRITE posting FROM @t INVALID KEY DISPLAY 'free' END-REWRITE",
    "MOVE @d TO slot DELETE ledger NOT INVALID KEY DISPLAY 'gone' END-DELETE",
    "MOVE @d TO slot READ ledger INTO @T",
    "MOVE @d TO slot START ledger KEY >= slot READ ledger NEXT INTO @T AT END DISPLAY 'end' "
    "END-READ",
    "OPEN EXTEND journal WRITE jotting FROM @t CLOSE journal",
    "OPEN INPUT journal READ journal INTO @T READ journal INTO @T CLOSE journal",
};
// NOLINTEND(bugprone-suspicious-missing-comma)

const std::map<char, Choices> kPhrases = {
    {'a', {"ALL", "LEADING"}},
    {'c', {"'a'", "'b'", "' '", "'1'"}},
    {'d', {"1", "2", "3", "4", "5"}},
    {'f', {"SPACES", "ZEROS", "ALL ZEROS", "ALL 'ab'", "'cab 1'"}},
    {'g', {"MAX", "MIN", "SUM", "MEAN"}},
    {'l', {"0", "1", "-1", "7", "99", "2.5", "-0.25", "1234"}},
    {'o', {"+", "-", "*", "/"}},
    {'q', {"=", "<", ">", "NOT =", ">=", "NOT GREATER THAN"}},
    {'r', {"", "", "ROUNDED", "ROUNDED MODE IS NEAREST-EVEN", "ROUNDED MODE TOWARD-LESSER"}},
    {'s', {"POSITIVE", "NOT NEGATIVE", "ZERO", "NUMERIC"}},
    {'v', {"", "ON OVERFLOW DISPLAY 'full'", "NOT ON OVERFLOW DISPLAY 'fits'"}},
    {'w', {"", "WITH TEST AFTER"}},
    {'z',
     {"", "ON SIZE ERROR DISPLAY 'size'", "NOT ON SIZE ERROR DISPLAY 'fits'",
      "ON SIZE ERROR DISPLAY 'size' NOT ON SIZE ERROR DISPLAY 'fits'"}},
};

/// The descriptions for each class of item, and how many items it gets.
const std::map<char, std::pair<Choices, int>> kClasses = {
    {'n',
     {{"PIC 99", "PIC S9(5)V99", "PIC S999 SIGN LEADING SEPARATE", "PIC S9(4) SIGN LEADING",
       "PIC 99 BINARY", "PIC S9(4) BINARY", "PIC S9(7)V99 BINARY", "PIC S9(18) BINARY",
       "PIC S9(4) COMP-5", "PIC 9(5) COMP-X", "BINARY-LONG", "BINARY-SHORT UNSIGNED",
       "PIC S999 PACKED-DECIMAL", "PIC S9(9)V9(4) PACKED-DECIMAL", "COMP-1", "COMP-2"},
      10}},
    {'e', {{"PIC ZZ9.99", "PIC -(5)9", "PIC $$,$$9.99CR", "PIC 999 BLANK WHEN ZERO"}, 2}},
    {'t', {{"PIC X(6)", "PIC X(9)", "PIC X(14)", "PIC X(7) JUSTIFIED"}, 5}},
};

class Drawing {
 public:
  explicit Drawing(unsigned seed) : random_(seed) {}

  std::vector<RandomItem> items() {
    std::vector<RandomItem> all = {{"k", "PIC 9", "1"}, {"p", "PIC 99", "1"}};
    for (const auto& [kind, kindOf] : kClasses) {
      for (int number = 0; number < kindOf.second; ++number) {
        all.push_back({fmt::format("{}{}", kind, number), std::string(pick(kindOf.first)),
                       kind == 't' ? "'ab c1a'" : "ZERO"});
      }
    }
    return all;
  }

  /// New values come first, or the items would soon all be zero or blank.
  std::string statement() {
    const std::string numbers = fill("MOVE @l TO @N MOVE @l TO @N");
    const std::string text = fill("MOVE @f TO @T");
    return numbers + '\n' + text + '\n' + fill(pick(kForms));
  }

 private:
  std::string_view pick(const Choices& choices) { return choices[random_() % choices.size()]; }

  std::string fill(std::string_view form) {
    used_.clear();
    std::string text;
    for (std::size_t at = 0; at < form.size(); ++at) {
      if (form[at] == '@') {
        text += fillIn(form[++at]);
      } else if (form.substr(at).starts_with("{last}")) {
        text += '{' + lastItem_ + '}';
        at = form.find('}', at);
      } else {
        text += form[at];
      }
    }
    return text;
  }

  /// No item comes twice, as the standard leaves the result of overlapping operands undefined.
  std::string fillIn(char letter) {
    if (kPhrases.contains(letter)) return std::string(pick(kPhrases.at(letter)));
    const bool receives = letter < 'a';
    const char kind = receives ? static_cast<char>(letter - 'A' + 'a') : letter;
    std::string name(1, kind);
    if (kClasses.contains(kind)) {
      do {
        name = fmt::format("{}{}", kind, random_() % kClasses.at(kind).second);
      } while (!used_.insert(name).second);
    }
    if (receives) lastItem_ = name;
    return receives ? '[' + name + ']' : '{' + name + '}';
  }

  std::mt19937 random_;
  std::set<std::string> used_;
  std::string lastItem_;
};

}  // namespace

RandomStatements drawStatements(unsigned seed, int count) {
  Drawing drawing(seed);
  RandomStatements drawn{.items = drawing.items()};
  for (int i = 0; i < count; ++i) drawn.statements.push_back(drawing.statement());
  return drawn;
}

}  // namespace coboo::e2e
