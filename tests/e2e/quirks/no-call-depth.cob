*> libcob tells its chain of active programs, which has a link for each activation.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 anywhere USAGE POINTER VALUE NULL.
01 found USAGE POINTER.
PROCEDURE DIVISION.
    CALL "dlsym" USING BY VALUE anywhere BY CONTENT "cob_get_global_ptr" & X"00" RETURNING found
    IF found NOT = NULL DISPLAY "ok".
