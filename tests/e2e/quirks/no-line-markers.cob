*> A marker that follows a REPLACE statement is taken for one.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
PROCEDURE DIVISION.
REPLACE OFF.#line 20 "other.cob"
    DISPLAY "ok".
