*> A data item may be passed whatever its name.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 c PIC X.
01 stdcall PIC X.
01 unused USAGE POINTER.
PROCEDURE DIVISION.
    CALL "getpid" USING c stdcall RETURNING unused
    DISPLAY "ok".
