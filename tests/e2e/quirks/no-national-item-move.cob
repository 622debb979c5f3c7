*> A national item may be moved to an alphanumeric one.
*> options: -w
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 wide PIC N(2).
01 answer PIC XX.
PROCEDURE DIVISION.
    MOVE wide TO answer
    DISPLAY "ok".
