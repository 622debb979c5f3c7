*> A MOVE from an item with P in its picture keeps the value.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 hundreds PIC 99PP VALUE 1200.
01 packed PIC S9(7)V99 PACKED-DECIMAL.
PROCEDURE DIVISION.
    MOVE hundreds TO packed
    IF packed = 1200 DISPLAY "ok".
