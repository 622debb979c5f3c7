*> FUNCTION LENGTH measures what a reference modifier picks out.
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 letters PIC X(9).
01 three USAGE INDEX VALUE 3.
PROCEDURE DIVISION.
    IF FUNCTION LENGTH (letters (1:three)) = 3 DISPLAY "ok".
