*> A marker may stand between FUNCTION and its name.
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
PROCEDURE DIVISION.
    DISPLAY FUNCTION
REPLACE OFF.#line 20 "other.cob"
    LOWER-CASE ("OK").
