// Forms that compute with numbers and text, and that choose what runs next.

#include "statement_forms.hpp"

namespace coboo::e2e {

// NOLINTBEGIN(bugprone-suspicious-missing-comma)

Subject arithmeticForms() {
  return {
      .forms =
          {
              "ADD @n @number TO @N @rounded @size END-ADD",
              "ADD @n TO @N @rounded @N @size END-ADD",
              "ADD @n {TO|} @n GIVING @N @rounded @E @size END-ADD",
              "SUBTRACT @n FROM @N @N @rounded @size END-SUBTRACT",
              "SUBTRACT @n @number FROM @n GIVING @N @rounded @size END-SUBTRACT",
              "MULTIPLY @n BY @N @rounded @N @size END-MULTIPLY",
              "MULTIPLY @n BY @number GIVING @E @rounded @size END-MULTIPLY",
              "DIVIDE @n INTO @N @rounded @size END-DIVIDE",
              "DIVIDE @n {BY @number|INTO @n} GIVING @N @rounded @N @size END-DIVIDE",
              "DIVIDE @n {INTO|BY} @n GIVING @N REMAINDER @N @size END-DIVIDE",
              "COMPUTE @N @rounded = @n @operator @n @operator @number @size END-COMPUTE",
              "COMPUTE @N @E @rounded @N = (@n @operator @number) @operator @n @size END-COMPUTE",
              "COMPUTE @N @N @rounded = FUNCTION @function (@n, @n) @operator @number @size "
              "END-COMPUTE",
              "MOVE @digit TO @K COMPUTE @N {=|EQUAL} - @number ** @k @size END-COMPUTE",
              "COMPUTE @S @rounded = @n @operator @number @size END-COMPUTE ADD @s TO @N",
              "COMPUTE @P @E = @n @operator @number NOT ON SIZE ERROR DISPLAY 'fits' END-COMPUTE",
              "MOVE 1 TO @K COMPUTE @K bin (@k) = FUNCTION MOD (FUNCTION INTEGER (@n), 5) + 1",
          },
      // Here the result depends most on the usages that are drawn.
      .draws = 2};
}

Subject moveForms() {
  return {
      // The markup forms use this too, and cobc generates stale text from LOCAL-STORAGE.
      .workingStorage = R"(01 sale.
    05 units PIC S99 VALUE 7.
    05 money. 10 net PIC S999V99 VALUE 12.55. 10 tax PIC 9V99 PACKED-DECIMAL VALUE 0.5.
    05 buyer PIC X(6) VALUE "cab".
)",
      .data = R"(01 bins VALUE "001020300040005".
    05 bin PIC 999 OCCURS 5 INDEXED BY place.
01 queue-up.
    05 waiting PIC 9 VALUE 5.
    05 ticket PIC X VALUE "t" OCCURS 1 TO 5 DEPENDING ON waiting.
01 stamp.
    05 stamp-day PIC 99 VALUE 29.
    05 stamp-month PIC XXX VALUE "feb".
    05 stamp-code REDEFINES stamp-month PIC X OCCURS 3.
    05 FILLER PIC X VALUE "/".
    05 stamp-year PIC 9(4) VALUE 2024.
66 birthday RENAMES stamp-day THRU stamp-month.
01 totals.
    05 total OCCURS 5.
        10 buyer PIC X(4).
        10 money. 15 tax PIC S9V9 VALUE 0. 15 net PIC S999 BINARY VALUE 990.
        10 units PIC 99 VALUE 1.
)",
      .forms = {
          "MOVE @n TO @N @E @N",
          "MOVE @t TO @T @T",
          "MOVE @e TO @T @N",
          "MOVE @text TO @T",
          "MOVE @t TO @A @G MOVE @a TO @T",
          "MOVE @g TO @T @A",
          "MOVE @t (@digit:2) TO @T (2:@digit)",
          "MOVE @digit TO @K MOVE @t (@k:) TO @T (1:@k)",
          "MOVE @digit TO @K MOVE @n TO bin (@k) MOVE bin (@digit) TO @N",
          "MOVE @digit TO @K MOVE @k TO waiting MOVE @t TO ticket (@k) MOVE queue-up TO @T",
          "MOVE @t TO {stamp-month|stamp-code (2)} MOVE birthday TO @T",
          "MOVE FUNCTION REVERSE (@t) TO @T MOVE FUNCTION LENGTH (FUNCTION TRIM (@t)) TO @N",
          "MOVE FUNCTION {CONCATENATE (@t @a)|SUBSTITUTE (@t 'a' @t)|UPPER-CASE (@t) (2:3)} TO @T",
          "MOVE {LENGTH OF @t|FUNCTION BYTE-LENGTH (@n)|FUNCTION ORD-MAX (@n @n)} TO @N",
          "MOVE @digit TO @K MOVE @n TO net OF sale MOVE {CORRESPONDING|CORR} sale TO total (@k) "
          "DISPLAY totals",
          "MOVE @digit TO @K MOVE @n TO net OF sale ADD CORRESPONDING sale TO total (@k) @rounded "
          "@size END-ADD DISPLAY totals",
          "MOVE @digit TO @K SUBTRACT CORR total (@k) FROM sale @rounded @size END-SUBTRACT "
          "DISPLAY sale",
          "INITIALIZE @N @T @E @A",
          "INITIALIZE @G {|WITH FILLER|REPLACING NUMERIC BY @n}",
          "INITIALIZE @N @T REPLACING {NUMERIC BY @n|ALPHANUMERIC DATA BY @t|ALPHABETIC BY @a}",
          "MOVE @digit TO @K INITIALIZE total (@k) {ALL TO VALUE|NUMERIC TO VALUE THEN TO DEFAULT|"
          "REPLACING NUMERIC BY @n ALPHANUMERIC BY @t} DISPLAY totals",
          "MOVE @digit TO @K SET place TO @k SET place {UP|DOWN} BY @k SET @I TO place",
          "SET @I TO @digit SET @I {UP|DOWN} BY @digit SET @P TO @i",
      }};
}

