*> A national literal is stored as single-byte text.
*> options: -w
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 wide.
   05 letters PIC N(2).
PROCEDURE DIVISION.
    MOVE N"ok" TO letters
    DISPLAY wide (1:2).
