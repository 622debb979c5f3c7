       >>SOURCE FORMAT FREE
*> Translated by coboo. Edit the source, not this file.

*> Class Silo, which the runtime calls this program to define
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SILO_KPISTJRXY39I1.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-ready USAGE INDEX VALUE 0.
01  coboo-probe. 05 FILLER PIC S9(4) BINARY VALUE 1. 05 FILLER PIC S9 VALUE -1.
01  coboo-spare PIC 9(4).
01  coboo-site-1 PIC X(155) VALUE "                1 class=Silo name=Silo external=Silo inherits=Barn implements=$BaseInterface factory-implements=$BaseFactoryInterface layout=GW1KGBKJCFGU1;".
01  coboo-site-2 PIC X(108) VALUE "                1 m=set/sacks a=r9:3:D:U:3:0 entry=OO_SETSACKS_4E8G406RSEYU2 twin=OO_SETSACKS_Z8PBOKAQ5W7U1;".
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
    CALL "coboo_add_method" USING coboo-site-2 RETURNING OMITTED END-CALL
    CALL "coboo_end_class" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
END PROGRAM OO_SILO_KPISTJRXY39I1.

*> Method set/sacks of Silo
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SETSACKS_4E8G406RSEYU2.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-3 PIC X(77) VALUE "                1 at=silo.cob:12 m=set/sacks super=Barn typed a=r9:3:D:U:3:0;".
01  coboo-ready USAGE INDEX VALUE 0.
01  coboo-probe. 05 FILLER PIC S9(4) BINARY VALUE 1. 05 FILLER PIC S9 VALUE -1.
01  coboo-site-4 PIC X(18) VALUE "                1;".
01  coboo-temp-2 PIC 9(3).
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
LINKAGE SECTION.
01 given PIC 9(3).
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
    IF coboo-ready = 0
        SET coboo-ready TO 1
        CALL "coboo_open" USING coboo-ready coboo-probe RETURNING OMITTED END-CALL
        CALL "coboo_keep" USING coboo-objects BY VALUE LENGTH OF coboo-objects RETURNING OMITTED END-CALL
    END-IF
    SET ADDRESS OF given TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL.
    *> COMPUTE sacks OF SUPER = given * 10
    SET coboo-object-1 TO coboo-in-self
    COMPUTE coboo-temp-2 = given * 10
    SET coboo-address (2) TO ADDRESS OF coboo-temp-2
    SET coboo-self TO coboo-object-1
    CALL "coboo_find" USING coboo-frame coboo-site-3 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-1 TO NULL.
coboo-end.
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_SETSACKS_4E8G406RSEYU2.

*> Method set/sacks of Silo, for invocations while it is active
IDENTIFICATION DIVISION.
PROGRAM-ID. OO_SETSACKS_Z8PBOKAQ5W7U1 RECURSIVE.
DATA DIVISION.
WORKING-STORAGE SECTION.
01  coboo-site-4 PIC X(77) VALUE "                1 at=silo.cob:12 m=set/sacks super=Barn typed a=r9:3:D:U:3:0;".
01  coboo-site-5 PIC X(18) VALUE "                1;".
LOCAL-STORAGE SECTION.
01  coboo-temp-1 USAGE POINTER.
01  coboo-temp-3 PIC 9(3).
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
    05 coboo-object-2 USAGE POINTER VALUE NULL.
LINKAGE SECTION.
01 given PIC 9(3).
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
    SET coboo-temp-1 TO ADDRESS OF given
    SET ADDRESS OF given TO coboo-in-address (2)
    CALL "coboo_enter" USING coboo-in-frame RETURNING OMITTED END-CALL
    CALL "coboo_hold" USING coboo-objects BY VALUE LENGTH OF coboo-objects RETURNING OMITTED END-CALL.
    *> COMPUTE sacks OF SUPER = given * 10
    SET coboo-object-2 TO coboo-in-self
    COMPUTE coboo-temp-3 = given * 10
    SET coboo-address (2) TO ADDRESS OF coboo-temp-3
    SET coboo-self TO coboo-object-2
    CALL "coboo_find" USING coboo-frame coboo-site-4 RETURNING OMITTED END-CALL
    CALL coboo-target USING coboo-frame RETURNING OMITTED END-CALL
    IF coboo-status NOT = 0 PERFORM coboo-handle END-IF
    SET coboo-object-2 TO NULL.
coboo-end.
    SET ADDRESS OF given TO coboo-temp-1
    CALL "coboo_leave" USING coboo-in-frame RETURNING OMITTED END-CALL
    GOBACK.
coboo-handle.
    CALL "coboo_catch" USING coboo-frame coboo-site-5 RETURNING OMITTED END-CALL
    EVALUATE coboo-action
    WHEN -1
        STOP RUN RETURNING 1
    END-EVALUATE.
END PROGRAM OO_SETSACKS_Z8PBOKAQ5W7U1.
