*> A line may start with a name that starts as a listing directive does.
*> options: -std=ibm
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 title-text PIC XX VALUE "ok".
PROCEDURE DIVISION.
    DISPLAY
        title-text.
