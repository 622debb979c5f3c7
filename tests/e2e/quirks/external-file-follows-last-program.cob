*> Programs set up an EXTERNAL file themselves, and only the first to declare it does.
IDENTIFICATION DIVISION.
PROGRAM-ID. probe.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 anywhere USAGE POINTER VALUE NULL.
01 found USAGE POINTER.
PROCEDURE DIVISION.
    CALL "dlsym" USING BY VALUE anywhere BY CONTENT "cob_file_create" & X"00" RETURNING found
    IF found = NULL DISPLAY "ok".
