*> Pointers that have their usage from a group can be compared.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 pair USAGE POINTER.
   05 one.
   05 two.
PROCEDURE DIVISION.
    SET one two TO NULL
    IF one = two AND one = NULL DISPLAY "ok".
