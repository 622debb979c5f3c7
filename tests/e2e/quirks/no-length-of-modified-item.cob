*> LENGTH OF measures what a reference modifier picks out.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 letters PIC X(9).
01 three USAGE INDEX VALUE 3.
PROCEDURE DIVISION.
    IF LENGTH OF letters (1:three) = 3 DISPLAY "ok".
