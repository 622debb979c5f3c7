*> A marker may start a line.
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
PROCEDURE DIVISION.
#line 20 "other.cob"
    DISPLAY "ok".
