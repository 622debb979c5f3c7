       >>SOURCE FORMAT FREE
*> Translated by coboo. Edit the source, not this file.

*> Class Barn, which the runtime calls this program to define
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_BARN_KE1OIHZ0ZIKN2.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-ready USAGE INDEX VALUE 0.
01  coboo-probe. 05 FILLER PIC S9(4) BINARY VALUE 1. 05 FILLER PIC S9 VALUE -1.
01  coboo-spare PIC 9(4).
01  coboo-site-1 PIC X(156) VALUE "                1 class=Barn name=Barn external=Barn inherits=$Base implements=$BaseInterface factory-implements=$BaseFactoryInterface layout=YDYF6K35IZEG0;".
01  coboo-site-2 PIC X(66) VALUE "                1 m=get/crop r=N:6 entry=OO_GETCROP_22S7SE0MGTBW2;".
01  coboo-site-3 PIC X(67) VALUE "                1 m=set/crop a=rN:6 entry=OO_SETCROP_TIFKGXKQTEWK2;".
01  coboo-site-4 PIC X(76) VALUE "                1 m=get/sacks r=9:3:D:U:3:0 entry=OO_GETSACKS_XFFF3F5HAXG80;".
01  coboo-site-5 PIC X(77) VALUE "                1 m=set/sacks a=r9:3:D:U:3:0 entry=OO_SETSACKS_WUZ3BG7KYTX03;".
01  coboo-site-6 PIC X(81) VALUE "                1 m=get/next-barn r=O:8::Barn entry=OO_GETNEXTBARN_78XV25G8DNE63;".
01  coboo-site-7 PIC X(82) VALUE "                1 m=set/next-barn a=rO:8::Barn entry=OO_SETNEXTBARN_QADGL88HGS5H3;".
01  coboo-site-8 PIC X(97) VALUE "                1 m=Total r=9:?:B:U:4:0 entry=OO_TOTAL_GU2XMB2XQ8CE3 twin=OO_TOTAL_X8EKQZ5HUA1I0;".
01  coboo-site-9 PIC X(68) VALUE "                1 m=Take a=r9:3:D:U:3:0 entry=OO_TAKE_HGGU6I6TNRKE3;".
01  coboo-site-10 PIC X(93) VALUE "                1 m=Record a=rX:9 entry=OO_RECORD_4DTFAEB8GARL3 twin=OO_RECORD_PYO0QOOULEVZ2;".
01  coboo-site-11 PIC X(111) VALUE "                1 m=Audit a=r9:1:D:U:1:0 entry=OO_AUDIT_5E4AW82TGFWP3 twin=OO_AUDIT_K5HIH2VR9RAI1 module=Audit;".
LINKAGE SECTION.
01  coboo-in-frame PIC X.
PROCEDURE DIVISION USING coboo-in-frame.
    IF coboo-ready = 0
        SET coboo-ready TO 1
        CALL "coboo_open" USING coboo-ready coboo-probe RETURNING OMITTED END-CALL
        IF coboo-ready > 1 COMPUTE coboo-spare = (coboo-spare + 15) / 7 END-COMPUTE END-IF
    END-IF
    CALL "coboo_begin_class" USING coboo-site-1 RETURNING OMITTED END-CALL
    CALL "coboo_begin_object" USING coboo-in-frame RETURNING OMITTED END-CALL
    CALL "OO_BARN_3UVYMP7PABB41" USING coboo-in-frame RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-2 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-3 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-4 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-5 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-6 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-7 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-8 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-9 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-10 RETURNING OMITTED END-CALL
    CALL "coboo_add_method" USING coboo-site-11 RETURNING OMITTED END-CALL
    CALL "coboo_end_class" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
END PROGRAM OO_BARN_KE1OIHZ0ZIKN2.

*> The initial data of each Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_BARN_3UVYMP7PABB41.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-file-1-connector USAGE POINTER.
01 tally-line PIC 9(3).

01 tally-name PIC X(9).
01 stock.
    05 crop PIC X(6) VALUE ALL X"0020".
    05 sacks PIC 9(3) VALUE 1.
