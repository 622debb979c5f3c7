*> -fdump compiles an EXTERNAL file that has one record.
*> options: -fdump=ALL
*> since: 3.1
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT book ASSIGN TO "book" LINE SEQUENTIAL.
DATA DIVISION.
FILE SECTION.
FD book EXTERNAL.
01 entry-line PIC X(10).
PROCEDURE DIVISION.
    OPEN OUTPUT book
    WRITE entry-line FROM "rain"
    CLOSE book
    DISPLAY "ok".
