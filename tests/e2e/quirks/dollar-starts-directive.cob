*> In free format, a dollar sign in column 7 is text.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 price
  PIC $$9.
PROCEDURE DIVISION.
    DISPLAY "ok".
