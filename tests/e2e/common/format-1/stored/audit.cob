       >>SOURCE FORMAT FREE
*> Translated by coboo. Edit the source, not this file.

*> Method Audit of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_AUDIT_5E4AW82TGFWP3.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-2 PIC X(62) VALUE "                1 at=audit.cob:9 m=Audit typed a=r9:1:D:U:1:0;".
01  coboo-site-3 PIC X(18) VALUE "                1;".
01  coboo-temp-1 PIC 9.
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 2.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01 rounds PIC 9.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 4.
01  coboo-in-frame.
    05 coboo-in-target USAGE PROGRAM-POINTER.
    05 coboo-in-self USAGE POINTER.
    05 coboo-in-data USAGE POINTER.
    05 coboo-in-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-in-status USAGE INDEX VALUE 0.
    05 coboo-in-action USAGE INDEX.
    05 FILLER OCCURS 2.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
coboo-start.
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF rounds TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL.
    IF rounds > 0
        *> INVOKE SELF "Audit" USING rounds - 1
        COMPUTE coboo-temp-1 = rounds - 1 END-COMPUTE
        SET coboo-address (2) TO ADDRESS OF coboo-temp-1
        SET coboo-self TO coboo-in-self
        CALL "coboo_find" USING coboo-frame coboo-site-2 RETURNING OMITTED END-CALL
        CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
        IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    END-IF
    DISPLAY "round " rounds " " sacks.
coboo-end.
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-3 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_AUDIT_5E4AW82TGFWP3.

*> Method Audit of Barn, for invocations while it is active
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_AUDIT_K5HIH2VR9RAI1 RECURSIVE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-4 PIC X(62) VALUE "                1 at=audit.cob:9 m=Audit typed a=r9:1:D:U:1:0;".
01  coboo-site-5 PIC X(18) VALUE "                1;".
LOCAL-STORAGE SECTION.
01  coboo-temp-1 USAGE POINTER.
01  coboo-temp-2 USAGE POINTER.
01  coboo-temp-3 PIC 9.
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 2.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01 rounds PIC 9.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 4.
01  coboo-in-frame.
    05 coboo-in-target USAGE PROGRAM-POINTER.
    05 coboo-in-self USAGE POINTER.
    05 coboo-in-data USAGE POINTER.
    05 coboo-in-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-in-status USAGE INDEX VALUE 0.
    05 coboo-in-action USAGE INDEX.
    05 FILLER OCCURS 2.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
coboo-start.
    SET coboo-temp-1 TO ADDRESS OF stock
    SET coboo-temp-2 TO ADDRESS OF rounds
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF rounds TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL.
    IF rounds > 0
        *> INVOKE SELF "Audit" USING rounds - 1
        COMPUTE coboo-temp-3 = rounds - 1 END-COMPUTE
        SET coboo-address (2) TO ADDRESS OF coboo-temp-3
        SET coboo-self TO coboo-in-self
        CALL "coboo_find" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
        CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
        IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    END-IF
    DISPLAY "round " rounds " " sacks.
coboo-end.
    SET ADDRESS OF stock TO coboo-temp-1
    SET ADDRESS OF rounds TO coboo-temp-2
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-5 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_AUDIT_K5HIH2VR9RAI1.