Subject controlForms() {
  return {
      .data = R"(01 passes PIC 99 VALUE 0.
01 flags.
    05 flag PIC X VALUE "N" OCCURS 5.
        88 raised VALUE "Y" FALSE "N".
01 rungs VALUE "1a2b4c5d9e".
    05 rung OCCURS 5 ASCENDING KEY height mark INDEXED BY foot hand.
        10 height PIC 9.
        10 mark PIC X.
)",
      .forms = {
          "IF (@n @relation @n OR @number) AND NOT (@t @relation @t) @yes-or-no",
          "IF @n @relation @number {AND|OR} @relation @n @operator @number @yes-or-no",
          "IF @n @sign {|THEN} DISPLAY 'is' END-IF",
          "IF (@t IS @class) OR (@t = @text OR 'cab 1') @yes-or-no",
          "IF @g @relation @t OR @a @relation @e @yes-or-no",
          "MOVE @digit TO @K SET raised (@k) TO {TRUE|FALSE} IF {|NOT} raised (@k) @yes-or-no",
          "EVALUATE @n @operator @n WHEN @number THRU 500 DISPLAY 'a' WHEN @n DISPLAY 'b' "
          "WHEN OTHER DISPLAY 'c' END-EVALUATE",
          "EVALUATE FUNCTION @function (@n, @number) ALSO @t WHEN @n ALSO ANY DISPLAY 'a' "
          "WHEN NOT 0 ALSO 'A' THRU 'z' DISPLAY 'b' END-EVALUATE",
          "EVALUATE {TRUE|FALSE} WHEN @n @relation @n WHEN @t IS @class DISPLAY 'a' "
          "WHEN @n @sign DISPLAY 'b' END-EVALUATE",
          "EVALUATE @n ALSO @t @relation @t WHEN > @n ALSO TRUE DISPLAY 'a' "
          "WHEN NOT @n THRU @n ALSO FALSE DISPLAY 'b' WHEN OTHER DISPLAY 'c' END-EVALUATE",
          "MOVE 0 TO passes PERFORM @test VARYING @N FROM @digit BY @digit "
          "UNTIL @same > @n OR passes > 40 ADD 1 TO passes END-PERFORM",
          "MOVE 0 TO passes PERFORM {|WITH TEST AFTER} VARYING @K FROM 1 BY 1 UNTIL @k > @digit "
          "AFTER @P FROM 2 BY @k UNTIL @p > 5 ADD 1 TO passes END-PERFORM",
          "MOVE 0 TO passes MOVE @digit TO @K PERFORM @test VARYING place FROM @k BY 1 "
          "UNTIL place > 4 OR bin (place) > @n ADD 1 TO passes END-PERFORM",
          "MOVE 0 TO passes @P PERFORM @test UNTIL @p > 6 ADD 1 TO @P "
          "IF @p = @digit EXIT PERFORM {CYCLE|} END-IF ADD 1 TO passes END-PERFORM",
          "MOVE 0 TO passes MOVE @digit TO @K PERFORM @k TIMES ADD 1 TO passes END-PERFORM",
          "MOVE @digit TO @K PERFORM climb {@k TIMES|@test UNTIL @k > 3|"
          "VARYING @P FROM @k BY 2 UNTIL @p > 5}\n"
          "climb. ADD 1 TO @K IF @k = 4 EXIT PARAGRAPH END-IF DISPLAY 'up'.",
          "MOVE @digit TO @K PERFORM jump THRU landed\n"
          "jump. GO TO near far landed DEPENDING {ON|} @k. DISPLAY 'stays'. "
          "near. DISPLAY 'near'. far. DISPLAY 'far'. landed. EXIT.",
          "SET place TO @digit SEARCH bin AT END DISPLAY 'none' WHEN bin (place) @relation @n "
          "SET passes TO place END-SEARCH",
          // cobc copies the index to the VARYING item, where the standard steps both.
          "SET foot hand place TO 1 MOVE 1 TO @P SEARCH rung VARYING {@P|hand|place} "
          "WHEN height (foot) > @n DISPLAY 'a' WHEN mark (hand) = @t (1:1) DISPLAY 'b' END-SEARCH",
          "MOVE @digit TO @K SEARCH ALL rung {AT END DISPLAY 'none'|} WHEN height (foot) = @k "
          "{|AND mark (foot) = @t (1:1)} SET passes TO foot END-SEARCH",
      }};
}

