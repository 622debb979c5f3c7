*> The length of a reference-modified item can be passed by value.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 letters PIC X(9).
01 three USAGE INDEX VALUE 3.
01 answer USAGE BINARY-LONG.
PROCEDURE DIVISION.
    CALL "abs" USING BY VALUE LENGTH OF letters (1:three) RETURNING answer
    IF answer = 3 DISPLAY "ok" END-IF
    MOVE 0 TO RETURN-CODE.
