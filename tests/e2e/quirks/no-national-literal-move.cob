*> A national literal may be moved to an alphanumeric item.
*> options: -w
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 answer PIC XX.
PROCEDURE DIVISION.
    MOVE N"ok" TO answer
    DISPLAY answer.
