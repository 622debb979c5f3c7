*> RETURNING OMITTED draws no warning where the called program is known to have no result.
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe RECURSIVE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 entered PIC 9 VALUE 0.
PROCEDURE DIVISION.
    ADD 1 TO entered
    IF entered = 1 CALL "probe" RETURNING OMITTED ELSE DISPLAY "ok" END-IF
    GOBACK.
