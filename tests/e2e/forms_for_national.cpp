// Forms for national and boolean data, which plain cobc does not treat as the standard says. The
// plain program has PIC X in their place, and all text is ASCII, so both must display the same.

#include "statement_forms.hpp"

namespace coboo::e2e {

// NOLINTBEGIN(bugprone-suspicious-missing-comma)

Subject nationalForms() {
  return {
      .fileControl = "SELECT lexicon ASSIGN USING lexicon-path STATUS outcome.\n",
      .fileSection = "FD lexicon.\n01 headword PIC ~X~`N`(7).\n",
      .workingStorage = "01 lexicon-path PIC X(9).\n",
      .data = R"(01 person.
    05 surname PIC ~X~`N`(6) VALUE `N`"cab 1".
        88 known VALUE `N`"cab 1" `N`"a" THRU `N`"b".
    05 age PIC 99 VALUE 40.
    05 town PIC X(4) VALUE "bath".
    05 marks PIC ~X~`1`(2) VALUE `B`"10".
01 guest `GROUP-USAGE NATIONAL`.
    05 town PIC ~X~`N`(5) VALUE `N`"leeds".
    05 surname PIC ~X~`N`(3).
01 flush-right PIC ~X~`N`(7) JUSTIFIED.
01 words-in-order.
    05 spelling OCCURS 3 ASCENDING KEY spelt INDEXED BY finger. 10 spelt PIC ~X~`N`(5).
)",
      .start = "STRING 'lexicon' tag DELIMITED SIZE INTO lexicon-path\n",
      .forms = {
          "MOVE @u TO @U @U MOVE {@t|@e|@k} TO @U",
          "MOVE {SPACES|ZEROS|QUOTES} TO @U MOVE {ALL `N`'ab'|'cab'|~'a1'~`NX'00610031'`} TO @U",
          "MOVE @digit TO @K MOVE @u (@k:{2|}) TO @U (2:@k)",
          "MOVE ALL `N`'@digit0' TO @U MOVE @same (1:2) TO @N @E",
          "MOVE `FUNCTION DISPLAY-OF (`@u{|` '?'`}`)` TO @T "
          "MOVE `FUNCTION NATIONAL-OF (`@t{|` N'?'`}`)` TO @U",
          "MOVE FUNCTION SUBSTITUTE (@u `N`@char @u (1:2)) TO @U "
          "COMPUTE @P = {FUNCTION STORED-CHAR-LENGTH (@u)|~2 * ~FUNCTION BYTE-LENGTH (@u)}",
          "MOVE FUNCTION {UPPER-CASE|LOWER-CASE|REVERSE} (@u) TO @U",
          "MOVE FUNCTION {CONCATENATE|MAX|MIN} (@u (1:4) @u (2:4)) TO @U",
          "STRING FUNCTION TRIM (@u {|LEADING|TRAILING}) `N`'.' DELIMITED SIZE INTO @U "
          "MOVE FUNCTION {LENGTH (@u)|ORD (@u (2:1))|ORD-MAX (@u @u)} TO @P",
          "MOVE FUNCTION CHAR`-NATIONAL` (9@digit) TO @U MOVE `N`'-@digit.5' TO @U "
          "COMPUTE @N = FUNCTION NUMVAL (@same) + 1",
          "MOVE @u TO guest MOVE {CORRESPONDING person TO guest|guest TO @U} DISPLAY guest",
          "INITIALIZE @U {|REPLACING ~ALPHANUMERIC~`NATIONAL` BY @u}",
          "INITIALIZE {guest|guest ALL TO VALUE|person ALL TO VALUE} DISPLAY person guest",
          "INITIALIZE words-in-order {|REPLACING ~ALPHANUMERIC~`NATIONAL` BY @u} "
          "DISPLAY words-in-order",
          "IF @u @relation {@u|@t|`N`'cab'} OR @u = {SPACES|ALL `N`'ab'} @yes-or-no",
          "IF @u IS @class AND @u @relation {HIGH-VALUES|LOW-VALUES} @yes-or-no",
          "MOVE @u TO surname OF person IF known @yes-or-no SET known TO TRUE",
          "EVALUATE @u WHEN @u WHEN SPACES DISPLAY 'a' WHEN `N`'a' THRU `N`'c' DISPLAY 'b' "
          "WHEN OTHER DISPLAY 'c' END-EVALUATE",
          "MOVE @u TO spelt (1) MOVE `N`'cab 1' TO spelt (2) MOVE @u TO spelt (3) "
          "SORT spelling ASCENDING spelt SEARCH ALL spelling AT END DISPLAY 'none' "
          "WHEN spelt (finger) = {@u|`N`'cab 1'} DISPLAY spelt (finger) END-SEARCH",
          "MOVE @digit TO @P STRING @u DELIMITED `N`@char {@u|@t} DELIMITED SIZE INTO @U "
          "POINTER @P @overflow END-STRING",
          "MOVE @digit TO @P UNSTRING @u DELIMITED `N`@char OR ALL SPACE INTO @U COUNT @K @U "
          "POINTER @P @overflow END-UNSTRING",
          "MOVE 1 TO @K UNSTRING {@u|@t} {DELIMITED ALL 'a' INTO @U DELIMITER @U|INTO @U} @U "
          "TALLYING @K @overflow END-UNSTRING",
          "MOVE 0 TO @P INSPECT @u TALLYING @P FOR {@which `N`@char|CHARACTERS|ALL @u (1:2)} "
          "{|BEFORE `N`@char}",
          "INSPECT @U REPLACING {@which `N`@char|FIRST `N`@char|CHARACTERS} BY @u (2:1) "
          "{|AFTER `N`@char}",
          "INSPECT @U CONVERTING `N`'abc' TO {`N`'CAB'|@u (1:3)} {|BEFORE `N`@char}",
          "STRING @u DELIMITED @u (2:1) INTO @T "
          "INSPECT @T {REPLACING ALL @u (1:1) BY '!'|CONVERTING 'ab' TO @u (1:2)}",
          "ACCEPT @U {|FROM ENVIRONMENT 'WORD' @exception|FROM COMMAND-LINE} END-ACCEPT",
          "ACCEPT flush-right DISPLAY flush-right",
          "MOVE `N`'show' TO @U CALL FUNCTION TRIM (@same) USING @t OMITTED",
          "OPEN OUTPUT lexicon WRITE headword FROM {@u|@t} CLOSE lexicon OPEN INPUT lexicon "
          "READ lexicon INTO @U @end END-READ CLOSE lexicon DELETE FILE lexicon",
      }};
}

/// A boolean item is padded with zeros, which the plain program has to spell out.
Subject booleanForms() {
  return {
      .forms = {
          "MOVE ~FUNCTION CONCATENATE (~{`B`'1'|`B`'0110101'|~'1010'~`BX'A'`}~ '000000')~ TO @B",
          "MOVE ~FUNCTION CONCATENATE (~@b~ '000000')~ TO @B",
          "MOVE {ZEROS|ALL `B`'10'} TO @B MOVE @b TO {@T|@U} DISPLAY @same",
          "MOVE @b (1:2) TO @B (2:2) MOVE @b (2:2) TO marks",
          "IF @b (1:3) {=|NOT =} @b (1:3) OR marks = {ZEROS|`B`'10'} @yes-or-no",
          "IF {|NOT} @b (2:1)~ = '1'~ @yes-or-no",
          "EVALUATE @b (1:2) WHEN `B`'10' DISPLAY 'a' WHEN marks DISPLAY 'b' END-EVALUATE",
          "~MOVE ZEROS TO~`INITIALIZE` @B",
          "~MOVE ALL '1' TO~`INITIALIZE` @B `REPLACING BOOLEAN BY ALL B'1'`",
      }};
}

// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace coboo::e2e
