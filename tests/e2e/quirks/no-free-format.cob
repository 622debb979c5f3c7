*> Source text may be in free format.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
PROCEDURE DIVISION.
    DISPLAY "ok".
