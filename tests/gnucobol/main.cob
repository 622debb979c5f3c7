*> Sends the requests on standard input to three objects, and shows each object afterwards.
IDENTIFICATION DIVISION.
PROGRAM-ID. requests.
DATA DIVISION.
WORKING-STORAGE SECTION.
COPY object.
01 objects.
   05 stored PIC X(50) OCCURS 3 VALUE LOW-VALUES.
01 served    PIC 9(6) VALUE 0.
01 module-name.
   05 FILLER PIC X(6) VALUE "method".
   05 module PIC 9.
LINKAGE SECTION.
01 releaser  USAGE PROGRAM-POINTER.
PROCEDURE DIVISION.
    PERFORM FOREVER
        MOVE SPACES TO request
        ACCEPT request
        EVALUATE verb
            WHEN SPACES   GOBACK
            WHEN "stop"   STOP RUN
            WHEN "fail"   CALL "no-such-program"
            WHEN "signal" CALL "raise" USING BY VALUE 15
            WHEN OTHER    PERFORM serve
        END-EVALUATE
    END-PERFORM.

serve.
    MOVE stored (who) TO the-object
    IF own-path = LOW-VALUES
        INITIALIZE the-object
        STRING "book" who DELIMITED SIZE INTO own-path
        COMPUTE own-lines = 3 + who
        MOVE 12 TO own-size
    END-IF
    IF operand NOT = SPACES
        MOVE operand TO own-record
        MOVE a-number TO own-number
        COMPUTE own-size = 5 + a-size
    END-IF
>>IF ADAPTED IS DEFINED
    *> The other two modules first run while files are open.
    ADD 1 TO served
    COMPUTE module = 1 + FUNCTION MOD (served - FUNCTION MOD (served, 8), 3)
>>ELSE
    MOVE who TO module
>>END-IF
    IF verb = "release" OR "drop"
        PERFORM release-object
    ELSE
        CALL module-name USING the-object request
        DISPLAY request (1:10) own-status " " own-number " " own-size " " own-record
    END-IF
    MOVE the-object TO stored (who).

release-object.
>>IF ADAPTED IS DEFINED
    IF connector NOT = NULL
        SET ADDRESS OF releaser TO connector
        CALL releaser USING BY VALUE connector RETURNING OMITTED
    END-IF
>>ELSE
    *> Cancelling a program whose file is locked crashes GnuCOBOL 3.1.2.
    IF verb NOT = "drop"
        CANCEL module-name
    END-IF
>>END-IF
    MOVE LOW-VALUES TO the-object.