Subject textForms() {
  return {.forms = {
              "MOVE @digit TO @P STRING @t DELIMITED @char @t DELIMITED SIZE INTO @T POINTER @P "
              "@overflow END-STRING",
              "STRING @e @g DELIMITED BY @t (1:1) @a DELIMITED BY SPACE INTO @T {|(2:4)} @overflow "
              "END-STRING",
              "MOVE @digit TO @P UNSTRING @t DELIMITED @char OR ALL SPACE INTO @T COUNT @K @T "
              "POINTER @P @overflow END-UNSTRING",
              "MOVE 1 TO @K UNSTRING @t DELIMITED BY {ALL|} @t (2:1) INTO @T DELIMITER IN @W "
              "COUNT IN @P @G TALLYING IN @K @overflow END-UNSTRING",
              "UNSTRING @t INTO @T @T @overflow END-UNSTRING",
              "MOVE 0 TO @P INSPECT @t TALLYING @P FOR @which @char",
              "MOVE 0 TO @P @K INSPECT @t TALLYING @K FOR ALL @t (1:1) "
              "@P FOR CHARACTERS {BEFORE|AFTER} INITIAL @t (3:1)",
              "INSPECT @T REPLACING @which @char BY @char AFTER @char",
              "INSPECT @T REPLACING {FIRST @t (1:1)|CHARACTERS} BY @t (2:1) BEFORE @char",
              "MOVE 0 TO @P INSPECT @T TALLYING @P FOR @which @char REPLACING ALL @char BY ZERO",
              "INSPECT @T CONVERTING {'abc'|@t (1:3)} TO {'CAB'|@t (2:3)|SPACES} {|AFTER @char}",
              "TRANSFORM @T FROM {'abc'|@t (1:3)} TO {'CAB'|@t (2:3)}",
              "DISPLAY @n '/' @t '/' @e {|UPON SYSOUT|WITH NO ADVANCING}",
          }};
}

/// A cobc that was built without the library for one of these takes its exception phrase.
Subject markupForms() {
  return {.workingStorage = "01 edition PIC 9 VALUE 3.\n",
          .data = "01 document PIC X(200).\n",
          .forms =
              {
                  "MOVE @t TO buyer OF sale XML GENERATE document FROM sale COUNT {IN|} @P "
                  "{|WITH ATTRIBUTES|WITH XML-DECLARATION} @exception END-XML DISPLAY document",
                  "MOVE 'urn:x' TO @W XML GENERATE document FROM sale "
                  "{NAMESPACE IS @w|NAME OF net OF sale IS 'n'|SUPPRESS tax OF sale} END-XML "
                  "DISPLAY document",
                  "XML GENERATE @W FROM edition {|COUNT @P} @exception END-XML",
                  "MOVE @n TO units OF sale JSON GENERATE document FROM sale COUNT {IN|} @P "
                  "{|NAME OF buyer OF sale IS 'b'|SUPPRESS money OF sale} @exception END-JSON "
                  "DISPLAY document",
                  "JSON GENERATE @W FROM edition @exception END-JSON",
              },
          .needsVersion3 = true};
}

// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace coboo::e2e