01 next-barn USAGE POINTER VALUE NULL.
LINKAGE SECTION.
01  coboo-in-frame PIC X.
PROCEDURE DIVISION USING coboo-in-frame.
    CALL "coboo_add_record" USING BY REFERENCE coboo-file-1-connector BY VALUE LENGTH OF coboo-file-1-connector 4 RETURNING OMITTED END-CALL
    CALL "coboo_add_record" USING BY REFERENCE tally-line BY VALUE LENGTH OF tally-line 0 RETURNING OMITTED END-CALL
    CALL "coboo_add_record" USING BY REFERENCE tally-name BY VALUE LENGTH OF tally-name 0 RETURNING OMITTED END-CALL
    CALL "coboo_add_record" USING BY REFERENCE stock BY VALUE LENGTH OF stock 0 RETURNING OMITTED END-CALL
    CALL "coboo_add_record" USING BY REFERENCE next-barn BY VALUE LENGTH OF next-barn 1 RETURNING OMITTED END-CALL
    GOBACK.
END PROGRAM OO_BARN_3UVYMP7PABB41.

*> Method get/crop of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_GETCROP_22S7SE0MGTBW2.
DATA DIVISION.
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01  coboo-linked-1 PIC X(6).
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
    05 FILLER OCCURS 1.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (1)
    MOVE crop OF stock TO coboo-linked-1.
    GOBACK.
END PROGRAM OO_GETCROP_22S7SE0MGTBW2.

*> Method set/crop of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SETCROP_TIFKGXKQTEWK2.
DATA DIVISION.
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01  coboo-linked-1 PIC X(6).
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
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (2)
    MOVE coboo-linked-1 TO crop OF stock.
    GOBACK.
END PROGRAM OO_SETCROP_TIFKGXKQTEWK2.

*> Method get/sacks of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_GETSACKS_XFFF3F5HAXG80.
DATA DIVISION.
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01  coboo-linked-1 PIC 9(3).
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
    05 FILLER OCCURS 1.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (1)
    MOVE sacks OF stock TO coboo-linked-1.
    GOBACK.
END PROGRAM OO_GETSACKS_XFFF3F5HAXG80.

