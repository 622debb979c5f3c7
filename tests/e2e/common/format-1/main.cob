PROGRAM-ID. harvest.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS Barn CLASS Silo CLASS OrderedCollection
    PROPERTY sacks PROPERTY next-barn PROPERTY crop.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 north OBJECT REFERENCE Barn.
01 south OBJECT REFERENCE Barn.
01 anything OBJECT REFERENCE.
01 farm OBJECT REFERENCE OrderedCollection.
01 total PIC 9(4) BINARY.
01 shown PIC 9(4).
PROCEDURE DIVISION.
DECLARATIVES.
too-few SECTION. USE AFTER EXCEPTION OBJECT Barn.
    DISPLAY "too few sacks".
END DECLARATIVES.
reaping SECTION.
    INVOKE Barn "New" RETURNING north
    INVOKE Silo "New" RETURNING south
    SET next-barn OF north TO south
    MOVE N"rye" TO crop OF north
    ADD 7 TO sacks OF north sacks OF south
    DISPLAY sacks OF north " " sacks OF south " " crop OF north
    INVOKE north "Total" RETURNING total
    MOVE total TO shown
    DISPLAY shown
    SET anything TO north
    INVOKE anything "Total" RETURNING shown
    DISPLAY shown
    INVOKE north "Take" USING 9
    INVOKE north "Audit" USING 2
    INVOKE OrderedCollection "New" RETURNING farm
    INVOKE farm "AddObject" USING south
    INVOKE farm "ReturnFirst" RETURNING north
    INVOKE north "Record" USING "tally.txt"
    STOP RUN.
END PROGRAM harvest.
