       >>SOURCE FORMAT FREE
*> Translated by coboo. Edit the source, not this file.

PROGRAM-ID. harvest.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 north USAGE POINTER VALUE NULL.
01 south USAGE POINTER VALUE NULL.
01 anything USAGE POINTER VALUE NULL.
01 farm USAGE POINTER VALUE NULL.
01 total PIC 9(4) BINARY.
01 shown PIC 9(4).
01  coboo-site-2 PIC X(64) VALUE "                1 at=main.cob:21 m=New class=Barn typed r=O:8:A;".
01  coboo-site-4 PIC X(64) VALUE "                1 at=main.cob:22 m=New class=Silo typed r=O:8:A;".
01  coboo-site-7 PIC X(68) VALUE "                1 at=main.cob:23 m=set/next-barn typed a=rO:8::Barn;".
01  coboo-site-10 PIC X(18) VALUE "                1;".
01  coboo-site-11 PIC X(57) VALUE "                1 at=main.cob:24 m=set/crop typed a=rN:6;".
01  coboo-site-14 PIC X(65) VALUE "                1 at=main.cob:25 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-17 PIC X(65) VALUE "                1 at=main.cob:25 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-18 PIC X(66) VALUE "                1 at=main.cob:25 m=set/sacks typed a=r9:3:D:U:3:0;".
01  coboo-site-19 PIC X(66) VALUE "                1 at=main.cob:25 m=set/sacks typed a=r9:3:D:U:3:0;".
01  coboo-site-21 PIC X(65) VALUE "                1 at=main.cob:26 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-23 PIC X(65) VALUE "                1 at=main.cob:26 m=get/sacks typed r=9:3:D:U:3:0;".
01  coboo-site-25 PIC X(56) VALUE "                1 at=main.cob:26 m=get/crop typed r=N:6;".
01  coboo-site-29 PIC X(61) VALUE "                1 at=main.cob:27 m=Total typed r=9:?:B:U:4:0;".
01  coboo-site-31 PIC X(55) VALUE "                1 at=main.cob:31 m=Total r=9:4:D:U:4:0;".
01  coboo-site-33 PIC X(61) VALUE "                1 at=main.cob:33 m=Take typed a=r9:3:D:U:3:0;".
01  coboo-site-35 PIC X(62) VALUE "                1 at=main.cob:34 m=Audit typed a=r9:1:D:U:1:0;".
01  coboo-site-37 PIC X(78) VALUE "                1 at=main.cob:35 m=New class=$OrderedCollection typed r=O:8:A;".
01  coboo-site-39 PIC X(58) VALUE "                1 at=main.cob:36 m=AddObject typed a=vO:8;".
01  coboo-site-41 PIC X(59) VALUE "                1 at=main.cob:37 m=ReturnFirst typed r=O:8;".
01  coboo-site-42 PIC X(46) VALUE "                1 at=main.cob:37 as=O:8::Barn;".
01  coboo-site-44 PIC X(55) VALUE "                1 at=main.cob:38 m=Record typed a=rX:9;".
01  coboo-ready USAGE INDEX VALUE 0.
01  coboo-probe. 05 FILLER PIC S9(4) BINARY VALUE 1. 05 FILLER PIC S9 VALUE -1.
01  coboo-spare PIC 9(4).
01  coboo-site-45 PIC X(31) VALUE "                1 class=1:Barn;".
01  coboo-temp-9 PIC X(6).
01  coboo-temp-13 PIC 9(3).
01  coboo-temp-16 PIC 9(3).
01  coboo-temp-20 PIC 9(3).
01  coboo-temp-22 PIC 9(3).
01  coboo-temp-24 PIC X(6).
01  coboo-temp-26 PIC X(12).
01  coboo-n-27 USAGE INDEX VALUE 0.
01  coboo-temp-28 PIC 9(4) USAGE BINARY.
01  coboo-temp-30 PIC 9(4).
01  coboo-temp-32 PIC 9(3).
01  coboo-temp-34 PIC 9.
01  coboo-temp-43 PIC X(9).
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
01  coboo-objects.
    05 coboo-object-1 USAGE POINTER VALUE NULL.
    05 coboo-object-3 USAGE POINTER VALUE NULL.
    05 coboo-object-5 USAGE POINTER VALUE NULL.
    05 coboo-object-6 USAGE POINTER VALUE NULL.
    05 coboo-object-8 USAGE POINTER VALUE NULL.
    05 coboo-object-12 USAGE POINTER VALUE NULL.
    05 coboo-object-15 USAGE POINTER VALUE NULL.
    05 coboo-object-36 USAGE POINTER VALUE NULL.
    05 coboo-object-38 USAGE POINTER VALUE NULL.
    05 coboo-object-40 USAGE POINTER VALUE NULL.