*> Method set/sacks of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SETSACKS_WUZ3BG7KYTX03.
DATA DIVISION.
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01  coboo-linked-1 PIC 9(3).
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
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF stock TO ADDRESS OF coboo-records (coboo-offset (4):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (2)
    MOVE coboo-linked-1 TO sacks OF stock.
    GOBACK.
END PROGRAM OO_SETSACKS_WUZ3BG7KYTX03.

*> Method get/next-barn of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_GETNEXTBARN_78XV25G8DNE63.
DATA DIVISION.
LINKAGE SECTION.
01 next-barn USAGE POINTER.
01  coboo-linked-1 USAGE POINTER.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 5.
01  coboo-in-frame.
    05 coboo-in-target USAGE PROGRAM-POINTER.
    05 coboo-in-self USAGE POINTER.
    05 coboo-in-data USAGE POINTER.
    05 coboo-in-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-in-status USAGE INDEX VALUE 0.
    05 coboo-in-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF next-barn TO ADDRESS OF coboo-records (coboo-offset (5):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (1)
    SET coboo-linked-1 TO next-barn.
    GOBACK.
END PROGRAM OO_GETNEXTBARN_78XV25G8DNE63.

*> Method set/next-barn of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SETNEXTBARN_QADGL88HGS5H3.
DATA DIVISION.
LINKAGE SECTION.
01 next-barn USAGE POINTER.
01  coboo-linked-1 USAGE POINTER.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 5.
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
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF next-barn TO ADDRESS OF coboo-records (coboo-offset (5):1)
    SET ADDRESS OF coboo-linked-1 TO coboo-in-address (2)
    SET next-barn TO coboo-linked-1.
    GOBACK.
END PROGRAM OO_SETNEXTBARN_QADGL88HGS5H3.

*> Method Total of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_TOTAL_GU2XMB2XQ8CE3.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-2 PIC X(61) VALUE "                1 at=barn.cob:25 m=Total typed r=9:?:B:U:4:0;".
01  coboo-site-4 PIC X(65) VALUE "                1 at=barn.cob:26 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-5 PIC X(18) VALUE "                1;".
01  coboo-temp-1 PIC 9(4) USAGE BINARY.
01  coboo-temp-3 PIC 9(3).
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01 next-barn USAGE POINTER.
01 answer PIC 9(4) BINARY.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 5.
01  coboo-in-frame.
    05 coboo-in-target USAGE PROGRAM-POINTER.
    05 coboo-in-self USAGE POINTER.
    05 coboo-in-data USAGE POINTER.
    05 coboo-in-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-in-status USAGE INDEX VALUE 0.
    05 coboo-in-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
coboo-start.
    IF coboo-in-self = NULL
        SET coboo-in-size (1) TO LENGTH OF answer
        GOBACK
    END-IF
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF next-barn TO ADDRESS OF coboo-records (coboo-offset (5):1)
    SET ADDRESS OF answer TO coboo-in-address (1)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL
    INITIALIZE answer.
    IF next-barn NOT = NULL
        *> INVOKE next-barn "Total" RETURNING answer
        SET coboo-address (1) TO ADDRESS OF coboo-temp-1
        SET coboo-size (1) TO LENGTH OF coboo-temp-1
        SET coboo-self TO next-barn
        CALL "coboo_find" USING coboo-frame coboo-site-2 RETURNING OMITTED END-CALL
        CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
        IF coboo-status NOT = 2
            MOVE coboo-temp-1 TO answer
        END-IF
        IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    END-IF
    *> ADD sacks OF SELF TO answer
    SET coboo-address (1) TO ADDRESS OF coboo-temp-3
    SET coboo-self TO coboo-in-self
    CALL "coboo_find" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    ADD coboo-temp-3 TO answer.
coboo-end.
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-5 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_TOTAL_GU2XMB2XQ8CE3.

*> Method Total of Barn, for invocations while it is active
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_TOTAL_X8EKQZ5HUA1I0 RECURSIVE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-4 PIC X(61) VALUE "                1 at=barn.cob:25 m=Total typed r=9:?:B:U:4:0;".
01  coboo-site-6 PIC X(65) VALUE "                1 at=barn.cob:26 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-7 PIC X(18) VALUE "                1;".
LOCAL-STORAGE SECTION.
01  coboo-temp-1 USAGE POINTER.
01  coboo-temp-2 USAGE POINTER.
01  coboo-temp-3 PIC 9(4) USAGE BINARY.
01  coboo-temp-5 PIC 9(3).
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01 next-barn USAGE POINTER.
01 answer PIC 9(4) BINARY.
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 5.
01  coboo-in-frame.
    05 coboo-in-target USAGE PROGRAM-POINTER.
    05 coboo-in-self USAGE POINTER.
    05 coboo-in-data USAGE POINTER.
    05 coboo-in-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-in-status USAGE INDEX VALUE 0.
    05 coboo-in-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-in-address USAGE POINTER.
       10 coboo-in-size USAGE INDEX.
       10 FILLER PIC X(4).
PROCEDURE DIVISION USING coboo-in-frame.
coboo-start.
    IF coboo-in-self = NULL
        SET coboo-in-size (1) TO LENGTH OF answer
        GOBACK
    END-IF
    SET coboo-temp-1 TO ADDRESS OF next-barn
    SET coboo-temp-2 TO ADDRESS OF answer
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF next-barn TO ADDRESS OF coboo-records (coboo-offset (5):1)
    SET ADDRESS OF answer TO coboo-in-address (1)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL
    INITIALIZE answer.
    IF next-barn NOT = NULL
        *> INVOKE next-barn "Total" RETURNING answer
        SET coboo-address (1) TO ADDRESS OF coboo-temp-3
        SET coboo-size (1) TO LENGTH OF coboo-temp-3
        SET coboo-self TO next-barn
        CALL "coboo_find" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
        CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
        IF coboo-status NOT = 2
            MOVE coboo-temp-3 TO answer
        END-IF
        IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    END-IF
    *> ADD sacks OF SELF TO answer
    SET coboo-address (1) TO ADDRESS OF coboo-temp-5
    SET coboo-self TO coboo-in-self
    CALL "coboo_find" USING coboo-frame coboo-site-6 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    ADD coboo-temp-5 TO answer.
coboo-end.
    SET ADDRESS OF next-barn TO coboo-temp-1
    SET ADDRESS OF answer TO coboo-temp-2
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-7 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_TOTAL_X8EKQZ5HUA1I0.

*> Method Take of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_TAKE_HGGU6I6TNRKE3.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-1 PIC X(33) VALUE "                1 at=barn.cob:33;".
01  coboo-site-2 PIC X(18) VALUE "                1;".
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01 stock.
    05 crop PIC X(6).
    05 sacks PIC 9(3) VALUE 1.
01 wanted PIC 9(3).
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
    SET ADDRESS OF wanted TO coboo-in-address (2).
    IF wanted > sacks
        *> EXIT METHOD RAISING SELF
        SET coboo-self TO coboo-in-self
        CALL "coboo_raise_in_invoker" USING coboo-frame coboo-site-1 coboo-in-frame RETURNING OMITTED END-CALL
        IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
        GOBACK
    END-IF
    SUBTRACT wanted FROM sacks.
coboo-end.
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-2 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_TAKE_HGGU6I6TNRKE3.

*> Method Record of Barn
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_RECORD_4DTFAEB8GARL3.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT OO_TALLY_SIYQ3WNX5W010 ASSIGN USING coboo-file-1-2 ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION.
FILE SECTION.
FD  OO_TALLY_SIYQ3WNX5W010 EXTERNAL.
01 coboo-file-1-1 PIC 9(3).
WORKING-STORAGE SECTION.
01  coboo-file-1-copied USAGE INDEX VALUE 0.
01  coboo-file-1-2 EXTERNAL AS "OO_TALLY_SIYQ3WNX5W010_0" PIC X(9).
01  coboo-site-2 PIC X(65) VALUE "                1 at=barn.cob:43 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-3 PIC X(18) VALUE "                1;".
01  coboo-temp-1 PIC 9(3).
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01  coboo-file-1-connector USAGE POINTER.
01 tally-line PIC 9(3).

01 tally-name PIC X(9).
01 given PIC X(9).
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 3.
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
    SET ADDRESS OF coboo-file-1-connector TO ADDRESS OF coboo-records (coboo-offset (1):1)
    SET ADDRESS OF tally-line TO ADDRESS OF coboo-records (coboo-offset (2):1)
    SET ADDRESS OF tally-name TO ADDRESS OF coboo-records (coboo-offset (3):1)
    SET ADDRESS OF given TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL.
    MOVE given TO tally-name
    *> OPEN OUTPUT tally
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    OPEN OUTPUT OO_TALLY_SIYQ3WNX5W010
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF
    *> WRITE tally-line FROM sacks OF SELF
    SET coboo-address (1) TO ADDRESS OF coboo-temp-1
    SET coboo-self TO coboo-in-self
    CALL "coboo_find" USING coboo-frame coboo-site-2 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    MOVE coboo-temp-1 TO tally-line
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    WRITE coboo-file-1-1 
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF
    *> CLOSE tally
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    CLOSE  OO_TALLY_SIYQ3WNX5W010
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF.
coboo-end.
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-3 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_RECORD_4DTFAEB8GARL3.

*> Method Record of Barn, for invocations while it is active
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_RECORD_PYO0QOOULEVZ2 RECURSIVE.
ENVIRONMENT DIVISION.
INPUT-OUTPUT SECTION.
FILE-CONTROL.
    SELECT OO_TALLY_SIYQ3WNX5W010 ASSIGN USING coboo-file-1-2 ORGANIZATION LINE SEQUENTIAL.
DATA DIVISION.
FILE SECTION.
FD  OO_TALLY_SIYQ3WNX5W010 EXTERNAL.
01 coboo-file-1-1 PIC 9(3).
WORKING-STORAGE SECTION.
01  coboo-file-1-copied USAGE INDEX VALUE 0.
01  coboo-file-1-2 EXTERNAL AS "OO_TALLY_SIYQ3WNX5W010_0" PIC X(9).
01  coboo-site-6 PIC X(65) VALUE "                1 at=barn.cob:43 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-7 PIC X(18) VALUE "                1;".
LOCAL-STORAGE SECTION.
01  coboo-temp-1 USAGE POINTER.
01  coboo-temp-2 USAGE POINTER.
01  coboo-temp-3 USAGE POINTER.
01  coboo-temp-4 USAGE POINTER.
01  coboo-temp-5 PIC 9(3).
01  coboo-frame.
    05 coboo-target USAGE PROGRAM-POINTER.
    05 coboo-self USAGE POINTER.
    05 coboo-data USAGE POINTER.
    05 coboo-offsets USAGE POINTER.
    05 FILLER PIC X(16) VALUE ALL X"00".
    05 coboo-status USAGE INDEX VALUE 0.
    05 coboo-action USAGE INDEX.
    05 FILLER OCCURS 1.
       10 coboo-address USAGE POINTER.
       10 coboo-size USAGE INDEX.
       10 FILLER PIC X(4).
LINKAGE SECTION.
01  coboo-file-1-connector USAGE POINTER.
01 tally-line PIC 9(3).

01 tally-name PIC X(9).
01 given PIC X(9).
01  coboo-records PIC X(268435456).
01  coboo-offset-table.
    05 coboo-offset USAGE INDEX OCCURS 3.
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
    SET coboo-temp-1 TO ADDRESS OF coboo-file-1-connector
    SET coboo-temp-2 TO ADDRESS OF tally-line
    SET coboo-temp-3 TO ADDRESS OF tally-name
    SET coboo-temp-4 TO ADDRESS OF given
    SET ADDRESS OF coboo-records TO coboo-in-data
    SET ADDRESS OF coboo-offset-table TO coboo-in-offsets
    SET ADDRESS OF coboo-file-1-connector TO ADDRESS OF coboo-records (coboo-offset (1):1)
    SET ADDRESS OF tally-line TO ADDRESS OF coboo-records (coboo-offset (2):1)
    SET ADDRESS OF tally-name TO ADDRESS OF coboo-records (coboo-offset (3):1)
    SET ADDRESS OF given TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL.
    MOVE given TO tally-name
    *> OPEN OUTPUT tally
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    OPEN OUTPUT OO_TALLY_SIYQ3WNX5W010
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF
    *> WRITE tally-line FROM sacks OF SELF
    SET coboo-address (1) TO ADDRESS OF coboo-temp-5
    SET coboo-self TO coboo-in-self
    CALL "coboo_find" USING coboo-frame coboo-site-6 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    MOVE coboo-temp-5 TO tally-line
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    WRITE coboo-file-1-1 
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF
    *> CLOSE tally
    CALL "coboo_gnucobol_select_file" USING "OO_TALLY_SIYQ3WNX5W010" BY VALUE 22 BY REFERENCE coboo-file-1-connector RETURNING OMITTED END-CALL
    MOVE tally-name TO coboo-file-1-2
    MOVE tally-line (1:) TO coboo-file-1-1 (1:)
    SET coboo-file-1-copied TO 1
    CLOSE  OO_TALLY_SIYQ3WNX5W010
    IF coboo-file-1-copied = 1
        SET coboo-file-1-copied TO 0
        MOVE coboo-file-1-1 (1:) TO tally-line (1:)
        MOVE coboo-file-1-2 TO tally-name
    END-IF.
coboo-end.
    SET ADDRESS OF coboo-file-1-connector TO coboo-temp-1
    SET ADDRESS OF tally-line TO coboo-temp-2
    SET ADDRESS OF tally-name TO coboo-temp-3
    SET ADDRESS OF given TO coboo-temp-4
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-7 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_RECORD_PYO0QOOULEVZ2.
