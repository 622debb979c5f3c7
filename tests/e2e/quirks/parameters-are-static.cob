*> Each activation of a program has its own parameters, even if the program is not RECURSIVE.
*> since: 2.2
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 word PIC X(3) VALUE "ok".
PROCEDURE DIVISION.
    CALL "outer" USING word.
END PROGRAM probe.
IDENTIFICATION DIVISION.
PROGRAM-ID. outer.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 another PIC X(3) VALUE "no".
LINKAGE SECTION.
01 given PIC X(3).
PROCEDURE DIVISION USING given.
    CALL "inner" USING another
    DISPLAY given (1:2)
    *> libcob's chain of programs is now a cycle, so the run must not end through libcob.
    CALL "fflush" USING OMITTED
    CALL "_exit" USING BY VALUE 0.
    ENTRY "inner" USING given.
    GOBACK.
END PROGRAM outer.
