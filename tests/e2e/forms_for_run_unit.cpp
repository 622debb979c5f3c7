// Forms that reach beyond the program: to its environment, to other programs and to the heap.

#include "statement_forms.hpp"

namespace coboo::e2e {

// NOLINTBEGIN(bugprone-suspicious-missing-comma)

/// The script in same_as_plain.cpp gives the input, three arguments, the date and the variable
/// WORD.
Subject acceptForms() {
  return {
      .forms = {
          "ACCEPT @T {|FROM SYSIN|(2:3)} ACCEPT {@N|@E|@G}",
          "ACCEPT {@T|@N} FROM ENVIRONMENT 'WORD' @exception END-ACCEPT",
          "MOVE 'UNSET' TO @W ACCEPT @T FROM ENVIRONMENT @w {|ON EXCEPTION DISPLAY 'unset'|"
          "NOT ON EXCEPTION DISPLAY 'set'} END-ACCEPT",
          "MOVE 'OTHER' TO @W SET ENVIRONMENT @w TO @t ACCEPT @T FROM ENVIRONMENT @w",
          "MOVE 'OTHER' TO @W DISPLAY @w UPON ENVIRONMENT-NAME DISPLAY @t UPON ENVIRONMENT-VALUE "
          "@exception END-DISPLAY ACCEPT @T FROM ENVIRONMENT-VALUE @exception END-ACCEPT",
          "MOVE @digit TO @K DISPLAY @k UPON ARGUMENT-NUMBER @exception END-DISPLAY "
          "PERFORM 4 TIMES ACCEPT @T FROM ARGUMENT-VALUE {|@exception} END-ACCEPT DISPLAY @same "
          "END-PERFORM",
          "ACCEPT @N FROM ARGUMENT-NUMBER ACCEPT @T FROM COMMAND-LINE",
          "ACCEPT {@N|@T} FROM {DATE YYYYMMDD|DAY|DAY-OF-WEEK}",
      }};
}

/// A property is not changed through an argument, so only data items go to `change`.
Subject callForms() {
  return {
      .programs = R"(PROGRAM-ID. show.
DATA DIVISION.
LINKAGE SECTION.
01 one PIC X ANY LENGTH.
01 two PIC X ANY LENGTH.
PROCEDURE DIVISION USING one OPTIONAL two.
    DISPLAY "<" one ">"
    IF two IS NOT OMITTED DISPLAY "<" two ">" END-IF.
END PROGRAM show.
PROGRAM-ID. change.
DATA DIVISION.
LINKAGE SECTION.
01 one PIC 999.
01 two PIC X.
PROCEDURE DIVISION USING one two.
    ADD 1 TO one
    MOVE "!" TO two.
END PROGRAM change.
PROGRAM-ID. count-up.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 calls BINARY-LONG VALUE 0.
LINKAGE SECTION.
01 stride BINARY-LONG.
PROCEDURE DIVISION USING BY VALUE stride.
    ADD stride TO calls
    GOBACK RETURNING calls.
END PROGRAM count-up.
)",
      .forms = {
          "CALL 'show' USING {|BY REFERENCE|BY CONTENT} @n {@t|@g|BY REFERENCE OMITTED}",
          "CALL 'show' USING BY CONTENT {@e|@t (2:3)|FUNCTION REVERSE (@t)} BY REFERENCE @a "
          "@exception END-CALL",
          "MOVE @digit TO @K CALL 'change' USING {BY REFERENCE|BY CONTENT} bin (@k) BY CONTENT @t",
          "MOVE @digit TO @K CALL 'count-up' USING BY VALUE {@k|LENGTH OF @t|7} "
          "{RETURNING|GIVING} @N @exception END-CALL",
          "CALL 'missing' USING @t RETURNING @N ON {EXCEPTION|OVERFLOW} DISPLAY 'missing' END-CALL",
          "MOVE 'count-up' TO @W CANCEL @w CALL @w USING BY VALUE 3 RETURNING @N",
          "MOVE 'show' TO @W SET @F TO ENTRY @w CALL @f USING @t @n",
      }};
}

Subject pointerForms() {
  return {
      .workingStorage = "01 keepsake BASED. 05 kept-text PIC X(6) VALUE 'new'.\n",
      .data = "01 parcel BASED. 05 weight PIC 99 VALUE 12. 05 sticker PIC X(6) VALUE 'parcel'.\n",
      .forms = {
          "ALLOCATE parcel INITIALIZED RETURNING @Q ADD @n TO weight MOVE parcel TO @T "
          "FREE {@Q|parcel|ADDRESS OF parcel} IF @q = NULL @yes-or-no",
          "MOVE @digit TO @K ALLOCATE {@k + 8|8} CHARACTERS {INITIALIZED|INITIALIZED TO @t} "
          "RETURNING @Q SET ADDRESS OF parcel TO @q MOVE parcel TO @T FREE @Q "
          "IF @q {=|NOT =} NULL @yes-or-no",
          "MOVE @digit TO @K SET @Q TO ADDRESS OF bins SET @Q UP BY 6 SET @Q DOWN BY @k "
          "SET ADDRESS OF parcel TO @q MOVE sticker TO @T IF @q = ADDRESS OF parcel @yes-or-no",
          "IF ADDRESS OF keepsake = NULL ALLOCATE keepsake INITIALIZED END-IF DISPLAY keepsake "
          "MOVE @t TO kept-text",
          "IF ADDRESS OF keepsake NOT = NULL MOVE kept-text TO @T FREE keepsake END-IF",
      }};
}

// NOLINTEND(bugprone-suspicious-missing-comma)

}  // namespace coboo::e2e
