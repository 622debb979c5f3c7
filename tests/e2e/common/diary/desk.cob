PROGRAM-ID. desk.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY. CLASS Diary.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 mine USAGE OBJECT REFERENCE Diary.
01 yours USAGE OBJECT REFERENCE Diary.
01 last-word PIC X(4).
PROCEDURE DIVISION.
    ACCEPT last-word FROM COMMAND-LINE
    IF last-word = SPACES MOVE "fog" TO last-word END-IF
    INVOKE Diary "New" RETURNING mine
    INVOKE Diary "New" RETURNING yours
    INVOKE mine "Begin" USING "mine"
    INVOKE yours "Begin" USING "yours"
    INVOKE mine "Jot" USING "rain"
    INVOKE yours "Jot" USING "sun"
    INVOKE mine "Jot" USING last-word
    INVOKE mine "Shut"
    INVOKE yours "Shut"
    STOP RUN.
END PROGRAM desk.