PROCEDURE DIVISION.
DECLARATIVES.
too-few SECTION.
    *> USE AFTER EXCEPTION OBJECT Barn
    CONTINUE.
    DISPLAY "too few sacks".
END DECLARATIVES.
coboo-start SECTION.
    PERFORM coboo-enter.
reaping SECTION.
    *> INVOKE Barn "New" RETURNING north
    SET coboo-address (1) TO ADDRESS OF coboo-object-1
    CALL "coboo_find_factory" USING coboo-frame coboo-site-2 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        SET north TO coboo-object-1
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-1 TO NULL
    *> INVOKE Silo "New" RETURNING south
    SET coboo-address (1) TO ADDRESS OF coboo-object-3
    CALL "coboo_find_factory" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        SET south TO coboo-object-3
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-3 TO NULL
    *> SET next-barn OF north TO south
    SET coboo-object-5 TO north
    SET coboo-object-6 TO south
    SET coboo-address (2) TO ADDRESS OF coboo-object-6
    SET coboo-self TO coboo-object-5
    CALL "coboo_find" USING coboo-frame coboo-site-7 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-5 coboo-object-6 TO NULL
    *> MOVE N"rye" TO crop OF north
    SET coboo-object-8 TO north
    CALL "coboo_text_move" USING coboo-site-10 BY CONTENT X"007200790065" BY VALUE 6 1 BY REFERENCE coboo-temp-9 BY VALUE LENGTH OF coboo-temp-9 1 RETURNING OMITTED END-CALL
    SET coboo-address (2) TO ADDRESS OF coboo-temp-9
    SET coboo-self TO coboo-object-8
    CALL "coboo_find" USING coboo-frame coboo-site-11 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-8 TO NULL
    *> ADD 7 TO sacks OF north sacks OF south
    SET coboo-object-12 TO north
    SET coboo-address (1) TO ADDRESS OF coboo-temp-13
    SET coboo-self TO coboo-object-12
    CALL "coboo_find" USING coboo-frame coboo-site-14 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-15 TO south
    SET coboo-address (1) TO ADDRESS OF coboo-temp-16
    SET coboo-self TO coboo-object-15
    CALL "coboo_find" USING coboo-frame coboo-site-17 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    ADD 7 TO coboo-temp-13 coboo-temp-16
    SET coboo-address (2) TO ADDRESS OF coboo-temp-13
    SET coboo-self TO coboo-object-12
    CALL "coboo_find" USING coboo-frame coboo-site-18 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-address (2) TO ADDRESS OF coboo-temp-16
    SET coboo-self TO coboo-object-15
    CALL "coboo_find" USING coboo-frame coboo-site-19 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-12 coboo-object-15 TO NULL
    *> DISPLAY sacks OF north " " sacks OF south " " crop OF north
    SET coboo-address (1) TO ADDRESS OF coboo-temp-20
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-21 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-address (1) TO ADDRESS OF coboo-temp-22
    SET coboo-self TO south
    CALL "coboo_find" USING coboo-frame coboo-site-23 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-address (1) TO ADDRESS OF coboo-temp-24
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-25 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    CALL "coboo_text_convert" USING coboo-site-10 BY REFERENCE coboo-temp-24 BY VALUE LENGTH OF coboo-temp-24 1 BY REFERENCE coboo-temp-26 BY VALUE 12 BY REFERENCE coboo-n-27 RETURNING OMITTED
        END-CALL
    DISPLAY coboo-temp-20 " " coboo-temp-22 " " coboo-temp-26 (1:coboo-n-27)
    *> INVOKE north "Total" RETURNING total
    SET coboo-address (1) TO ADDRESS OF coboo-temp-28
    SET coboo-size (1) TO LENGTH OF coboo-temp-28
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-29 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        MOVE coboo-temp-28 TO total
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    MOVE total TO shown
    DISPLAY shown
    *> SET anything TO north
    SET anything TO north
    *> INVOKE anything "Total" RETURNING shown
    SET coboo-address (1) TO ADDRESS OF coboo-temp-30
    SET coboo-size (1) TO LENGTH OF coboo-temp-30
    SET coboo-self TO anything
    CALL "coboo_find" USING coboo-frame coboo-site-31 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        MOVE coboo-temp-30 TO shown
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    DISPLAY shown
    *> INVOKE north "Take" USING 9
    MOVE 9 TO coboo-temp-32
    SET coboo-address (2) TO ADDRESS OF coboo-temp-32
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-33 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    *> INVOKE north "Audit" USING 2
    MOVE 2 TO coboo-temp-34
    SET coboo-address (2) TO ADDRESS OF coboo-temp-34
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-35 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    *> INVOKE OrderedCollection "New" RETURNING farm
    SET coboo-address (1) TO ADDRESS OF coboo-object-36
    CALL "coboo_find_factory" USING coboo-frame coboo-site-37 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        SET farm TO coboo-object-36
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-36 TO NULL
    *> INVOKE farm "AddObject" USING south
    SET coboo-object-38 TO south
    SET coboo-address (2) TO ADDRESS OF coboo-object-38
    SET coboo-self TO farm
    CALL "coboo_find" USING coboo-frame coboo-site-39 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-38 TO NULL
    *> INVOKE farm "ReturnFirst" RETURNING north
    SET coboo-address (1) TO ADDRESS OF coboo-object-40
    SET coboo-self TO farm
    CALL "coboo_find" USING coboo-frame coboo-site-41 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    SET coboo-self TO coboo-object-40
    CALL "coboo_narrow" USING coboo-frame coboo-site-42 OMITTED RETURNING OMITTED END-CALL
    IF coboo-status NOT = 2
        SET north TO coboo-object-40
    END-IF
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-40 TO NULL
    *> INVOKE north "Record" USING "tally.txt"
    MOVE "tally.txt" TO coboo-temp-43
    SET coboo-address (2) TO ADDRESS OF coboo-temp-43
    SET coboo-self TO north
    CALL "coboo_find" USING coboo-frame coboo-site-44 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    STOP RUN.
coboo-end SECTION.
    GOBACK.
coboo-enter.
    IF coboo-ready = 0
        SET coboo-ready TO 1
        CALL "coboo_open" USING coboo-ready coboo-probe RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING BY REFERENCE north BY VALUE LENGTH OF north RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING BY REFERENCE south BY VALUE LENGTH OF south RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING BY REFERENCE anything BY VALUE LENGTH OF anything RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING BY REFERENCE farm BY VALUE LENGTH OF farm RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING coboo-objects BY VALUE LENGTH OF coboo-objects RETURNING OMITTED END-CALL
        IF coboo-ready > 1 COMPUTE coboo-spare = (coboo-spare + 15) / 7 END-COMPUTE END-IF
    END-IF.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-45 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    WHEN 1
        PERFORM too-few
    END-EVALUATE.
END PROGRAM harvest.
