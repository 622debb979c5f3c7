*> A keyed collection: look members up by key, and handle a key that is not there.
IDENTIFICATION DIVISION.
PROGRAM-ID. track-parcels.
ENVIRONMENT DIVISION.
CONFIGURATION SECTION.
REPOSITORY.
    CLASS KeyedCollection
    CLASS KeyedCollectionException
    CLASS Parcel
    PROPERTY ExceptionCode
    PROPERTY tracking-code.
DATA DIVISION.
WORKING-STORAGE SECTION.
01 shelf    USAGE OBJECT REFERENCE KeyedCollection.
01 arrival  USAGE OBJECT REFERENCE Parcel.
01 member   USAGE OBJECT REFERENCE.
01 problem  USAGE OBJECT REFERENCE KeyedCollectionException.
01 wanted   PIC N(5).
PROCEDURE DIVISION.
DECLARATIVES.
*> Runs when a method raises such an object; then the program goes on.
shelf-problem SECTION.
    USE AFTER EXCEPTION OBJECT KeyedCollectionException.
    SET problem TO EXCEPTION-OBJECT AS KeyedCollectionException
    DISPLAY "  " FUNCTION TRIM(ExceptionCode OF problem).
END DECLARATIVES.

counter SECTION.
main.
    INVOKE KeyedCollection "New" RETURNING shelf
    INVOKE Parcel "Book" USING N"Narvik" 4.2 RETURNING arrival
    PERFORM shelve
    INVOKE Parcel "Book" USING N"Molde" 0.9 RETURNING arrival
    PERFORM shelve
    DISPLAY "Shelving the same parcel again"
    PERFORM shelve

    MOVE N"P-102" TO wanted
    PERFORM look-up
    MOVE N"P-999" TO wanted
    PERFORM look-up

    INVOKE shelf "ReturnKeyFromOrdinal" USING 1 RETURNING wanted
    DISPLAY "Longest on the shelf: " wanted
    STOP RUN.

shelve.
    INVOKE shelf "AddKeyed" USING arrival, tracking-code OF arrival.

look-up.
    DISPLAY "Looking for " wanted
    INVOKE shelf "ReturnKeyedObject" USING wanted RETURNING member
    IF member NOT = NULL
        INVOKE member "Show"
    END-IF.
END PROGRAM track-parcels.
