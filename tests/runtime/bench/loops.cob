*> The COBOL side of runtime_bench: a plain CALL, and an INVOKE as the translator writes it.

PROGRAM-ID. bench_body.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 calls BINARY-LONG.
LINKAGE SECTION.
01 frame PIC X(72).
PROCEDURE DIVISION USING frame.
    ADD 1 TO calls
    GOBACK.
END PROGRAM bench_body.

PROGRAM-ID. bench_call.
DATA DIVISION.
LINKAGE SECTION.
01 frame PIC X(72).
01 times-to-run BINARY-LONG.
PROCEDURE DIVISION USING frame times-to-run.
    PERFORM times-to-run TIMES
        CALL "bench_body" USING frame
    END-PERFORM
    GOBACK.
END PROGRAM bench_call.

*> Takes the four receivers in turn.
PROGRAM-ID. bench_invoke.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 turn USAGE INDEX.
LINKAGE SECTION.
01 frame.
    05 frame-target USAGE PROGRAM-POINTER.
    05 frame-self USAGE POINTER.
    05 FILLER PIC X(32).
    05 frame-status BINARY-LONG.
01 site PIC X.
01 uses PIC X.
01 receivers.
    05 receiver USAGE POINTER OCCURS 4.
01 times-to-run BINARY-LONG.
PROCEDURE DIVISION USING frame site uses receivers times-to-run.
    SET turn TO 1
    PERFORM times-to-run TIMES
        SET frame-self TO receiver (turn)
        CALL STATIC "coboo_find" USING frame site RETURNING OMITTED
        CALL frame-target USING frame RETURNING OMITTED
        IF frame-status NOT = 0
            CALL STATIC "coboo_catch" USING frame uses RETURNING OMITTED
        END-IF
        IF turn = 4 SET turn TO 1 ELSE SET turn UP BY 1 END-IF
    END-PERFORM
    GOBACK.
END PROGRAM bench_invoke.
